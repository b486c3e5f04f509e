import { BYTES_PER_WORD, bodyOf, classIndexOf, isFrozen, isRaw, lengthOf } from '../bits/header.js';
import { type Address, isReference, NIL_WORD, referenceTo, type Word } from '../bits/word.js';
import type { Thing } from '../collections/externals.js';
import { HeapError, invalid } from '../contract/errors.js';
import { checkOptionNames } from '../contract/options.js';
import type { Operand } from '../contract/value.js';
import { Census } from '../diagnostics/census.js';
import { pathTo } from '../diagnostics/path.js';
import { Heap, INTERNALS, type Internals } from '../heap.js';
import { doubled } from '../memory/word-list.js';
import type { ClassInfo } from '../metadata/class-table.js';
import { describe } from '../objects/object-errors.js';
import type { HeapSpace } from '../space/heap-space.js';
import { checksumOf } from './checksum.js';
import {
  BUILTIN_ORDER,
  checkRecord,
  EXTERNALS_RECORD,
  FIRST_DEFINED,
  FLAG_BITS,
  HAS_ID,
  IMAGE_VERSION,
  IS_FROZEN,
  MAGIC,
  MOST_ID,
  MOST_NAMES,
  PREFIX_WORDS,
  WORD_RANGE,
  wordsForBytes,
} from './format.js';

/**
 * The options of {@link saveImage}.
 *
 * @category Images
 */
export interface SaveImageOptions {
  /**
   * Names for the JavaScript values that externals hold, such as `{ sqrt: Math.sqrt }`. By default there are none.
   *
   * An image cannot hold a JavaScript value, so it holds the value's name, along with {@link ExternalOptions.bytes}. If
   * a value has two names, the first is used. If it has none, `saveImage` throws `OWNS_RESOURCE` and gives the path
   * from a root to the external.
   */
  readonly externals?: Readonly<Record<string, unknown>> | undefined;
}

/**
 * Returns an *image* of a heap: the bytes from which {@link loadImage} can make it again. `roots` is a record of named
 * Values or Roots, such as `{ globals }`. Never collects.
 *
 * The image holds all that `roots` reach, and every class that the heap has defined. It keeps ids, sharing, cycles,
 * symbols, the order of tables, and which objects are frozen or weak. A new object in the loaded heap never gets an old
 * id. Objects that are only weakly held are left out, as if they had been collected, and the heap's options are not
 * saved. The bytes are the same under every strategy.
 *
 * Throws `OWNS_RESOURCE` if an object has a finalizer or is pinned. It also refuses what `loadImage` could not open:
 * more than 2^24 roots (`INVALID_ARGUMENT`), or a heap whose ids have reached 2^52 (`OUT_OF_MEMORY`).
 *
 * @category Images
 */
export function saveImage(
  heap: Heap,
  roots: Readonly<Record<string, Operand>>,
  options: SaveImageOptions = {},
): Uint8Array {
  if (!(heap instanceof Heap)) throw invalid('a Heap', heap);
  checkRecord(roots, 'a record of named Values or Roots, such as { globals }');
  checkOptionNames(options, ['externals']);
  const { externals = {} } = options;
  checkRecord(externals, EXTERNALS_RECORD);
  // Of two names for one value, the first is used.
  const names = new Map(
    Object.entries(externals)
      .reverse()
      .map(([name, value]) => [value, name]),
  );
  const named = Object.entries(roots);
  if (named.length > MOST_NAMES) throw invalid(`at most ${MOST_NAMES} roots`, named.length);
  return heap[INTERNALS].atomic.run(() => new ImageWriter(heap[INTERNALS]).write(named, names));
}

class ImageWriter {
  private readonly space: HeapSpace;
  private readonly census: Census;
  /** By a class's index in the heap, its number in the image. */
  private readonly classNumbers: number[] = [];
  /** What the externals hold, numbered in the order of first meeting. */
  private readonly things = new Map<Thing, number>();
  private out: Int32Array = new Int32Array(1024);
  private at = 0;

  constructor(private readonly internals: Internals) {
    this.space = internals.codec.space;
    this.census = new Census(this.space, internals.contents);
  }

  write(named: readonly (readonly [string, Operand])[], names: ReadonlyMap<unknown, string>): Uint8Array {
    const { census, space, things } = this;
    const rootWords = named.map(([, operand]) => this.internals.codec.wordOf(operand));
    for (const word of rootWords) census.add(word);
    census.trace();
    if (space.ids.next > MOST_ID)
      throw new HeapError(
        'OUT_OF_MEMORY',
        `An image holds ids below ${MOST_ID}, and this heap has issued larger ones. Copy its data into a new heap.`,
      );
    const unnamed = this.findThings(names);
    if (unnamed !== undefined) {
      const from = named.map(([name], index) => [(): string => name, rootWords[index]] as const);
      throw new HeapError(
        'OWNS_RESOURCE',
        `An image cannot hold the external at ${pathTo(space, this.internals.contents, unnamed, from)}, since its JavaScript value has no name. Give it one in the option externals.`,
      );
    }
    this.put(...MAGIC, things.size > 0 ? IMAGE_VERSION : 1, 0);
    this.putWide(space.ids.next);
    this.writeClasses();
    this.put(named.length);
    for (const [index, [name]] of named.entries()) {
      this.putText(name);
      this.put(this.encode(rootWords[index]));
    }
    if (things.size > 0) this.put(things.size);
    for (const { value, bytes } of things.keys()) {
      this.putText(names.get(value) as string);
      this.putWide(bytes);
    }
    this.put(census.objects.size);
    for (let number = 0; number < census.objects.size; number++)
      this.writeObject(census.objects.words[number] as Address);
    this.out[PREFIX_WORDS - 1] = this.at + 1;
    this.put(checksumOf(this.out, this.at));
    return new Uint8Array(this.out.buffer.slice(0, this.at * BYTES_PER_WORD));
  }

  /** Numbers what the externals hold. Returns the first external whose value has no name. */
  private findThings(names: ReadonlyMap<unknown, string>): Address | undefined {
    const { externals } = this.internals;
    const { objects } = this.census;
    for (let number = 0; externals.size > 0 && number < objects.size; number++) {
      const address = objects.words[number] as Address;
      if (this.space.classAt(address).kind !== 'external') continue;
      const thing = externals.thingAt(address);
      if (!names.has(thing.value)) return address;
      if (!this.things.has(thing)) this.things.set(thing, this.things.size);
    }
    return undefined;
  }

  private writeClasses(): void {
    const { builtins, all } = this.space.classes;
    const numberOf = ({ header }: ClassInfo): number => this.classNumbers[classIndexOf(header)];
    const defined = all.filter(({ kind }) => kind === 'fields');
    for (const [number, name] of BUILTIN_ORDER.entries())
      this.classNumbers[classIndexOf(builtins[name].header)] = number;
    this.put(defined.length);
    for (const [index, cls] of defined.entries()) {
      this.classNumbers[classIndexOf(cls.header)] = FIRST_DEFINED + index;
      this.putText(cls.name);
      this.put(cls.superclass === undefined ? 0 : numberOf(cls.superclass), Number(cls.proxy), cls.fieldCount);
      for (const field of cls.fields) this.putText(field);
    }
  }

  private writeObject(address: Address): void {
    const { census, space } = this;
    const { words } = space.arena;
    const header = words[address];
    const cls = space.classes.ofHeader(header);
    const id = space.idAt(address);
    const length = isRaw(header) ? lengthOf(words, address) : census.lengthOf(address);
    this.checkOwnsNothing(address);
    this.reserve(5 + (isRaw(header) ? wordsForBytes(length) : length));
    const { out } = this;
    out[this.at++] =
      (this.classNumbers[classIndexOf(header)] << FLAG_BITS) |
      (id === 0 ? 0 : HAS_ID) |
      (isFrozen(header) ? IS_FROZEN : 0);
    if (id !== 0) this.putWide(id);
    const lengthAt = this.at++;
    if (isRaw(header)) {
      for (let from = bodyOf(words, address), end = from + wordsForBytes(length); from < end; from++)
        out[this.at++] = words[from];
    } else if (cls.kind === 'external') {
      out[this.at++] = this.things.get(this.internals.externals.thingAt(address)) as number;
    } else if (cls === space.classes.builtins.WeakTable || cls.kind === 'ephemeron') {
      for (let slot = 0; slot < length; slot += 2) this.writeEphemeron(address, slot, cls.kind === 'ephemeron');
    } else {
      for (let slot = 0; slot < length; slot++) out[this.at++] = this.encode(census.load(address, slot));
    }
    out[lengthAt] = isRaw(header) ? length : this.at - lengthAt - 1;
  }

  /** If its key is dead, an ephemeron is emptied, and an entry left out. */
  private writeEphemeron(address: Address, slot: number, keepsPlace: boolean): void {
    const { census, out } = this;
    const isDead = census.isDead(census.load(address, slot));
    for (let part = 0; part < 2 && (keepsPlace || !isDead); part++)
      out[this.at++] = isDead ? NIL_WORD : this.encode(census.load(address, slot + part));
  }

  private checkOwnsNothing(address: Address): void {
    const { pins } = this.space.roots;
    const isPinned = pins.size > 0 && pins.get(address) !== undefined;
    if (!isPinned && !this.internals.finalizers.has(address)) return;
    const [problem, cure] = isPinned
      ? ['is pinned', 'Release its pins first']
      : ['has a finalizer', 'Close its resource and cancel the finalizer first'];
    throw new HeapError(
      'OWNS_RESOURCE',
      `An image cannot hold ${describe(this.space, address)}, which ${problem}. ${cure}.`,
    );
  }

  private encode(word: Word): number {
    if (!isReference(word)) return word;
    const number = this.census.numberAt(this.space.arena.addressOf(word));
    return number < 0 ? NIL_WORD : referenceTo(number);
  }

  private put(...words: number[]): void {
    this.reserve(words.length);
    for (const word of words) this.out[this.at++] = word;
  }

  private putWide(number: number): void {
    this.reserve(2);
    this.out[this.at++] = number;
    this.out[this.at++] = number / WORD_RANGE;
  }

  private putText(text: string): void {
    this.put(text.length);
    for (let unit = 0; unit < text.length; unit += 2)
      this.put(text.charCodeAt(unit) | (text.charCodeAt(unit + 1) << 16));
  }

  private reserve(words: number): void {
    while (this.at + words > this.out.length) this.out = doubled(this.out);
  }
}
