import { HeapError, invalid, printable, show } from './errors.js';
import { POLICY_NAMES, type Policy } from './policy.js';

/**
 * The options of a new {@link Heap}.
 *
 * @category The heap
 */
export interface HeapOptions {
  /**
   * The size at which the heap starts, and below which it never shrinks. It counts the arena and the collector's tables
   * together, and must be from 64 to `maxBytes`. The default is 64 KiB, or `maxBytes` if that is less.
   *
   * The heap resizes itself so that, until it is really full, the work of collecting is at most a constant times the
   * work of the program. These are its rules:
   *
   * - It keeps the arena about three times as large as all that a collection must go through: the live objects, and
   *   also the roots, the stack, pins, finalizers and symbols. A hole that is too small for the next object does not
   *   count as free space.
   * - When a quarter of the arena would be enough, {@link Heap.collect} shrinks the arena at once, and other full
   *   collections halve it.
   * - If the system refuses the size that the heap wants, the arena grows by an eighth or not at all.
   *
   * Resizing copies the arena, so for a moment the process holds both the old arena and the new one.
   */
  readonly initialBytes?: number | undefined;
  /**
   * The most that the arena and the collector's tables may take together. The default is 1 GiB, or `initialBytes` if
   * that is more. The arena itself never grows past 2 GiB.
   *
   * Some data is kept in JavaScript's own memory, and does not count: Roots, the stack, classes, finalizers, the values
   * that externals hold, and the index of symbols.
   */
  readonly maxBytes?: number | undefined;
  /**
   * Whether a {@link Value} that is stale, or belongs to another heap, throws `STALE_VALUE`. The default is true. If it
   * is false, using such a Value is undefined behaviour, but every other check stays.
   *
   * Develop with it on. It slows an interpreter down, because a checked Value carries a stamp that makes it a double,
   * where an unchecked one is a small integer. For the best speed, use one strategy and one setting of `checked` in a
   * process, since V8 specialises code to what it has seen.
   */
  readonly checked?: boolean | undefined;
  /**
   * Whether to collect at every allocation. The default is false. Use it in tests: a Value that should have been rooted
   * then goes stale at once. In a generational heap, every fifth collection is full.
   *
   * Each push onto a list and each new key in a table counts as an allocation, since any of them might need more room.
   * A call that has no use for a new object does not count. Such calls are {@link Heap.number} of a small integer,
   * {@link Heap.symbol} of a symbol that exists, and {@link Tables.set} of a key that is present.
   */
  readonly stress?: boolean | undefined;
  /**
   * Whether most collections cover only the young objects, as {@link Heap.collectYoung} does. The default is false.
   *
   * With generations, most pauses depend on how much is young and alive, and not on the size of the heap. They cost 3%
   * more memory, and a write barrier. A program gets the same results, except that the death of an old object is not
   * noticed until a full collection.
   *
   * A young collection comes when new objects have filled the *nursery*. The nursery starts at 1 MiB, or at a quarter
   * of the free space if that is less. It grows with the number of roots, and while more than an eighth of it survives.
   * A full collection comes when the old objects leave the nursery too little room, and always before the heap runs out
   * of memory.
   */
  readonly generational?: boolean | undefined;
  /** Which objects may become something else. The default is `'any'`. */
  readonly policy?: Policy | undefined;
  /**
   * Whether collections and sweeps run as WebAssembly, which is faster than TypeScript and gives the same results.
   * `true` asks for WebAssembly from the start, and `false` never does. The default is `'auto'`, which asks once the
   * arena has 256 KiB.
   *
   * Small heaps go without by default because each heap needs a WebAssembly memory, and a host has few of those: about
   * 125 in a Chromium page. After the first eight, a heap takes a memory only if the host would still have 24 left.
   *
   * WebAssembly may be refused, for example under `ulimit -v`, `--jitless` or a strict content security policy. The
   * heap then quietly uses TypeScript, and asks again at later collections. It also uses TypeScript while a listener
   * hears every step. {@link HeapStats.webAssembly} says which is in use.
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
