import { BYTES_PER_WORD } from '../bits/header.js';
import { HeapError } from '../contract/errors.js';
import { BYTES_PER_UNIT, textIn } from '../objects/raw-encoding.js';
import { checksumOf } from './checksum.js';
import { IMAGE_VERSION, MAGIC, MOST_ID, PREFIX_WORDS, WORD_RANGE, wordsForBytes, wordsOf } from './format.js';

/** The longest that a JavaScript string can be. */
const LONGEST_NAME = 2 ** 29 - 24;

export function badImage(problem: string): HeapError {
  return new HeapError('BAD_IMAGE', `This is not a whole, valid image: ${problem}.`);
}

/** Reads an image's words in order, and never past its end. */
export class ImageReader {
  at: number = PREFIX_WORDS;
  readonly words: Int32Array;
  /** The same memory, for text. */
  readonly data: DataView;
  /** Where the checksum is. */
  readonly end: number;
  readonly version: number;

  /** Checks the magic, the version, the length and the checksum. */
  constructor(bytes: Uint8Array) {
    const words = wordsOf(bytes);
    this.words = words;
    this.data = new DataView(words.buffer, words.byteOffset);
    this.end = words.length - 1;
    if (bytes.length === 0) throw badImage('it is empty');
    if (!MAGIC.every((word, index) => words[index] === word)) throw badImage('it does not start with "swapheap"');
    if (words.length <= PREFIX_WORDS) throw badImage('it is cut off');
    const [version, length] = [words[2] >>> 0, (words[3] >>> 0) * BYTES_PER_WORD];
    this.version = version;
    if (version < 1 || version > IMAGE_VERSION)
      throw badImage(
        `it has format version ${version}, and this swapheap reads versions 1 to ${IMAGE_VERSION}${version > IMAGE_VERSION ? '. Upgrade swapheap' : ''}`,
      );
    if (length !== bytes.length)
      throw badImage(
        `it is ${length > bytes.length ? 'cut off' : 'too long'}: it has ${bytes.length} bytes, not ${length}`,
      );
    if (checksumOf(words, this.end) !== words[this.end]) throw badImage('its checksum is wrong, so it is damaged');
  }

  /** Skips this many words, and returns where they start. */
  take(words: number): number {
    if (words > this.end - this.at) throw this.fault('it promises more than it holds');
    this.at += words;
    return this.at - words;
  }

  unsigned(): number {
    return this.words[this.take(1)] >>> 0;
  }

  /** Reads a count of things that take at least a word each, and refuses one that the image cannot hold. */
  count(): number {
    const count = this.unsigned();
    if (count > this.end - this.at) throw this.fault('it promises more than it holds');
    return count;
  }

  wide(): number {
    return this.unsigned() + this.unsigned() * WORD_RANGE;
  }

  id(): number {
    const id = this.wide();
    if (id === 0 || id > MOST_ID) throw this.fault('an id is out of range');
    return id;
  }

  /** Skips raw data, and returns where it starts. */
  bytes(length: number): number {
    const start = this.take(wordsForBytes(length));
    const spare = length % BYTES_PER_WORD;
    if (spare !== 0 && this.words[this.at - 1] >>> (8 * spare) !== 0) throw this.fault('padding is not zero');
    return start;
  }

  text(): string {
    const units = this.unsigned();
    const start = this.bytes(units * BYTES_PER_UNIT);
    if (units > LONGEST_NAME) throw this.fault('a name is too long');
    return textIn(this.data, start * BYTES_PER_WORD, units);
  }

  fault(problem: string): HeapError {
    return badImage(`near byte ${this.at * BYTES_PER_WORD}, ${problem}`);
  }
}
