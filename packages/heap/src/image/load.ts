import { bodyOf, HEADER_WORDS, sizeFor, withFrozen, writeHeader } from '../bits/header.js';
import { indexOf, intWord, isReference, NIL_WORD, type Reference, TRUE_WORD, type Word } from '../bits/word.js';
import {
  ALIVE,
  COUNT,
  capacityFor,
  HASH,
  lengthFor,
  offsetOf,
  USED,
  WEAK_ENTRY_SLOTS,
} from '../collections/entries.js';
import type { Thing } from '../collections/externals.js';
import { ITEMS, LIST_SLOTS, SIZE } from '../collections/lists.js';
import type { HeapClass } from '../contract/classes.js';
import type { Collector } from '../contract/collector.js';
import { HeapError, invalid, show } from '../contract/errors.js';
import type { HeapOptions } from '../contract/options.js';
import type { Root } from '../contract/value.js';
import { Heap, INTERNALS, type Internals } from '../heap.js';
import type { ClassInfo } from '../metadata/class-table.js';
import type { HeapSpace } from '../space/heap-space.js';
import { type CheckedImage, checkImage } from './check.js';
import {
  BUILTIN_ORDER,
  checkRecord,
  EXTERNALS_RECORD,
  FIRST_DEFINED,
  FLAG_BITS,
  HAS_ID,
  IS_FROZEN,
  isRawKind,
  WORD_RANGE,
  wordsForBytes,
} from './format.js';

/**
 * What {@link loadImage} returns.
 *
 * @category Images
 */
export interface LoadedImage {
  /** The new heap. */
  readonly heap: Heap;
  /** A Root for each name that was given to {@link saveImage}. */
  readonly roots: Record<string, Root>;
  /**
   * Every class that the saved heap had defined, used or not, in the order of definition. Names may repeat, as they
   * often do after {@link migrate}, and `findLast` then finds the newest.
   */
  readonly classes: HeapClass[];
}

/**
 * The options of {@link loadImage}: those of the new heap, and the values for its externals.
 *
 * @category Images
 */
export interface LoadImageOptions extends HeapOptions {
  /**
   * The JavaScript values for the image's externals, under the same names as in {@link SaveImageOptions.externals}. By
   * default there are none. If the image needs a name that is missing, `loadImage` throws `INVALID_ARGUMENT` and says
   * which.
   */
  readonly externals?: Readonly<Record<string, unknown>> | undefined;
}

/**
 * Makes a new heap from an image that {@link saveImage} returned, in this release or an earlier one. `collector` need
 * not be the strategy that saved it. Never collects any other heap.
 *
 * Every byte is checked before the heap is made. If the bytes are not a whole, valid image, the call throws `BAD_IMAGE`
 * and says what is wrong. If the objects do not fit in `maxBytes`, it throws `OUT_OF_MEMORY`.
 *
 * Loading takes time and memory in proportion to the size of the image. The exception is an image in which many roots
 * have names of over 16,383 characters, because V8 is slow to use those as property names.
 *
 * @category Images
 */
export function loadImage(bytes: Uint8Array, collector: Collector, options: LoadImageOptions = {}): LoadedImage {
  if (!(ArrayBuffer.isView(bytes) && bytes.BYTES_PER_ELEMENT === 1)) throw invalid('the image as a Uint8Array', bytes);
  // Another thread could change shared bytes between the check and their use.
  const image = checkImage(bytes.buffer instanceof ArrayBuffer ? bytes : new Uint8Array(bytes));
  // Anything but an object with that option is passed on as it is, for the heap to check.
  const hasOption = typeof options === 'object' && options !== null && 'externals' in options;
  const { externals = {}, ...settings }: LoadImageOptions = hasOption ? options : {};
  checkRecord(externals, EXTERNALS_RECORD);
  const things = image.things.map(([name, bytes]) => {
    if (Object.hasOwn(externals, name)) return { value: externals[name], bytes };
    throw new HeapError(
      'INVALID_ARGUMENT',
      `The image holds the external ${show(name)}. Give its value in the option externals.`,
    );
  });
  const heap = new Heap(collector, hasOption ? settings : options);
  const classes: HeapClass[] = [];
  for (const { name, proxy, fields, superclass: index } of image.classes) {
    const superclass = index === undefined ? undefined : classes[index];
    classes.push(heap.defineClass(name, { proxy, superclass, fields: fields.slice(superclass?.fields.length) }));
  }
  const builder = new Builder(heap[INTERNALS], image, classes as ClassInfo[], things);
  builder.build();
  const { codec } = heap[INTERNALS];
  const roots = image.roots.map(([name, word]) => [name, heap.root(codec.fromWord(builder.decode(word)), name)]);
  return { heap, roots: Object.fromEntries(roots), classes };
}

/** Makes room once, and then lays the objects out with no collection. Tables file their entries at their first use. */
class Builder {
  private readonly space: HeapSpace;
  /** By number in the image. */
  private readonly classes: readonly ClassInfo[];
  private readonly references: Int32Array;
  /** For each of `things`, the object that it is filed under. */
  private holders: readonly Reference[] = [];
  /** The class, the length and the start of the body of the record that was last read. */
  private cls!: ClassInfo;
  private length = 0;
  private body = 0;

  constructor(
    private readonly internals: Internals,
    private readonly image: CheckedImage,
    defined: readonly ClassInfo[],
    private readonly things: readonly Thing[],
  ) {
    this.space = internals.codec.space;
    const { builtins } = this.space.classes;
    this.classes = Array.from(
      { length: FIRST_DEFINED },
      (_, number) => builtins[BUILTIN_ORDER[number] ?? 'Nil'],
    ).concat(defined);
    this.references = new Int32Array(image.objects.length);
  }

  build(): void {
    const { space, image } = this;
    let words = this.things.length * (HEADER_WORDS + (space.collector.direct ? 0 : 1));
    for (const record of image.objects) words += this.wordsFor(record);
    // Room always includes a spare word for a handle. The last object takes it, so a heap that was full still loads.
    if (words > 0 && !space.collector.direct) words--;
    this.internals.allocator.fillEmptyHeap(words, () => {
      space.ids.next = image.nextId;
      this.holders = this.things.map((thing) => {
        const holder = this.place(space.classes.parts.Thing, 0);
        this.internals.externals.file(space.addressOf(holder), thing);
        return holder;
      });
      for (let number = 0; number < image.objects.length; number++)
        this.references[number] = this.create(image.objects[number]);
      for (let number = 0; number < image.objects.length; number++)
        this.fill(image.objects[number], this.references[number] as Reference);
    });
  }

  decode(word: number): Word {
    return (isReference(word) ? this.references[indexOf(word)] : word) as Word;
  }

  private read(record: number): void {
    const { words } = this.image;
    this.cls = this.classes[words[record] >>> FLAG_BITS];
    this.body = record + (words[record] & HAS_ID ? 4 : 2);
    this.length = words[this.body - 1] >>> 0;
  }

  /** The words that a record's object will take, including its parts and their handles. */
  private wordsFor(record: number): number {
    this.read(record);
    const { cls, length } = this;
    const { parts, builtins } = this.space.classes;
    const handle = this.space.collector.direct ? 0 : 1;
    if (!cls.isOpaque) return sizeFor(cls.header, length) + handle;
    const own = sizeFor(cls.header, cls.kind === 'list' ? LIST_SLOTS : 1) + handle;
    if (length === 0 || cls.kind === 'external') return own;
    const part =
      sizeFor(parts.Items.header, cls.kind === 'list' ? length : lengthFor(capacityFor(length / 2))) + handle;
    return own + part + (cls === builtins.WeakTable ? (length / 2) * (HEADER_WORDS + WEAK_ENTRY_SLOTS + handle) : 0);
  }

  private place(cls: ClassInfo, length: number): Reference {
    const { arena, collector } = this.space;
    const address = arena.claim(sizeFor(cls.header, length));
    writeHeader(arena.words, address, cls.header, length);
    return collector.adopt(address);
  }

  private slotsOf(reference: Reference): number {
    const { arena } = this.space;
    const address = arena.addressOf(reference);
    return bodyOf(arena.words, address);
  }

  private create(record: number): Reference {
    this.read(record);
    const { cls, space } = this;
    const { words } = this.image;
    const reference = this.place(cls, cls.isOpaque ? (cls.kind === 'list' ? LIST_SLOTS : 1) : this.length);
    const address = space.addressOf(reference);
    if (words[record] & IS_FROZEN) space.words[address] = withFrozen(space.words[address]);
    if (words[record] & HAS_ID)
      space.ids.store(space.words, address, (words[record + 1] >>> 0) + words[record + 2] * WORD_RANGE);
    return reference;
  }

  private fill(record: number, reference: Reference): void {
    this.read(record);
    const { cls, length, body: from } = this;
    const { words } = this.space.arena;
    const body = this.slotsOf(reference);
    if (isRawKind(cls.kind)) {
      for (let offset = wordsForBytes(length) - 1; offset >= 0; offset--)
        words[body + offset] = this.image.words[from + offset];
      if (cls.kind === 'symbol') this.internals.strings.register(reference);
    } else if (!cls.isOpaque) {
      this.copySlots(from, body, length);
    } else if (cls.kind === 'external') {
      words[body] = this.holders[this.image.words[from]];
    } else if (cls.kind === 'table') {
      words[body] =
        length === 0 ? NIL_WORD : this.entriesFor(from, length / 2, cls === this.space.classes.builtins.WeakTable);
    } else {
      words[body + SIZE] = intWord(length);
      if (length === 0) return;
      words[body + ITEMS] = this.place(this.space.classes.parts.Items, length);
      this.copySlots(from, this.slotsOf(words[body + ITEMS] as Reference), length);
    }
  }

  private entriesFor(from: number, count: number, isWeak: boolean): Reference {
    const { words, classes } = this.space;
    const entries = this.place(classes.parts.Entries, lengthFor(capacityFor(count)));
    const body = this.slotsOf(entries);
    words[body + COUNT] = intWord(count);
    words[body + USED] = intWord(count);
    for (let index = 0; index < count; index++) {
      let pair = body + offsetOf(index);
      words[pair + HASH] = intWord(0);
      if (isWeak) {
        words[pair] = this.place(classes.parts.WeakEntry, WEAK_ENTRY_SLOTS);
        pair = this.slotsOf(words[pair] as Reference);
        words[pair + ALIVE] = TRUE_WORD;
      }
      this.copySlots(from + 2 * index, pair, 2);
    }
    return entries;
  }

  private copySlots(from: number, to: number, count: number): void {
    const { words } = this.space.arena;
    for (let slot = 0; slot < count; slot++) words[to + slot] = this.decode(this.image.words[from + slot]);
  }
}
