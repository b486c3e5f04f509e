import { HeapError, invalid, printable, show } from './errors.js';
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
  /**
   * Whether allocation mostly collects only the young objects. The weak slots and finalizers of old ones then wait for a
   * full collection. Default: false.
   */
  readonly generational?: boolean | undefined;
  /** Which become and replace calls to allow. Default: `'any'`. */
  readonly policy?: Policy | undefined;
  /**
   * Whether the collector's loops run as WebAssembly, where it is to be had. Default: `'auto'`, which waits until the
   * arena has 256 KiB, since a process gets only so many WebAssembly memories.
   */
  readonly webAssembly?: boolean | 'auto' | undefined;
}

export type Settings = { readonly [Name in keyof HeapOptions]-?: NonNullable<HeapOptions[Name]> };

const DEFAULT_INITIAL_BYTES = 2 ** 16;
const DEFAULT_MAX_BYTES = 2 ** 30;
const LEAST_BYTES = 64;

export function settingsFrom(options: HeapOptions): Settings {
  checkOptionNames(options, ['initialBytes', 'maxBytes', 'checked', 'stress', 'generational', 'policy', 'webAssembly']);
  const { checked = true, stress, policy = 'any', webAssembly = 'auto' } = options;
  const [initial, max] = [sizeFrom(options.initialBytes, 'initialBytes'), sizeFrom(options.maxBytes, 'maxBytes')];
  const maxBytes = max ?? Math.max(DEFAULT_MAX_BYTES, initial ?? 0);
  const initialBytes = initial ?? Math.min(DEFAULT_INITIAL_BYTES, maxBytes);
  if (initialBytes > maxBytes) throw invalid(`initialBytes to be at most maxBytes (${maxBytes})`, initialBytes);
  if (typeof policy !== 'function' && !POLICY_NAMES.includes(policy)) {
    throw badOption('policy', `a function or one of ${POLICY_NAMES.join(', ')}`, policy);
  }
  if (webAssembly !== 'auto' && typeof webAssembly !== 'boolean')
    throw badOption('webAssembly', "true, false or 'auto'", webAssembly);
  return {
    initialBytes,
    maxBytes,
    policy,
    webAssembly,
    checked: flagFrom(checked, 'checked'),
    stress: flagFrom(stress, 'stress'),
    generational: flagFrom(options.generational, 'generational'),
  };
}

function badOption(name: string, expected: string, got: unknown): HeapError {
  return new HeapError('INVALID_ARGUMENT', `The option ${name} must be ${expected}, not ${show(got)}.`);
}

function sizeFrom(bytes: number | undefined, name: string): number | undefined {
  if (bytes === undefined || (Number.isSafeInteger(bytes) && bytes >= LEAST_BYTES)) return bytes;
  throw badOption(name, `a whole number of bytes, at least ${LEAST_BYTES}`, bytes);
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
  if (value !== undefined && typeof value !== 'boolean') throw badOption(name, 'true or false', value);
  return value === true;
}
