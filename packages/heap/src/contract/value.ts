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
import { invalid } from './errors.js';

/**
 * `NIL`, `TRUE`, `FALSE`, a 31-bit integer or an object; `===` is identity. An object Value is good until the heap
 * next collects, becomes or replaces, and any allocation may collect. To keep it longer, use a `Root` or `heap.stack`.
 */
export type Value = number & { readonly __value: true };

/** The absence of an object, and what every slot starts as. */
export const NIL = NIL_WORD as number as Value;
/** The immediate for true. */
export const TRUE = TRUE_WORD as number as Value;
/** The immediate for false. */
export const FALSE = FALSE_WORD as number as Value;

/** Holds an object across collections and becomes. Every parameter that takes a Value also takes a Root. */
export interface Root {
  /** The Value held, always current. Never collects. */
  get value(): Value;
  set value(value: Operand);
  /** Lets go. Releasing twice is harmless; any other use is `RELEASED_ROOT`. Never collects. */
  release(): void;
  /** Takes this root out of the `scope` that it was made in, so that only `release()` ends it. Never collects. */
  keep(): Root;
  /** `release()`, for `using`. Never collects. */
  [Symbol.dispose](): void;
}

/** What every call accepts where it needs a Value. */
export type Operand = Value | Root;

const unwrap = (operand: Root): Value => {
  const value: unknown = operand?.value;
  if (typeof value !== 'number') throw invalid('a Value or a Root', operand);
  return value as Value;
};

/** The Value for an integer from -2^30 to 2^30 - 1. Never collects. */
export function int(integer: number): Value {
  if (typeof integer !== 'number' || intOf(intWord(integer)) !== integer) throw notSmall(integer);
  return intWord(integer) as number as Value;
}

/** The integer in a Value made by `int`. Never collects. */
export function toInt(operand: Operand): number {
  return typeof operand === 'number' && isWellFormedInt(operand) ? intOf(operand) : toIntSlowly(operand);
}

/** Kept out of `toInt`, which is then small enough for V8 to inline at every use. */
function toIntSlowly(operand: Operand): number {
  const value = typeof operand === 'number' ? operand : unwrap(operand);
  if (!isWellFormedInt(value)) throw notInt(value);
  return intOf(value);
}

/** Whether this is an integer. Never collects. */
export function isInt(operand: Operand): boolean {
  return isIntWord(typeof operand === 'number' ? operand : unwrap(operand));
}

/** Whether this is an object, as opposed to an immediate. Never collects. */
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
  const got = isReference(value) ? 'an object' : 'another Value';
  return invalid(`a Value made by int() (test it with isInt); this is ${got}`, value);
}
