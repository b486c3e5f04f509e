// A WeakMap entry is two edges to the value, from the key and from the table, which share a name but for its number:
// "3 / part of key (K @1) -> value (V @2) pair in WeakMap (table @5)". The names quote the page and would fill the
// JavaScript heap, so only their hashes are kept.
import { Column } from '../graph/column.js';
import { checkLimit } from '../graph/limits.js';
import { PairTable } from '../graph/pair-table.js';

const MARK = Buffer.from('pair in WeakMap');
/** V8 gives up on a name of over 1,024 bytes, and writes its pattern instead. It may do so for just one edge of a pair. */
const UNFILLED = '%d / %s';
const LONGEST_SAFE_NAME = 1000;
const [FIRST_DIGIT, LAST_DIGIT, FIRST_LETTER] = Buffer.from('09p');
const EDGE_NUMBER = /^\d+ \/ /;
/** A deleted slot has an oddball for its key. A class could be called "hole", so then the value must be the same one. */
const DELETED_SLOT =
  /^part of key \((?:system \/ (?:Oddball|\w*Hole)\b|((?:undefined|null|(?:the_)?hole) @\d+)\) -> value \(\1\))/;

/** What a string names. Entries whose names may be lost are all `NAMELESS`. Others are numbered from `FIRST_ENTRY`. */
const [NO_ENTRY, DELETED, NAMELESS, FIRST_ENTRY] = [0, 1, 2, 3];

/** The roles of edges. In a pair, the key's edge is `DROPPED`, and the table's edge has the key's node plus `PARTNER`. */
export const [ORDINARY, DROPPED, PARTNER] = [0, 1, 2];

/** Finds the two edges of each entry. It is told all the strings, and then the internal edges in order. */
export class WeakMapEntries {
  private readonly hashes = new PairTable();
  /** By string, up to the last that names an entry. */
  private readonly entries = new Column();
  /** Gives a number, called a slot, to each pair of an entry's name and its value. */
  private readonly slots = new PairTable();
  /** By slot: where in `roles` an edge waits for its partner, plus one. */
  private readonly waiting = new Column();
  /** For each edge that `addEdge` took. */
  private readonly roles = new Column();
  /** For each of those edges: its holder, whether that is a table, and the edge that waited in its slot before it. */
  private readonly holders = new Column();
  private readonly areFromTables = new Column(Uint8Array);
  private readonly earlier = new Column();
  private pairs = 0;

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  addString(index: number, bytes: Buffer, start: number, end: number): void {
    const first = bytes[start];
    const mayBeWhole =
      end - start >= MARK.length && (first === FIRST_LETTER || (first >= FIRST_DIGIT && first <= LAST_DIGIT));
    const isEntry = mayBeWhole
      ? bytes.subarray(start, end).includes(MARK)
      : end - start === UNFILLED.length &&
        first === UNFILLED.charCodeAt(0) &&
        bytes.toString('latin1', start, end) === UNFILLED;
    if (!isEntry) return;
    const name = bytes.toString('latin1', start, end).replace(EDGE_NUMBER, '');
    while (this.entries.length < index) this.entries.push(NO_ENTRY);
    if (name === UNFILLED || name.length > LONGEST_SAFE_NAME || name.includes('(%s @%u)')) this.entries.push(NAMELESS);
    else this.entries.push(DELETED_SLOT.test(name) ? DELETED : FIRST_ENTRY + this.numberOf(name));
    checkLimit('WeakMap entries', this.hashes.size);
  }

  namesEntry(string: number): boolean {
    return string < this.entries.length && this.entries.get(string) !== NO_ENTRY;
  }

  /** Takes an internal edge whose name passes `namesEntry`. */
  addEdge(holder: number, isTable: boolean, string: number, value: number): void {
    const entry = this.entries.get(string);
    const nth = this.roles.length;
    this.roles.push(entry === DELETED ? DROPPED : ORDINARY);
    this.holders.push(holder);
    this.areFromTables.push(Number(isTable));
    this.earlier.push(0);
    if (entry === DELETED) return;
    const slot = this.slots.numberOf(entry, value >>> 0);
    if (slot === this.waiting.length) this.waiting.push(0);
    const other = this.waiting.get(slot) - 1;
    // Several keys may share a nameless value, and must not be paired with each other.
    if (other < 0 || (entry === NAMELESS && this.areFromTables.get(other) === Number(isTable))) {
      this.earlier.set(nth, other + 1);
      this.waiting.set(slot, nth + 1);
      checkLimit('WeakMap entries', this.slots.size);
      return;
    }
    const [fromTable, fromKey] = isTable ? [nth, other] : [other, nth];
    this.waiting.set(slot, this.earlier.get(other));
    this.roles.set(fromTable, PARTNER + this.holders.get(fromKey));
    this.roles.set(fromKey, DROPPED);
    checkLimit('WeakMap entries', ++this.pairs);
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
