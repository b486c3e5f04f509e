import type { Allocator } from '../allocation/allocator.js';
import { bodyOf } from '../bits/header.js';
import { type Address, intOf, intWord, NIL_WORD, type Word } from '../bits/word.js';
import { HeapError } from '../contract/errors.js';
import { checkOptionNames, flagFrom } from '../contract/options.js';
import { type Operand, TRUE, type Value } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import type { Factory } from '../objects/factory.js';
import { addressOfKind } from '../objects/object-errors.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';
import {
  bucketOf,
  COUNT,
  capacityFor,
  ENTRY_WORDS,
  Entries,
  HALF_RANGE,
  HASH,
  highWordFor,
  KEY,
  lengthFor,
  NEXT,
  offsetOf,
  READ_HIGH,
  USED,
  VALUE,
  WEAK_ENTRY_SLOTS,
} from './entries.js';
import { Refiler } from './refiling.js';
import type { TableViewer } from './table-viewer.js';
import {
  announceWrites,
  checkUnfrozen,
  hasRoomToShrink,
  holding,
  isFarTooLarge,
  isOutOfMemory,
  storeSlot,
} from './writes.js';

/** A table that is less full than this closes its gaps instead of growing. The insertions that fill them pay for that. */
const MOST_LOAD = 3 / 4;

/** Settings for `tables.create`. */
export interface TableOptions {
  /** Whether each entry is an ephemeron, which lasts only while something else holds its key. Default: false. */
  readonly weak?: boolean | undefined;
}

/**
 * Hash tables in the arena, keyed by identity, in order of insertion. After any become, a key as it now is finds its
 * entry. If a forward merges two keys, the entry that was inserted first stays.
 */
export interface Tables {
  /** A new, empty table. May collect. */
  create(options?: TableOptions): Value;
  /** The value for a key, or undefined if there is no entry. Never collects. */
  get(table: Operand, key: Operand): Value | undefined;
  /** Adds an entry, or changes the value of one, which keeps its place. May collect. */
  set(table: Operand, key: Operand, value: Operand): void;
  /** Removes an entry, and returns whether there was one. Never collects. */
  delete(table: Operand, key: Operand): boolean;
  /** How many entries there are. A weak table counts them afresh after each collection. Never collects. */
  size(table: Operand): number;
  /** A new array of the keys, in order. May collect. */
  keys(table: Operand): Value;
  /**
   * The key that was inserted after `key`, or the oldest key if none is given; undefined at the end. `key` must be in the
   * table, so a loop that deletes fetches the next key first. It takes amortised constant time. Never collects.
   */
  next(table: Operand, key?: Operand): Value | undefined;
}

export class HeapTables implements Tables {
  private readonly space: HeapSpace;
  private readonly arena: Arena;
  private readonly refiler: Refiler;
  /** Those of the call in progress. */
  private readonly entries: Entries;

  constructor(
    private readonly codec: ValueCodec,
    private readonly factory: Factory,
    private readonly allocator: Allocator,
    private readonly viewer: TableViewer,
  ) {
    this.space = codec.space;
    this.arena = codec.space.arena;
    this.refiler = new Refiler(this.space);
    this.entries = new Entries(this.space);
  }

  create(options?: TableOptions): Value {
    if (options !== undefined) checkOptionNames(options, ['weak']);
    const { Table, WeakTable } = this.space.classes.builtins;
    return this.factory.withSlots(flagFrom(options?.weak, 'weak') ? WeakTable : Table, 1);
  }

  get(table: Operand, key: Operand): Value | undefined {
    const entry = this.find(addressOfKind(this.codec, table, 'table'), this.codec.wordOf(key));
    if (entry === 0) return undefined;
    const { entries } = this;
    return this.codec.fromWord(this.space.barrier.readSlot(entries.holderOf(entry), entries.positionOf(entry) + VALUE));
  }

  set(table: Operand, key: Operand, value: Operand): void {
    const { codec, entries, space } = this;
    if (space.atomic.mustDeferListenerErrors) {
      space.atomic.run(this.set.bind(this, table, key, value));
      return;
    }
    const address = addressOfKind(codec, table, 'table');
    const keyWord = codec.wordOf(key);
    const valueWord = codec.wordOf(value);
    checkUnfrozen(space, address);
    const entry = this.find(address, keyWord);
    if (entry !== 0) storeSlot(space, entries.holderOf(entry), (entries.isWeak ? 0 : entry) + VALUE, valueWord);
    else if (entries.isWeak || !this.fits(address)) this.addSlowly(table, key, value);
    else this.append(this.refiler.hashOfKey(keyWord), keyWord, valueWord);
  }

  delete(table: Operand, key: Operand): boolean {
    const { atomic } = this.space;
    if (atomic.mustDeferListenerErrors) return atomic.run(this.delete.bind(this, table, key));
    const address = addressOfKind(this.codec, table, 'table');
    const word = this.codec.wordOf(key);
    checkUnfrozen(this.space, address);
    const entry = this.find(address, word);
    if (entry !== 0) this.entries.remove(entry);
    return entry !== 0;
  }

  size(table: Operand): number {
    return this.sizeAt(addressOfKind(this.codec, table, 'table'));
  }

  keys(table: Operand): Value {
    const { entries, codec } = this;
    const address = addressOfKind(codec, table, 'table');
    // This brings the table up to date, and leaves its entries open.
    this.sizeAt(address);
    const keys: Value[] = [];
    for (const slot of this.viewer.view(address).slots)
      keys.push(codec.fromWord(entries.load(offsetOf(slot >> 1), KEY)));
    return this.factory.array(keys);
  }

  next(table: Operand, key?: Operand): Value | undefined {
    const { codec, entries, space } = this;
    if (space.atomic.mustDeferListenerErrors) return space.atomic.run(this.next.bind(this, table, key));
    const address = addressOfKind(codec, table, 'table');
    const previous = this.find(address, key === undefined ? NIL_WORD : codec.wordOf(key));
    if (key !== undefined && previous === 0) {
      throw new HeapError(
        'INVALID_ARGUMENT',
        'tables.next was given a key that is not in the table. A loop that deletes a key must fetch the next key first.',
      );
    }
    if (!entries.open(address)) return undefined;
    const end = offsetOf(entries.int(USED));
    for (let entry = entries.pastGap(key === undefined ? offsetOf(0) : previous + ENTRY_WORDS); entry < end; ) {
      if (entries.isLive(entry)) return codec.fromWord(entries.load(entry, KEY));
      const following = entries.pastGap(entry + ENTRY_WORDS);
      // The collector has cleared this entry. It is removed now, so that no later call has to step over it.
      if (!entries.isSaved) {
        this.viewer.forget(entries.address);
        entries.remove(entry);
      }
      entry = following;
    }
    return undefined;
  }

  private sizeAt(table: Address): number {
    if (!this.entries.open(table)) return 0;
    if (this.entries.isSaved) return this.viewer.view(table, 0).size;
    this.refiler.purge(this.entries);
    return this.entries.int(COUNT);
  }

  /** Opens a table's entries, and returns the offset of the key's, or 0. */
  private find(table: Address, key: Word): number {
    const { entries } = this;
    if (!entries.open(table)) return 0;
    this.refiler.catchUp(entries);
    const entry = entries.lookUp(key);
    this.refiler.scatterIfCrowded(entries);
    return entry;
  }

  /** Whether its entries have room for another, and not far too much. */
  private fits(table: Address): boolean {
    const { entries } = this;
    const { words } = this.arena;
    if (words[bodyOf(words, table)] === NIL_WORD) return false;
    return entries.int(USED) < entries.capacity && !this.shouldShrink(entries.capacity, entries.int(COUNT));
  }

  private shouldShrink(capacity: number, count: number): boolean {
    return isFarTooLarge(capacity, count) && hasRoomToShrink(this.space, lengthFor(capacityFor(2 * count)));
  }

  /** Allocates first, so that running out of memory changes nothing. */
  private addSlowly(table: Operand, key: Operand, value: Operand): void {
    const { codec, entries, space } = this;
    const { isWeak } = entries;
    holding(codec, [table, key, value], (current) => {
      if (!this.fits(codec.addressOf(current(0)))) this.makeRoom(current);
      const { WeakEntry } = space.classes.parts;
      const first = isWeak
        ? this.factory.withSlots(WeakEntry, WEAK_ENTRY_SLOTS, [current(1), current(2), TRUE])
        : current(1);
      entries.open(codec.addressOf(current(0)));
      const hash = this.refiler.hashOfKey(codec.wordOf(current(1)));
      this.append(hash, codec.wordOf(first), isWeak ? NIL_WORD : codec.wordOf(current(2)));
    });
  }

  /** Closes the gaps, and moves the entries to a smaller or a larger object if that is worth it and there is room. */
  private makeRoom(current: (index: number) => Value): void {
    const { codec, entries } = this;
    const size = (): number => this.sizeAt(codec.addressOf(current(0)));
    const capacity = entries.open(codec.addressOf(current(0))) ? entries.capacity : 0;
    const isCrowded = (): boolean => size() >= MOST_LOAD * capacity;
    const wanted = (): number => capacityFor(isCrowded() ? 2 * capacity : 2 * size());
    // Dead keys count until a collection finds them. Growing for those would put collections off, and so feed on itself.
    if (entries.isWeak && isCrowded()) this.allocator.collectRatherThanTake(lengthFor(wanted()));
    try {
      if (isCrowded() || this.shouldShrink(capacity, size())) {
        this.resize(current, wanted());
        return;
      }
    } catch (error) {
      // Asking for the size also opens the entries again, wherever the collection has left them.
      if (!isOutOfMemory(error) || size() === capacity) throw error;
    }
    this.refiler.pack(entries);
  }

  private resize(current: (index: number) => Value, capacity: number): void {
    const { codec, entries, space } = this;
    space.lostKeys.noteCapacity(capacity);
    const resized = this.factory.create(space.classes.parts.Entries, lengthFor(capacity), (body) => {
      const { words } = space;
      const used = entries.open(codec.addressOf(current(0))) ? entries.int(USED) : 0;
      const salt = used === 0 ? 0 : entries.salt;
      let count = 0;
      for (
        let from = entries.body + offsetOf(0), end = entries.body + offsetOf(used);
        from < end;
        from += ENTRY_WORDS
      ) {
        const hash = words[from + HASH];
        if (hash === NIL_WORD) continue;
        const [to, bucket] = [offsetOf(count++), body + bucketOf(hash, capacity, salt)];
        for (let part = KEY; part <= HASH; part++) words[body + to + part] = words[from + part];
        words[body + to + NEXT] = words[bucket];
        words[bucket] = intWord(to);
      }
      const { end } = space.lostKeys;
      words.set([count, count, end % HALF_RANGE].map(intWord), body + COUNT);
      words[body + READ_HIGH] = highWordFor(end, salt);
    });
    storeSlot(space, codec.addressOf(current(0)), 0, resized);
  }

  /** All its calls come before its stores. */
  private append(hash: Word, first: Word, second: Word): void {
    const { entries, space } = this;
    const { words } = this.arena;
    const { body } = entries;
    const used = entries.int(USED);
    const entry = offsetOf(used);
    const bucket = entries.bucketOf(hash);
    space.generations.noteWrite(body + entry + KEY, first);
    space.generations.noteWrite(body + entry + VALUE, second);
    words[body + entry + KEY] = first;
    words[body + entry + VALUE] = second;
    words[body + entry + HASH] = hash;
    words[body + entry + NEXT] = words[body + bucket];
    words[body + bucket] = intWord(entry);
    words[body + USED] = intWord(used + 1);
    words[body + COUNT] = intWord(intOf(words[body + COUNT]) + 1);
    if (space.listeners.onStep !== undefined)
      announceWrites(space, entries.address, [
        entry + KEY,
        entry + VALUE,
        entry + HASH,
        entry + NEXT,
        bucket,
        USED,
        COUNT,
      ]);
  }
}
