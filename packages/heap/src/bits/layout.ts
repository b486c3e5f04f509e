import { copyWords } from './copy-words.js';
import * as handleTable from './handle-table.js';
import * as object from './header.js';
import { countAtOrBefore } from './sorted.js';
import type { Address, Reference, Word } from './word.js';
import * as word from './word.js';

/**
 * The constants and functions with which a strategy or a tool reads words and objects. Nothing here checks its
 * arguments, or collects.
 *
 * An object is a header word, then an id word, then a length word if the length is over 127, and then its body of slots
 * or bytes. The `words` parameters take {@link Space.words}, and a `header` is `words[address]`.
 *
 * @category Writing a strategy
 */
export interface Layout {
  /** The size of a word in bytes, which is 4. */
  readonly BYTES_PER_WORD: number;
  /** The number of words before the slots of a plain object: the header and the id word. */
  readonly HEADER_WORDS: number;
  /** The offset of the id word from the header. A forwarder keeps its target in that word. */
  readonly ID_OFFSET: number;
  /** The word for `NIL`. The word of any immediate is the same number as its Value. */
  readonly NIL_WORD: Word;
  /** Returns whether a word refers to an object. */
  isReference(word: number): word is Reference;
  /** Returns the reference that holds `index`, which is an address or a handle. */
  referenceTo(index: number): Reference;
  /** Returns the address or handle that a reference holds. */
  indexOf(reference: number): number;
  /** Returns the integer that an integer's word holds. */
  intOf(word: number): number;
  /**
   * Returns whether an object is *plain*, which is the common case. A plain object is not flagged, and has
   * `shortLengthOf(header)` strong slots that start `HEADER_WORDS` after its address.
   */
  isPlain(header: number): boolean;
  /** Returns the number of slots of a plain object. */
  shortLengthOf(header: number): number;
  /** Returns whether an object's body is slots, strong or weak. It is false for raw data and for a forwarder. */
  hasSlots(header: number): boolean;
  /** Returns whether an object is a weak array or an ephemeron. */
  isWeak(header: number): boolean;
  /** Returns whether a header is that of a forwarder, which is what is left of an object that became another. */
  isForwarder(header: number): boolean;
  /** Returns whether an object is frozen. */
  isFrozen(header: number): boolean;
  /**
   * Returns whether an object's flag is set. The flag is for temporary use: code that sets it must clear it before the
   * program resumes.
   */
  isFlagged(header: number): boolean;
  /** Returns the header with its flag inverted. */
  toggleFlag(header: number): number;
  /** Returns the number of slots in an object, or the number of bytes if it is raw data. */
  lengthOf(words: Int32Array, address: Address): number;
  /** Returns the position in `words` at which an object's slots or bytes start. */
  bodyOf(words: Int32Array, address: Address): number;
  /** Returns the number of words that an object takes, including its header. */
  sizeOf(words: Int32Array, address: Address): number;
  /** Copies `count` words within the arena. The ranges may overlap only if `to` is below `from`. */
  copyWords(words: Int32Array, from: number, to: number, count: number): void;
  /** Turns an object into a forwarder to `target`. The forwarder takes as many words as the object did. */
  makeForwarder(words: Int32Array, address: Address, target: Word): void;
  /** @internal */
  countAtOrBefore(sorted: ArrayLike<number>, limit: number): number;
  /** @internal */
  readonly handleTable: typeof handleTable;
}

/**
 * The one instance of {@link Layout}. Copy the members that you need into constants once, so that V8 can compile each
 * function inline.
 *
 * @category Writing a strategy
 */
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
