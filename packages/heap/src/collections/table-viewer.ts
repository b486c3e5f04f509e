import type { Address, Word } from '../bits/word.js';
import { WordList } from '../memory/word-list.js';
import type { HeapSpace } from '../space/heap-space.js';
import { COUNT, ENTRY_WORDS, Entries, hashOfId, KEY, offsetOf, USED } from './entries.js';

const NONE: ReadonlySet<number> = new Set();

/** A table as its next use will find it. */
export interface TableView {
  readonly size: number;
  /** For each entry in order, the slot of its key as `Contents` numbers them. */
  readonly slots: Int32Array;
}

/**
 * Reads tables for the calls that only look. Those may not bring a table up to date, because that gives out ids, lets go of
 * values, and drops entries that a transaction has saved.
 */
export class TableViewer {
  private readonly entries: Entries;
  /** How many entries the collector has cleared, by the address of a weak table's entries. A collection resets it. */
  private readonly cleared = new Map<Address, number>();
  private collections = 0;

  constructor(private readonly space: HeapSpace) {
    this.entries = new Entries(space);
  }

  /** Lists no more than `most` entries. */
  view(table: Address, most = Number.POSITIVE_INFINITY): TableView {
    const { entries } = this;
    if (!entries.open(table)) return { size: 0, slots: new Int32Array(0) };
    const merged = entries.read === this.space.lostKeys.end ? NONE : this.mergedEntries();
    const size = entries.int(COUNT) - this.clearedCount() - merged.size;
    const slots = new Int32Array(Math.min(size, most));
    for (let entry = offsetOf(0), count = 0; count < slots.length; entry += entries.gapAt(entry) || ENTRY_WORDS)
      if (entries.isLive(entry) && !merged.has(entry)) slots[count++] = (2 * (entry - offsetOf(0))) / ENTRY_WORDS;
    return { size, slots };
  }

  /** Call this before removing only some of a weak table's cleared entries. */
  forget(entries: Address): void {
    this.cleared.delete(entries);
  }

  private clearedCount(): number {
    const { entries, cleared } = this;
    if (entries.isPurged) return 0;
    if (this.collections !== this.space.work.collections) cleared.clear();
    this.collections = this.space.work.collections;
    let count = cleared.get(entries.address);
    if (count === undefined) {
      count = entries.int(COUNT);
      for (let index = 0; index < entries.int(USED); index++) if (entries.isLive(offsetOf(index))) count--;
      cleared.set(entries.address, count);
    }
    return count;
  }

  /** The entries whose keys a forward has merged with that of an earlier entry. */
  private mergedEntries(): ReadonlySet<number> {
    const { entries } = this;
    const { lostKeys } = this.space;
    const pairs = new WordList('argument');
    const note = (entry: number): void => {
      if (entry === 0 || !entries.isLive(entry)) return;
      pairs.push(entry as Word);
      pairs.push(entries.load(entry, KEY));
    };
    if (entries.isFarBehind) {
      for (let index = 0; index < entries.int(USED); index++) note(offsetOf(index));
    } else {
      const lost = new Set<Word>();
      for (let position = entries.read; position < lostKeys.end; position++) lost.add(hashOfId(lostKeys.at(position)));
      for (const entry of [...lost].flatMap((hash) => entries.filedUnder(hash))) {
        note(entry);
        note(entries.lookUp(entries.load(entry, KEY)));
      }
    }
    // As 64-bit numbers, the pairs sort by key and then by entry. A `Map` could not hold the keys of the largest table.
    const { words, size } = pairs;
    new BigUint64Array(words.buffer, 0, size / 2).sort();
    const merged = new Set<number>();
    for (let at = 2; at < size; at += 2)
      if (words[at + 1] === words[at - 1] && words[at] !== words[at - 2]) merged.add(words[at]);
    return merged;
  }
}
