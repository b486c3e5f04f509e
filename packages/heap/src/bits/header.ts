// The shape of an object in the arena. This file owns the header bits:
//
//    31    30        24  23                4    3      2       1      0
//   ┌─────┬────────────┬─────────────────────┬──────┬──────┬────────┬───┐
//   │ RAW │ length<128 │ class index, 20 bits│ LONG │ WEAK │ FROZEN │ 1 │   word 0: header
//   ├─────┴────────────┴─────────────────────┴──────┴──────┴────────┴───┤
//   │ id, 30 bits; all zeros until someone asks for it        │ KEY │ 1 │   word 1
//   ├───────────────────────────────────────────────────────────────────┤
//   │ length, as an integer word                                        │   only if LONG
//   ├───────────────────────────────────────────────────────────────────┤
//   │ slots, or bytes if RAW                                            │
//   └───────────────────────────────────────────────────────────────────┘
//
// RAW is the sign bit, so one signed shift gives a limit for slot indexes that no index of raw data can meet.
// A length counts bytes if RAW, else words. RAW and WEAK together mark a forwarder: what is left of an object that became
// another, as large as it was, with its target in word 1. KEY says that some table has filed the object under its id.
// An opaque object, such as a table, has few slots and yet is LONG, which keeps it out of the fast paths of `get` and `set`.
//
// The words before the slots never look like references. So only raw data can be mistaken for a reference, and a scan may
// run across object boundaries. An algorithm may clear bit 0 to *flag* an object, if it sets the bit again before
// the program resumes.
import { type Address, intWord, unsignedOf, type Word } from './word.js';

export const BYTES_PER_WORD = 4;
/** The words before the slots of an object that is not LONG. */
export const HEADER_WORDS = 2;
export const LONG_HEADER_WORDS = 3;
export const ID_OFFSET = 1;
export const LENGTH_OFFSET = 2;
export const MAX_CLASSES = 0x10_0000;
export const MAX_SHORT_LENGTH = 127;
/** The id word of an object whose id was never asked for. */
export const NO_ID = 0 as Word;

export const MAX_NARROW_ID = 0x1fff_ffff;

const KEY = 0b10;
const ID_SHIFT = 2;
export const idWordFor = (id: number): number => (id << ID_SHIFT) | 1;
export const idIn = (idWord: number): number => idWord >> ID_SHIFT;
export const isKey = (idWord: number): boolean => (idWord & KEY) !== 0;
export const asKey = (idWord: number): number => idWord | KEY;

const UNFLAGGED = 1;
const FROZEN = 0b10;
const WEAK = 0b100;
const LONG = 0b1000;
const CLASS_SHIFT = 4;
const CLASS_MASK = 0xf_ffff;
const LENGTH_SHIFT = 24;
const RAW = -0x8000_0000;
const FORWARDER = RAW | WEAK;

/** For the kernels, which the build compiles with these as constants. */
export const HEADER_BITS = {
  HEADER_WORDS,
  ID_OFFSET,
  LENGTH_OFFSET,
  LENGTH_SHIFT,
  MAX_SHORT_LENGTH,
  UNFLAGGED,
  WEAK,
  LONG,
  RAW,
  FORWARDER,
} as const;

/** How the collector must treat an object's body. */
export type Format = 'strong' | 'opaque' | 'weak' | 'raw';

/** The header of an empty object of a class. */
export const headerFor = (classIndex: number, format: Format, frozen: boolean): number =>
  (classIndex << CLASS_SHIFT) |
  { strong: 0, opaque: LONG, weak: WEAK, raw: RAW }[format] |
  (frozen ? FROZEN : 0) |
  UNFLAGGED;

export const classIndexOf = (header: number): number => (header >> CLASS_SHIFT) & CLASS_MASK;
export const isRaw = (header: number): boolean => (header & FORWARDER) === RAW;
export const isWeak = (header: number): boolean => (header & FORWARDER) === WEAK;
export const isForwarder = (header: number): boolean => (header & FORWARDER) === FORWARDER;
export const hasSlots = (header: number): boolean => header >= 0;
export const isLong = (header: number): boolean => (header & LONG) !== 0;
export const isFrozen = (header: number): boolean => !!(header & FROZEN);
export const withFrozen = (header: number): number => header | FROZEN;
export const isFlagged = (header: number): boolean => (header & UNFLAGGED) === 0;
export const toggleFlag = (header: number): number => header ^ UNFLAGGED;

/** Short, strong and unflagged: the common object, which loops handle from its header alone. */
export const isPlain = (header: number): boolean => (header & (LONG | FORWARDER | UNFLAGGED)) === UNFLAGGED;
/** The length in the header, which is 0 for a LONG object. */
export const shortLengthOf = (header: number): number => (header >> LENGTH_SHIFT) & MAX_SHORT_LENGTH;
/** Whether a number is the index of a slot of an object that is not LONG. */
export const isShortSlot = (header: number, index: number): boolean =>
  (index & MAX_SHORT_LENGTH) === index && index < header >> LENGTH_SHIFT;
export const withShortLength = (header: number, length: number): number => header | (length << LENGTH_SHIFT);

export const lengthOf = (words: Int32Array, address: Address): number =>
  (words[address] & LONG) === 0 ? shortLengthOf(words[address]) : unsignedOf(words[address + LENGTH_OFFSET]);

/** The slots of a LONG object; 0 for raw data and for any other object. */
export const longLengthOf = (words: Int32Array, address: Address): number =>
  (words[address] & (RAW | LONG)) === LONG ? unsignedOf(words[address + LENGTH_OFFSET]) : 0;
/** Whether a `longLengthOf` is that of an object whose slots a program may use: not an opaque one. */
export const isOpenLength = (length: number): boolean => length > MAX_SHORT_LENGTH;

/** Where an object's slots or bytes start. */
export const bodyOf = (words: Int32Array, address: Address): number =>
  address + HEADER_WORDS + ((words[address] & LONG) === 0 ? 0 : 1);

/** The words that an object takes. Exact for any safe integer, so that no huge length wraps around. */
export const sizeFor = (header: number, length: number): number =>
  HEADER_WORDS +
  (length > MAX_SHORT_LENGTH || isLong(header) ? 1 : 0) +
  (isRaw(header) ? Math.ceil(length / BYTES_PER_WORD) : length);

const bodyWordsOf = (words: Int32Array, address: Address): number =>
  isRaw(words[address]) ? Math.ceil(lengthOf(words, address) / BYTES_PER_WORD) : lengthOf(words, address);

export const sizeOf = (words: Int32Array, address: Address): number =>
  isPlain(words[address])
    ? HEADER_WORDS + shortLengthOf(words[address])
    : bodyOf(words, address) - address + bodyWordsOf(words, address);

/** Writes the words before the body, over zeros. `header` comes from `headerFor`. */
export const writeHeader = (words: Int32Array, address: Address, header: number, length: number): void => {
  if (length > MAX_SHORT_LENGTH || isLong(header)) {
    words[address] = header | LONG;
    words[address + LENGTH_OFFSET] = intWord(length);
  } else {
    words[address] = withShortLength(header, length);
  }
};

/** Turns an object into a forwarder of the same size. */
export const makeForwarder = (words: Int32Array, address: Address, target: Word): void => {
  const header = words[address];
  const bodyWords = bodyWordsOf(words, address);
  if ((header & LONG) === 0) {
    words[address] = withShortLength(FORWARDER | UNFLAGGED, bodyWords);
  } else {
    words[address] = FORWARDER | LONG | UNFLAGGED;
    words[address + LENGTH_OFFSET] = intWord(bodyWords);
  }
  words[address + ID_OFFSET] = target;
};
