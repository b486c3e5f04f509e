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

/**
 * The options of {@link Tables.create}.
 *
 * @category Tables, lists and strings
 */
export interface TableOptions {
  /**
   * Whether each entry lasts only while something else holds its key, like an {@link Heap.ephemeron | ephemeron}. The
   * default is false. Before a weak table grows large, it makes a collection, so that it does not grow to hold dead
   * keys.
   *
   * Take care with symbols as weak keys. A symbol that nothing holds is collected, and its entry goes with it, even
   * though the program can spell the same name again. So use a strong table for keys that are names, or hold each
   * symbol for as long as its entry should last.
   */
  readonly weak?: boolean | undefined;
}

/**
 * The calls of {@link Heap.tables}. A table is a hash table that keeps its entries in the order of insertion. Look-up
 * and insertion take amortised constant time.
 *
 * A table lives in the arena. Like any object, it can be cloned, frozen, rolled back, saved in an image or made to
 * become another. A table that is less than an eighth full shrinks when an entry is next added, if the heap has room
 * for the smaller copy.
 *
 * ### Keys
 *
 * Any Value can be a key, and keys are compared by identity. So two strings with the same text are two keys, and so are
 * two floats with the same number. For keys that are text, use symbols, from {@link Heap.symbol} or
 * {@link Strings.intern}. An object is given an id when it is first used as a key.
 *
 * A guest program could choose keys that collide. So when more than 32 keys share a bucket, the table mixes a salt into
 * its hashes. The salt is random unless the heap has a listener, since a trace must be the same at every run.
 *
 * ### Tables and become
 *
 * You never need to rehash a table. A become, replace or rollback changes the keys in a table as it does any other
 * references, and each key still finds its entry. A swap costs tables nothing, and neither does a forward of an object
 * that was never a key. A forward of a key costs each table one look-up, at the table's next use.
 *
 * A forward can merge two keys of one table. The entry that was inserted first then stays, and the value of the other
 * is kept alive until the table's next use. {@link Heap.inspect}, {@link Heap.pathTo} and {@link saveImage} only look
 * at a table, and do not count as a use.
 *
 * @category Tables, lists and strings
 */
export interface Tables {
  /** Returns a new, empty table. May collect. */
  create(options?: TableOptions): Value;
  /** Returns the value for `key`, or `undefined` if the table has no such key. Never collects. */
  get(table: Operand, key: Operand): Value | undefined;
  /**
   * Stores `value` under `key`. A new key goes last in the table's order, and a key that is already present keeps its
   * place. May collect.
   */
  set(table: Operand, key: Operand, value: Operand): void;
  /** Removes the entry for `key`, and returns whether there was one. Never collects. */
  delete(table: Operand, key: Operand): boolean;
  /**
   * Returns the number of entries in a table. Never collects.
   *
   * For a weak table, the first call of `size` or `keys` after each collection goes through all the entries.
   */
  size(table: Operand): number;
  /** Returns a new array in the heap that holds a table's keys, oldest first. May collect. */
  keys(table: Operand): Value;
  /**
   * Returns the key that was inserted after `key`, or `undefined` if `key` is the last. Without a `key`, returns the
   * oldest key, or `undefined` if the table is empty. Takes amortised constant time. Never collects.
   *
   * The call keeps no state. So a loop over a table may allocate, collect and use become, as long as it holds the
   * current key in a Root. The table may also change while the loop runs:
   *
   * - If a key is added, the loop comes to it at the end.
   * - If a later key is deleted, or is collected from a weak table, the loop does not see it.
   * - If the current key is deleted, `next` throws `INVALID_ARGUMENT`, as it does for any key that is not in the table.
   *   So fetch the next key before you delete the current one.
   * - If a forward merges the current key with an earlier one, only the earlier entry stays. The loop goes on from that
   *   entry, and so sees some keys again.
   */
  next(table: Operand, key?: Operand): Value | undefined;
}

export class HeapTables implements Tables {
  private readonly space: HeapSpace;
  private readonly arena: Arena;
  private readonly refiler: Refiler;
  /** The entries of the table that the call in progress is using. */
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
    return entry === 0 ? undefined : this.read(entry, VALUE);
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
    else if (entries.isWeak || !this.fits(address) || this.allocator.isStressed) this.addSlowly(table, key, value);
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
      if (entries.isLive(entry)) return this.read(entry, KEY);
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

  /** Loads a key or a value for the program, so the read barrier counts the load. */
  private read(entry: number, part: typeof KEY | typeof VALUE): Value {
    const { entries } = this;
    return this.codec.fromWord(this.space.barrier.readSlot(entries.holderOf(entry), entries.positionOf(entry) + part));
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

  /** Whether a table has room for another entry, and is not so empty that it should shrink. */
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
      if (!isWeak && this.allocator.isStressed) this.allocator.makeRoom(0);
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

  /** Makes all its calls before its stores, so that a stack overflow cannot leave half an entry. */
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
