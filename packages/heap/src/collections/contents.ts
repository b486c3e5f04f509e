import { copyWords } from '../bits/copy-words.js';
import { bodyOf, lengthOf } from '../bits/header.js';
import { type Address, intOf, isReference, NIL_WORD, type Reference, type Word } from '../bits/word.js';
import { NIL, type Value } from '../contract/value.js';
import type { Factory } from '../objects/factory.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';
import { capacityFor, Entries, KEY, lengthFor, offsetOf, PURGED, READ_HIGH, SAVED, USED, VALUE } from './entries.js';
import { SIZE } from './lists.js';
import { Refiler } from './refiling.js';
import { TableViewer } from './table-viewer.js';
import { holding, storeSlot } from './writes.js';

/**
 * Presents a list or a table as a row of slots, for the code that copies, shows and saves whole graphs. A list's slots
 * are its items, and a table's are each key and then its value. An entry keeps its place in the row until the program
 * next uses the table. Only `copy` allocates.
 */
export class Contents {
  readonly tables: TableViewer;
  private readonly space: HeapSpace;
  private readonly entries: Entries;
  private readonly refiler: Refiler;

  constructor(
    private readonly codec: ValueCodec,
    private readonly factory: Factory,
  ) {
    this.space = codec.space;
    this.entries = new Entries(this.space);
    this.tables = new TableViewer(this.space);
    this.refiler = new Refiler(this.space);
  }

  /** Drops a table's merged, dead and removed entries. A call that only looks must use `tables` instead. */
  closeGaps(address: Address): void {
    if (this.isTable(address) && this.entries.open(address) && !this.entries.isSaved) this.refiler.pack(this.entries);
  }

  lengthOf(address: Address): number {
    const { words } = this.space;
    if (this.isTable(address)) return this.entries.open(address) ? 2 * this.entries.int(USED) : 0;
    return this.space.classAt(address).kind === 'list' ? intOf(words[bodyOf(words, address) + SIZE]) : 0;
  }

  /** An entry that has gone reads as `NIL`. */
  load(address: Address, slot: number): Word {
    const { entries, space } = this;
    if (!this.isTable(address)) {
      const items = this.partOf(address) as Address;
      return space.loadSlot(items, bodyOf(space.words, items) + slot);
    }
    entries.open(address);
    return entries.isLive(offsetOf(slot >> 1))
      ? entries.load(offsetOf(slot >> 1), slot % 2 === 0 ? KEY : VALUE)
      : NIL_WORD;
  }

  /** Ignores a removed entry. After a store into a key, the table refiles every entry at its next use. */
  store(address: Address, slot: number, word: Word): void {
    const { entries, space } = this;
    if (!this.isTable(address)) {
      storeSlot(space, this.partOf(address) as Address, slot, word);
      return;
    }
    const entry = offsetOf(slot >> 1);
    entries.open(address);
    if (!entries.isLive(entry)) return;
    if (slot % 2 === KEY) storeSlot(space, entries.address, READ_HIGH, NIL_WORD);
    storeSlot(space, entries.holderOf(entry), (entries.isWeak ? 0 : entry) + (slot % 2), word);
  }

  /**
   * Marks a transaction's copy of a table, so that its entries keep their places even if a program finds it with
   * `instances` and uses it. The caller must also freeze it.
   */
  markSaved(table: Address): void {
    if (this.entries.open(table)) storeSlot(this.space, this.entries.address, PURGED, SAVED);
  }

  private unmarkSaved(address: Address): void {
    const { entries } = this;
    if (this.isTable(address) && entries.open(address) && entries.isSaved)
      storeSlot(this.space, entries.address, PURGED, NIL_WORD);
  }

  /** Moves the contents of `donor` into an opaque object of the same class. The donor must not be used again. */
  adopt(address: Address, donor: Address): void {
    const { space } = this;
    for (let slot = 0; slot < lengthOf(space.words, address); slot++)
      storeSlot(space, address, slot, space.words[bodyOf(space.words, donor) + slot] as Word);
    this.unmarkSaved(address);
  }

  /** The object inside an opaque one, if it has one yet. */
  partOf(address: Address): Address | undefined {
    const { words } = this.space;
    const word = words[bodyOf(words, address)];
    return isReference(word) ? this.space.addressOf(word) : undefined;
  }

  /** A copy of a table or a list, with parts of its own. May collect. */
  copy(original: Reference): Reference {
    const { codec, entries, factory, space } = this;
    const at = (value: Value): Address => codec.addressOf(value);
    const copyOf = (word: number): Value => codec.fromWord(factory.copy(word as Reference));
    return holding(codec, [codec.fromWord(original)], (source) => {
      return holding(codec, [this.copyOfPart(at(source(0)))], (part) => {
        const isWeak = this.isTable(at(source(0))) && entries.open(at(source(0))) && entries.isWeak;
        for (let index = 0, used = isWeak ? entries.int(USED) : 0; index < used; index++) {
          const word = space.words[bodyOf(space.words, at(part(0))) + offsetOf(index)];
          const entry = isReference(word) ? codec.wordOf(copyOf(word)) : NIL_WORD;
          storeSlot(space, at(part(0)), offsetOf(index), entry);
        }
        const copy = factory.copy(codec.referenceOf(source(0)));
        storeSlot(space, space.addressOf(copy), 0, codec.wordOf(part(0)));
        this.unmarkSaved(space.addressOf(copy));
        return copy;
      });
    });
  }

  /** Copies the object inside a table or a list, at the least size that will do. Entries keep their places. */
  private copyOfPart(owner: Address): Value {
    const { codec, factory, space } = this;
    const used = this.lengthOf(owner);
    if (used === 0) return NIL;
    const isTable = this.isTable(owner);
    const part = codec.fromWord(space.words[bodyOf(space.words, owner)] as Word);
    const length = isTable ? lengthFor(capacityFor(used / 2)) : used;
    const isWhole = length === lengthOf(space.words, codec.addressOf(part));
    const copy = factory.createFrom(
      isTable ? space.classes.parts.Entries : space.classes.parts.Items,
      length,
      [part],
      (body, [source]) => {
        const { words } = space;
        copyWords(words, bodyOf(words, source), body, isTable && !isWhole ? offsetOf(used / 2) : length);
        if (isTable && !isWhole) words[body + READ_HIGH] = NIL_WORD;
      },
    );
    return codec.fromWord(copy);
  }

  private isTable(address: Address): boolean {
    return this.space.classAt(address).kind === 'table';
  }
}
