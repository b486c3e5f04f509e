// Checks all of an image, before a heap is made for it. Time and memory are in proportion to its size.

import { BYTES_PER_WORD, MAX_CLASSES } from '../bits/header.js';
import { indexOf, isImmediate, isReference } from '../bits/word.js';
import { MOST_EXTERNAL_BYTES } from '../collections/externals.js';
import { BUILTIN_KINDS, type ClassKind, PART_KINDS } from '../contract/classes.js';
import { repeatIn } from '../metadata/name-map.js';
import { BYTES_PER_FLOAT } from '../objects/raw-encoding.js';
import { hashOfText, SYMBOL_BASIS } from '../objects/text-hash.js';
import {
  BUILTIN_ORDER,
  FIRST_DEFINED,
  FLAG_BITS,
  HAS_ID,
  IS_FROZEN,
  isRawKind,
  MOST_NAMES,
  wordsForBytes,
} from './format.js';
import { badImage, ImageReader } from './reader.js';

interface ClassRecord {
  readonly name: string;
  /** Its index among the defined classes. */
  readonly superclass: number | undefined;
  readonly proxy: boolean;
  /** Inherited fields are listed too. Otherwise a small image could demand a quadratic amount of memory. */
  readonly fields: readonly string[];
}

/** An image that is known to be valid. */
export interface CheckedImage {
  readonly words: Int32Array;
  readonly nextId: number;
  readonly classes: readonly ClassRecord[];
  readonly roots: readonly (readonly [name: string, word: number])[];
  readonly things: readonly (readonly [name: string, bytes: number])[];
  /** Where each object's record starts. */
  readonly objects: Int32Array;
}

const MOST_DEFINED = MAX_CLASSES - Object.keys(BUILTIN_KINDS).length - Object.keys(PART_KINDS).length;
const BUILTIN_KIND_BY_NUMBER: readonly ClassKind[] = BUILTIN_ORDER.map((name) => BUILTIN_KINDS[name]);

export function checkImage(bytes: Uint8Array): CheckedImage {
  const reader = new ImageReader(bytes);
  const nextId = reader.id();
  const classes: ClassRecord[] = [];
  const classCount = reader.count();
  if (classCount > MOST_DEFINED) throw reader.fault('there are too many classes');
  while (classes.length < classCount) classes.push(readClass(reader, classes));
  const roots = Array.from({ length: namesIn(reader) }, () => [reader.text(), reader.unsigned() | 0] as const);
  if (repeatIn(roots.map(([name]) => name)) !== undefined) throw reader.fault('two roots have one name');
  const things = Array.from(
    { length: reader.version > 1 ? reader.count() : 0 },
    () => [reader.text(), reader.wide()] as const,
  );
  if (things.some(([, bytes]) => bytes > MOST_EXTERNAL_BYTES)) throw reader.fault('an external is too large');
  const objects = new ObjectChecker(reader, classes, nextId, things.length).checkAll();
  if (!roots.every(([, word]) => isValue(word, objects.length))) throw badImage('a root holds no value');
  if (reader.at !== reader.end) throw reader.fault('something follows the last object');
  return { words: reader.words, nextId, classes, roots, things, objects };
}

function namesIn(reader: ImageReader): number {
  const count = reader.count();
  if (count > MOST_NAMES) throw reader.fault('there are too many names');
  return count;
}

const isValue = (word: number, objects: number): boolean =>
  isReference(word) ? word >= 0 && indexOf(word) < objects : isImmediate(word);

function readClass(reader: ImageReader, earlier: readonly ClassRecord[]): ClassRecord {
  const [name, parentNumber, proxy] = [reader.text(), reader.unsigned(), reader.unsigned()];
  const fields = Array.from({ length: namesIn(reader) }, () => reader.text());
  const superclass = parentNumber === 0 ? undefined : parentNumber - FIRST_DEFINED;
  const inherited = superclass === undefined ? [] : earlier[superclass]?.fields;
  if (name === '' || proxy > 1 || inherited === undefined) throw reader.fault('a class is malformed');
  if (repeatIn(fields) !== undefined || inherited.some((field, index) => field !== fields[index]))
    throw reader.fault("a class's fields repeat, or are not its superclass's");
  return { name, superclass, proxy: proxy === 1, fields };
}

class ObjectChecker {
  private readonly objects: Int32Array;
  private readonly ids: Float64Array;
  private idCount = 0;
  /** Where the text of each symbol starts. Its length in bytes is the word before. */
  private readonly symbols: Int32Array;
  private symbolCount = 0;

  constructor(
    private readonly reader: ImageReader,
    private readonly classes: readonly ClassRecord[],
    private readonly nextId: number,
    private readonly things: number,
  ) {
    this.objects = new Int32Array(reader.count());
    this.ids = new Float64Array(this.objects.length);
    this.symbols = new Int32Array(this.objects.length);
  }

  checkAll(): Int32Array {
    for (let number = 0; number < this.objects.length; number++) {
      this.objects[number] = this.reader.at;
      this.checkObject();
    }
    const ids = this.ids.subarray(0, this.idCount).sort();
    if (ids.some((id, index) => id >= this.nextId || id === ids[index + 1]))
      throw badImage('an id repeats, or was never issued');
    this.checkSymbolsDiffer();
    return this.objects;
  }

  private checkObject(): void {
    const { reader } = this;
    const first = reader.unsigned();
    const number = first >>> FLAG_BITS;
    if (first & HAS_ID) this.ids[this.idCount++] = reader.id();
    const length = reader.unsigned();
    const kind =
      number < FIRST_DEFINED ? BUILTIN_KIND_BY_NUMBER[number] : this.classes[number - FIRST_DEFINED] && 'fields';
    if (kind === undefined) throw reader.fault('an object has no class');
    const isWellShaped =
      kind === 'fields' ? length === this.classes[number - FIRST_DEFINED].fields.length : isLengthOfKind(kind, length);
    if (!isWellShaped || ((kind === 'symbol' || kind === 'float') && !(first & IS_FROZEN)))
      throw reader.fault('an object does not match its class');
    if (kind === 'external') {
      if (reader.unsigned() >= this.things) throw reader.fault('an external has no name');
      return;
    }
    if (isRawKind(kind)) {
      const start = reader.bytes(length);
      if (kind === 'symbol') this.symbols[this.symbolCount++] = start;
      return;
    }
    for (let at = reader.take(length); at < reader.at; at++)
      if (!isValue(reader.words[at], this.objects.length)) throw reader.fault('a slot holds no value');
  }

  /** Compares the symbols inside the image. A `Set` of JavaScript strings would limit their number and length. */
  private checkSymbolsDiffer(): void {
    const { words, data } = this.reader;
    const places = new Int32Array(2 * this.symbolCount);
    const hashes = new Int32Array(places.length);
    for (const start of this.symbols.subarray(0, this.symbolCount)) {
      const bytes = words[start - 1] >>> 0;
      const hash = hashOfText(data, start * BYTES_PER_WORD, bytes, SYMBOL_BASIS);
      let place = (hash >>> 0) % places.length;
      for (; places[place] !== 0; place = (place + 1) % places.length) {
        if (hashes[place] !== hash) continue;
        const other = places[place] - 1;
        if (words.subarray(start - 1, start + wordsForBytes(bytes)).every((word, at) => word === words[other + at]))
          throw badImage('a symbol repeats');
      }
      places[place] = start;
      hashes[place] = hash;
    }
  }
}

function isLengthOfKind(kind: ClassKind, length: number): boolean {
  if (kind === 'external') return length === 1;
  if (kind === 'ephemeron') return length === 2;
  if (kind === 'float') return length === BYTES_PER_FLOAT;
  return length % 2 === 0 || !(kind === 'string' || kind === 'symbol' || kind === 'table');
}
