import * as z from 'zod';
import { HeapError, invalid, printable } from './errors.js';
import { POLICY_NAMES, type Policy } from './policy.js';

/** Settings for `new Heap`. */
export interface HeapOptions {
  /** The starting size of the arena and the collector's tables together. Default: 64 KiB, or `maxBytes` if less. */
  readonly initialBytes?: number | undefined;
  /** The most that they may grow to. Default: 1 GiB. The arena itself stops at 2 GiB. */
  readonly maxBytes?: number | undefined;
  /** Whether a stale or foreign Value is a `STALE_VALUE` error. Default: true. False drops that check alone. */
  readonly checked?: boolean | undefined;
  /** Whether to collect at every allocation, which exposes a missing root at once. Default: false. */
  readonly stress?: boolean | undefined;
  /** Which become and replace calls to allow. Default: `'any'`. */
  readonly policy?: Policy | undefined;
}

export type Settings = { readonly [Name in keyof HeapOptions]-?: NonNullable<HeapOptions[Name]> };

const DEFAULT_INITIAL_BYTES = 2 ** 16;
const DEFAULT_MAX_BYTES = 2 ** 30;
const LEAST_BYTES = 64;

const sizeError = { error: `must be a whole number of bytes, at least ${LEAST_BYTES}` };
const size = z.int(sizeError).min(LEAST_BYTES, sizeError).optional();
const flag = z.boolean({ error: 'must be true or false' });
const schema = z.strictObject({
  initialBytes: size,
  maxBytes: size,
  checked: flag.default(true),
  stress: flag.default(false),
  policy: z
    .custom<Policy>((policy) => typeof policy === 'function' || POLICY_NAMES.some((name) => name === policy), {
      error: `must be a function or one of ${POLICY_NAMES.join(', ')}`,
    })
    .default('any'),
});

export function settingsFrom(options: HeapOptions): Settings {
  checkOptionNames(options, Object.keys(schema.shape));
  const parsed = schema.safeParse(options);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new HeapError('INVALID_ARGUMENT', `The option ${path.join('.')} ${message}.`);
  }
  const maxBytes = parsed.data.maxBytes ?? Math.max(DEFAULT_MAX_BYTES, parsed.data.initialBytes ?? 0);
  const initialBytes = parsed.data.initialBytes ?? Math.min(DEFAULT_INITIAL_BYTES, maxBytes);
  if (initialBytes > maxBytes) throw invalid(`initialBytes to be at most maxBytes (${maxBytes})`, initialBytes);
  return { ...parsed.data, initialBytes, maxBytes };
}

/** Refuses a misspelt option, which would otherwise be ignored in silence. */
export function checkOptionNames(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalid('an object of options', options);
  }
  for (const name in options) {
    if (!known.includes(name)) {
      throw new HeapError('INVALID_ARGUMENT', `Unknown option ${printable(name)}; use ${known.join(', ')}.`);
    }
  }
}

export function flagFrom(value: unknown, name: string): boolean {
  if (value !== undefined && typeof value !== 'boolean') throw invalid(`the option ${name} to be true or false`, value);
  return value === true;
}
