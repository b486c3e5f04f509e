// The image format, which docs/reference/formats.md describes. Images of any release must load in every later one: raise the version
// for any change, and keep reading the old. A value is written as a word whose reference holds an object's number.
import { BYTES_PER_WORD } from '../bits/header.js';
import type { ClassKind } from '../contract/classes.js';
import { invalid } from '../contract/errors.js';

/** "swapheap", as two words. */
export const MAGIC = [0x7061_7773, 0x7061_6568] as const;
/** Version 2 adds externals. An image without any is written as version 1, which earlier releases can read. */
export const IMAGE_VERSION = 2;
/** The magic, the version and the length. */
export const PREFIX_WORDS = 4;

/** The built-in classes, by their numbers in an image. Defined classes follow from `FIRST_DEFINED`. */
export const BUILTIN_ORDER = [
  'Array',
  'WeakArray',
  'Ephemeron',
  'Bytes',
  'String',
  'Symbol',
  'Float',
  'List',
  'Table',
  'WeakTable',
  'External',
] as const;
export const FIRST_DEFINED = 16;

/** An object's first word holds its class's number above these flags. */
export const IS_FROZEN = 1;
export const HAS_ID = 2;
export const FLAG_BITS = 2;

/** Half of the safe integers, so that a loaded heap has more ids left than it can ever use. */
export const MOST_ID: number = 2 ** 52;
/** The most roots, or fields of one class: all that a `Map` can hold. */
export const MOST_NAMES: number = 2 ** 24;

export const WORD_RANGE: number = 2 ** 32;
export const isRawKind = (kind: ClassKind): boolean =>
  kind === 'bytes' || kind === 'string' || kind === 'symbol' || kind === 'float';
export const wordsForBytes = (bytes: number): number => Math.ceil(bytes / BYTES_PER_WORD);

export function checkRecord(record: unknown, expected: string): void {
  const isObject = typeof record === 'object' && record !== null;
  // A module's namespace is a good record, but a Map, a Root or a Promise is not.
  const isRecord =
    isObject && !(Symbol.iterator in record) && [undefined, 'Module'].includes(Reflect.get(record, Symbol.toStringTag));
  if (!isRecord) throw invalid(expected, record);
}

export const EXTERNALS_RECORD = 'externals to be a record of JavaScript values by name, such as { print }';

/** An image as words. This takes the machine to be little-endian; on any other, the magic would not match. */
export function wordsOf(bytes: Uint8Array): Int32Array {
  const aligned = bytes.byteOffset % BYTES_PER_WORD === 0 ? bytes : new Uint8Array(bytes);
  return new Int32Array(aligned.buffer, aligned.byteOffset, Math.floor(bytes.length / BYTES_PER_WORD));
}
