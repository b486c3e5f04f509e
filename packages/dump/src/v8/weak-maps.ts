// A WeakMap entry is two edges to the value, from the key and from the table, which share a name but for its number:
// "3 / part of key (K @1) -> value (V @2) pair in WeakMap (table @5)". The names quote the page and would fill the
// JavaScript heap, so only their hashes are kept.
import { Column } from '../graph/column.js';
import { checkLimit } from '../graph/limits.js';
import { PairTable } from '../graph/pair-table.js';

const MARK = Buffer.from('pair in WeakMap');
const EDGE_NUMBER = /^\d+ \/ /;
/** A deleted slot has an oddball for its key. A class could be called "hole", so then the value must be the same one. */
const DELETED_SLOT =
  /^part of key \((?:system \/ (?:Oddball|\w*Hole)\b|((?:undefined|null|(?:the_)?hole) @\d+)\) -> value \(\1\))/;

/** What a string names. Entries are numbered from `FIRST_ENTRY`. */
const [NO_ENTRY, DELETED, FIRST_ENTRY] = [0, 1, 2];

/** What an edge is, if it is not the first of a pair. That one is given the other's holder plus `PARTNER`. */
export const [ORDINARY, DROPPED, PARTNER] = [0, 1, 2];

/** Finds the two edges of each entry. It is told all the strings, and then the internal edges in order. */
export class WeakMapEntries {
  private readonly hashes = new PairTable();
  /** By string, up to the last that names an entry. */
  private readonly entries = new Column();
  /** Numbers each name and value. */
  private readonly slots = new PairTable();
  /** By slot: where in `roles` an edge waits for its partner, plus one. */
  private readonly waiting = new Column();
  /** For each edge that `addEdge` took. */
  private readonly roles = new Column();
  private pairs = 0;

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  addString(index: number, bytes: Buffer, start: number, end: number): void {
    if (end - start < MARK.length || !bytes.subarray(start, end).includes(MARK)) return;
    const name = bytes.toString('latin1', start, end).replace(EDGE_NUMBER, '');
    while (this.entries.length < index) this.entries.push(NO_ENTRY);
    this.entries.push(DELETED_SLOT.test(name) ? DELETED : FIRST_ENTRY + this.numberOf(name));
    checkLimit('WeakMap entries', this.hashes.size);
  }

  namesEntry(string: number): boolean {
    return string < this.entries.length && this.entries.get(string) !== NO_ENTRY;
  }

  /** Takes an internal edge whose name passes `namesEntry`. */
  addEdge(holder: number, string: number, value: number): void {
    const entry = this.entries.get(string);
    if (entry === DELETED) {
      this.roles.push(DROPPED);
      return;
    }
    const slot = this.slots.numberOf(entry, value >>> 0);
    if (slot === this.waiting.length) this.waiting.push(0);
    const first = this.waiting.get(slot);
    this.roles.push(first === 0 ? ORDINARY : DROPPED);
    this.waiting.set(slot, first === 0 ? this.roles.length : 0);
    if (first !== 0) this.roles.set(first - 1, PARTNER + holder);
    checkLimit('WeakMap entries', first === 0 ? this.slots.size : ++this.pairs);
  }

  /** The role of the nth edge that was added. */
  roleOf(nth: number): number {
    return this.roles.get(nth);
  }

  /** Two hashes make 64 bits, and a collision matters only between entries that have the same value. */
  private numberOf(name: string): number {
    let [high, low] = [0x811c_9dc5, 0];
    for (let at = 0; at < name.length; at++) {
      const code = name.charCodeAt(at);
      high = Math.imul(high ^ code, 0x0100_0193);
      low = Math.imul(low ^ (low >>> 15) ^ code, 0x85eb_ca6b);
    }
    return this.hashes.numberOf(high >>> 0, low >>> 0);
  }
}
