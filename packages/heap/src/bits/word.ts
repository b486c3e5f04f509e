// A word is what a slot or a root holds. This file owns its tag bits:
//
//    31                             2   1   0
//   ┌─────────────────────────────────────┬───┐
//   │ integer, 31 bits, signed            │ 1 │
//   ├───┬─────────────────────────────┬───┼───┤
//   │ 0 │ index, 29 bits              │ 1 │ 0 │  reference: the strategy says what the index means
//   ├───┴─────────────────────────────┼───┼───┤
//   │ 0 NIL, 1 TRUE, 2 FALSE          │ 0 │ 0 │
//   └─────────────────────────────────┴───┴───┘
//
// Every word is an int32, so V8 passes it unboxed. The helpers are one-expression arrow functions, which the build
// expands in place.

/**
 * The 32 bits that a slot or a root holds inside the heap: an immediate, or a {@link Reference}.
 *
 * @category Writing a strategy
 */
export type Word = number & { readonly __word: true };
/**
 * A {@link Word} that refers to an object. It holds an index, which is an {@link Address} or a handle, as
 * {@link Collector.direct} says.
 *
 * @category Writing a strategy
 */
export type Reference = Word & { readonly __reference: true };
/**
 * The position of an object's header in the arena, counted in words.
 *
 * @category Writing a strategy
 */
export type Address = number & { readonly __address: true };

const TAG_BITS = 2;
const TAG_MASK = 0b11;
const INT_TAG = 0b1;
const REFERENCE_TAG = 0b10;
const INDEX_MASK = 0x7fff_fffc;
const INT_TAG_BITS = 1;

/** For the kernels, which the build compiles with these as constants. */
export const WORD_BITS = { TAG_BITS, TAG_MASK, REFERENCE_TAG, INT_TAG_BITS } as const;

export const NIL_WORD = 0 as Word;
export const TRUE_WORD = 4 as Word;
export const FALSE_WORD = 8 as Word;
/** No word at all: it is tagged as a constant, and there is no such constant. */
export const NOT_A_WORD = 12;
export const MIN_INT = -0x4000_0000;
export const MAX_INT = 0x3fff_ffff;
/** How many indexes a reference can hold, and so how many words an arena can. */
export const MAX_ARENA_WORDS = 0x2000_0000;

export const intWord = (integer: number): Word => ((integer << INT_TAG_BITS) | INT_TAG) as Word;
export const isIntWord = (word: number): boolean => (word & INT_TAG) !== 0;
export const intOf = (word: number): number => word >> INT_TAG_BITS;
/** The integer's 31 bits read as unsigned. */
export const unsignedOf = (word: number): number => word >>> INT_TAG_BITS;

export const referenceTo = (index: number): Reference => ((index << TAG_BITS) | REFERENCE_TAG) as Reference;
export const isReference = (word: number): word is Reference => (word & TAG_MASK) === REFERENCE_TAG;
export const indexOf = (reference: number): number => reference >> TAG_BITS;
/** The least number above every reference whose index is below `indexes`. Adding it to a word keeps the tag. */
export const spanOf = (indexes: number): number => indexes * (TAG_MASK + 1);

/** Whether anything at all is a whole number that could be an index. */
export const isIndex = (index: number): boolean => typeof index === 'number' && index >>> 0 === index;

/** Whether any number at all, perhaps fractional or huge, is a well-formed reference. */
export const isWellFormedReference = (number: number): number is Reference =>
  ((number & INDEX_MASK) | REFERENCE_TAG) === number;

export const isWellFormedInt = (number: number): boolean => (number | INT_TAG) === number;

/** Whether any number at all is a well-formed immediate. */
export const isImmediate = (number: number): number is Word =>
  (number | 0) === number &&
  (isIntWord(number) || number === NIL_WORD || number === TRUE_WORD || number === FALSE_WORD);

/** Whether anything at all is an immediate or is tagged as a reference, which may yet be stale or foreign. */
export const isWord = (value: unknown): value is Word =>
  typeof value === 'number' && (value | 0) === value && (!!(value & TAG_MASK) || value >>> 0 <= FALSE_WORD);
