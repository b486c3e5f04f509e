import {
  FALSE_WORD,
  intOf,
  intWord,
  isIntWord,
  isReference,
  isWellFormedInt,
  MAX_INT,
  MIN_INT,
  NIL_WORD,
  TRUE_WORD,
} from '../bits/word.js';
import { HeapError, invalid } from './errors.js';

/**
 * Anything that a slot can hold: an object, or an *immediate*. The immediates are {@link NIL}, {@link TRUE},
 * {@link FALSE} and the 31-bit integers from {@link int}. Two current Values are the same object or immediate exactly
 * if they are `===`.
 *
 * An immediate is good for ever. A Value for an object goes stale, as the rooting rule of {@link Heap} explains.
 *
 * ### How stale Values are caught
 *
 * A {@link HeapOptions.checked | checked} heap throws `STALE_VALUE` from the first call that is given a stale Value.
 * `===` is not such a call: a stale Value simply equals no current one.
 *
 * The check never refuses a current Value. It catches every stale Value from about the last 2^22 collections and
 * becomes in the process, and from far more in heaps below 2 GiB. A Value that is older still may, rarely, pass.
 *
 * ### Plain numbers
 *
 * At run time a Value is a number, so the heap cannot catch every plain number that should have been wrapped by
 * {@link int}. TypeScript catches them all. From JavaScript, an odd 32-bit number `n` passes for the integer `n >> 1`,
 * so `heap.array([41])` holds 20. The numbers 0, 4 and 8 pass for `NIL`, `TRUE` and `FALSE`. A checked heap refuses all
 * other small numbers, with `STALE_VALUE` or `INVALID_ARGUMENT`.
 *
 * Nothing catches the opposite mistake, not even TypeScript. If a Value is used as a plain number, such as an index or
 * a term of a sum, its bits are used, and `int(1)` counts as 3. So call {@link toInt} first. Likewise, compare a Value
 * with `TRUE`, `FALSE` or `NIL`, since JavaScript's `if` takes `FALSE` for true.
 *
 * @category Values and roots
 */
export type Value = number & { readonly __value: true };

/**
 * The immediate that stands for no object. A new slot holds it until something else is stored there.
 *
 * @category Values and roots
 */
export const NIL = NIL_WORD as number as Value;
/**
 * The immediate that stands for true.
 *
 * @category Values and roots
 */
export const TRUE = TRUE_WORD as number as Value;
/**
 * The immediate that stands for false.
 *
 * @category Values and roots
 */
export const FALSE = FALSE_WORD as number as Value;

/**
 * Keeps an object alive, and gives its current Value after any collection or become. {@link Heap.root} makes one.
 *
 * Use Roots for globals and other long-lived objects, and the {@link Stack} for temporaries. A Root ends with
 * {@link Root.release}, with its `using` block, or with the {@link Heap.scope} that it was made in.
 *
 * @category Values and roots
 */
export interface Root {
  /** The Value that the Root holds, which is always current. Never collects. */
  get value(): Value;
  /** Makes the Root hold another Value. Never collects. */
  set value(value: Operand);
  /**
   * Lets go of the object. Releasing a Root twice is harmless, but any other use of it afterwards throws
   * `RELEASED_ROOT`. Never collects.
   */
  release(): void;
  /**
   * Lets this Root outlive the scope that it was made in, and returns it. You must then release it yourself. Never
   * collects.
   */
  keep(): Root;
  /** Releases the Root at the end of a `using` block. Never collects. */
  [Symbol.dispose](): void;
}

/**
 * A {@link Value}, or a {@link Root} that stands for the Value it holds. Every call that needs a Value accepts either.
 *
 * @category Values and roots
 */
export type Operand = Value | Root;

const unwrap = (operand: Root): Value => {
  const value: unknown = operand?.value;
  if (typeof value !== 'number') throw invalid('a Value or a Root', operand);
  return value as Value;
};

/**
 * Returns the Value for an integer from -2^30 to 2^30 - 1. Never collects.
 *
 * Throws `INVALID_ARGUMENT` for any other number. {@link Heap.number} accepts them all.
 *
 * @category Values and roots
 */
export function int(integer: number): Value {
  if (typeof integer !== 'number' || intOf(intWord(integer)) !== integer) throw notSmall(integer);
  return intWord(integer) as number as Value;
}

/**
 * Returns the integer in a Value that {@link int} made. Throws `INVALID_ARGUMENT` for any other Value. Never collects.
 *
 * @category Values and roots
 */
export function toInt(operand: Operand): number {
  return typeof operand === 'number' && isWellFormedInt(operand) ? intOf(operand) : toIntSlowly(operand);
}

/** Kept out of `toInt`, which is then small enough for V8 to inline at every use. */
function toIntSlowly(operand: Operand): number {
  const value = typeof operand === 'number' ? operand : unwrap(operand);
  if (!isWellFormedInt(value)) throw notInt(value);
  return intOf(value);
}

/**
 * Returns whether a Value is an integer. Never collects.
 *
 * @category Values and roots
 */
export function isInt(operand: Operand): boolean {
  return isIntWord(typeof operand === 'number' ? operand : unwrap(operand));
}

/**
 * Returns whether a Value is an object, and not an immediate. Never collects.
 *
 * @category Values and roots
 */
export function isObject(operand: Operand): boolean {
  return isReference(typeof operand === 'number' ? operand : unwrap(operand));
}

/** How an immediate reads in text. */
export function showImmediate(word: number): string {
  if (isIntWord(word)) return String(intOf(word));
  if (word === NIL_WORD) return 'nil';
  return word === TRUE_WORD ? 'true' : 'false';
}

function notSmall(integer: unknown): Error {
  return invalid(`an integer from ${MIN_INT} to ${MAX_INT} (heap.float holds other numbers)`, integer);
}

function notInt(value: Value): Error {
  const expected = 'a Value made by int()';
  const got = isReference(value) ? 'an object' : [NIL, TRUE, FALSE].includes(value) ? showImmediate(value) : undefined;
  if (typeof value !== 'number' || got === undefined) return invalid(expected, value);
  return new HeapError('INVALID_ARGUMENT', `Expected ${expected}, but got ${got}. Test with isInt first.`);
}
