import { copyWords } from './copy-words.js';
import * as handleTable from './handle-table.js';
import * as object from './header.js';
import { countAtOrBefore } from './sorted.js';
import type { Address, Reference, Word } from './word.js';
import * as word from './word.js';

/** How words and objects are laid out, for collectors and tools. Nothing here checks its arguments, or collects. */
export interface Layout {
  /** The size of a word. */
  readonly BYTES_PER_WORD: number;
  /** The words before the slots of a plain object. */
  readonly HEADER_WORDS: number;
  /** Where an object keeps its id word, and a forwarder its target, counted from the header. */
  readonly ID_OFFSET: number;
  /** The word for `NIL`. An immediate's word is its Value. */
  readonly NIL_WORD: Word;
  /** Whether a word names an object. */
  isReference(word: number): word is Reference;
  /** The reference that holds an index: an address or a handle. */
  referenceTo(index: number): Reference;
  /** The index that a reference holds. */
  indexOf(reference: number): number;
  /** The integer in an integer word. */
  intOf(word: number): number;
  /** Whether a header is that of the common object: `shortLengthOf` strong slots after `HEADER_WORDS`, unflagged. */
  isPlain(header: number): boolean;
  /** The number of slots of a plain object. */
  shortLengthOf(header: number): number;
  /** Whether the body is slots, strong or weak, as opposed to raw data or a forwarder's leftovers. */
  hasSlots(header: number): boolean;
  /** Whether the slots are those of a weak array or an ephemeron. */
  isWeak(header: number): boolean;
  /** Whether this is what is left of an object that became another. */
  isForwarder(header: number): boolean;
  /** Whether the object is frozen. */
  isFrozen(header: number): boolean;
  /** Whether the object is flagged. The flag is scratch: whoever sets it clears it before the program resumes. */
  isFlagged(header: number): boolean;
  /** The header with its flag inverted. */
  toggleFlag(header: number): number;
  /** The number of slots, or of bytes of raw data. */
  lengthOf(words: Int32Array, address: Address): number;
  /** Where the slots or bytes start. */
  bodyOf(words: Int32Array, address: Address): number;
  /** The words that an object takes, header included. */
  sizeOf(words: Int32Array, address: Address): number;
  /** Copies within the arena. The ranges may overlap only if `to` is the lower. */
  copyWords(words: Int32Array, from: number, to: number, count: number): void;
  /** Turns an object into a forwarder of the same size. */
  makeForwarder(words: Int32Array, address: Address, target: Word): void;
  /** @internal */
  countAtOrBefore(sorted: ArrayLike<number>, limit: number): number;
  /** @internal */
  readonly handleTable: typeof handleTable;
}

/** The layout. Take what you need from it once, into constants: V8 then compiles each helper inline. */
export const layout: Layout = Object.freeze({
  BYTES_PER_WORD: object.BYTES_PER_WORD,
  HEADER_WORDS: object.HEADER_WORDS,
  ID_OFFSET: object.ID_OFFSET,
  NIL_WORD: word.NIL_WORD,
  isReference: word.isReference,
  referenceTo: word.referenceTo,
  indexOf: word.indexOf,
  intOf: word.intOf,
  isPlain: object.isPlain,
  shortLengthOf: object.shortLengthOf,
  hasSlots: object.hasSlots,
  isWeak: object.isWeak,
  isForwarder: object.isForwarder,
  isFrozen: object.isFrozen,
  isFlagged: object.isFlagged,
  toggleFlag: object.toggleFlag,
  lengthOf: object.lengthOf,
  bodyOf: object.bodyOf,
  sizeOf: object.sizeOf,
  copyWords,
  makeForwarder: object.makeForwarder,
  countAtOrBefore,
  handleTable,
});
