import { entryPosition } from '../bits/handle-table.js';
import { BYTES_PER_WORD, sizeOf } from '../bits/header.js';
import { type Address, indexOf, type Reference } from '../bits/word.js';
import type { Extent } from '../contract/collector.js';
import { Holes, NO_HOLE, SLIVER_WORDS } from './holes.js';

/** A flag for a hot path. V8 knows that a field holds a small integer, but tests a boolean one for every falsy value. */
type Bit = 0 | 1;

/**
 * The heap's memory: objects from the bottom up, any holes among them, and the collector's table at the far end.
 * It enforces no rule and decides nothing.
 */
export class Arena {
  words: Int32Array = new Int32Array(0);
  /** The same memory as `words`, for raw data. */
  data: DataView = new DataView(this.words.buffer);
  bytes: Uint8Array = new Uint8Array(0);
  top = 0 as Address;
  /**
   * From `top` up to here is the allocation window: all zeros, and free to bump into with nothing more to do.
   * Setting it to 0 closes the window, and sends the next allocation the slow way.
   */
  limit = 0;
  /** Objects below this are old. It is 0 without generations, so the write barrier's first test always fails. */
  boundary = 0 as Address;
  tableEnd = 0;
  tableWords = 0;
  vacantTableWords = 0;
  holes: Holes = new Holes(new Int32Array(0), this);
  private liftedTable: Int32Array | undefined = undefined;

  // These are not about memory. The fast paths test them on every call, and reach them soonest here, beside `words`.
  /** Whether a reference holds an address, and not a handle. */
  readonly direct: Bit;
  /** What `ValueCodec` adds to a reference to make a Value. */
  stamp = 0;
  /** The least number above every reference. */
  span = 0;
  /** How many references are redirected, which is whether the read barrier is on. */
  redirects = 0;
  /** Whether the fast paths of an unchecked or a checked heap may run. Neither may while a listener hears steps. */
  hasUncheckedFastPaths: Bit = 0;
  hasCheckedFastPaths: Bit = 0;

  constructor(direct: boolean) {
    this.direct = direct ? 1 : 0;
  }

  get objectWords(): number {
    return this.top - this.holes.words;
  }

  /** The words of the objects at or above an address. */
  objectWordsFrom(address: Address): number {
    return this.top - address - this.holes.wordsFrom(address);
  }

  get usedBytes(): number {
    return (this.objectWords + this.tableWords - this.vacantTableWords) * BYTES_PER_WORD;
  }

  addressOf(reference: Reference): Address {
    const index = indexOf(reference);
    return (this.direct ? index : this.words[entryPosition(this.tableEnd, index)]) as Address;
  }

  /** Whether `claim` would succeed. One word always stays free, so that a new object can be given a handle. */
  hasRoom(words: number): boolean {
    const tableCanGrow = this.tableIsInHole ? this.holes.tableCanGrow : this.wordsAboveTop > 0;
    return tableCanGrow && (words < this.wordsAboveTop || this.holes.find(words, true) !== NO_HOLE);
  }

  /** All the free space. Holes that are too small for objects of this size are as good as full. */
  freeWordsFor(words: number): number {
    return this.wordsAboveTop + this.vacantTableWords + this.holes.usableBy(Math.max(words, SLIVER_WORDS));
  }

  /** Where `claim` would put this many words. */
  placeFor(words: number): Address {
    const hole = this.holes.find(words, words >= this.wordsAboveTop);
    return (hole === NO_HOLE ? this.top : this.holes.bounds[hole]) as Address;
  }

  claim(words: number): Address {
    const hole = this.holes.find(words, words >= this.wordsAboveTop);
    if (hole !== NO_HOLE) return this.holes.take(hole, words);
    const address = this.top;
    this.top = (address + words) as Address;
    return address;
  }

  /** Moves to larger or smaller memory, which must have room for the objects and the table. Addresses stay as they are. */
  moveTo(words: Int32Array): void {
    words.set(this.words.subarray(0, this.top));
    const hasOutgrownHole =
      words.length > this.words.length && !this.holes.tableCanGrow && this.top + this.tableWords < words.length;
    if (!this.tableIsInHole || hasOutgrownHole) {
      words.set(this.table, words.length - this.tableWords);
      this.tableEnd = words.length;
    }
    this.words = words;
    this.limit = 0;
    this.data = new DataView(words.buffer);
    this.bytes = new Uint8Array(words.buffer);
  }

  extents(): Extent[] {
    return this.holes.complement(this.top);
  }

  /** The objects between two addresses, each of which starts an object or a hole, or is the top. */
  *objects(from: number = 0, to: number = this.top): Generator<Address, void, undefined> {
    const { words } = this;
    const { bounds } = this.holes;
    for (let hole = this.holes.firstFrom(from), address = from as Address; address < to; hole += 2) {
      const end = hole < bounds.length ? Math.min(to, bounds[hole]) : to;
      for (; address < end; address = (address + sizeOf(words, address)) as Address) yield address;
      address = (hole < bounds.length ? bounds[hole + 1] : to) as Address;
    }
  }

  liftTable(): void {
    if (this.tableIsInHole) this.liftedTable = this.table.slice();
  }

  /** The table goes to the end of the largest free stretch, so that a pin near the arena's end cannot wall it in. */
  reclaim(top: Address, holes: Int32Array): void {
    const table = this.liftedTable ?? this.table;
    let [largest, tableEnd] = [this.words.length - top, this.words.length];
    for (let hole = 0; this.tableWords > 0 && hole < holes.length; hole += 2) {
      if (holes[hole + 1] - holes[hole] > largest)
        [largest, tableEnd] = [holes[hole + 1] - holes[hole], holes[hole + 1]];
    }
    if (this.liftedTable !== undefined || tableEnd !== this.tableEnd) this.words.set(table, tableEnd - table.length);
    this.liftedTable = undefined;
    this.tableEnd = tableEnd;
    this.top = top;
    this.holes = new Holes(holes, this);
  }

  /** Like `reclaim`, after a young collection, which leaves the table and the old holes as they are. */
  reclaimYoung(top: Address, holes: Int32Array): void {
    this.top = top;
    this.holes = this.holes.replacedFrom(this.boundary, holes);
  }

  get wordsAboveTop(): number {
    return this.words.length - this.top - (this.tableIsInHole ? 0 : this.tableWords);
  }

  get tableIsInHole(): boolean {
    return this.tableEnd < this.words.length;
  }

  private get table(): Int32Array {
    return this.words.subarray(this.tableEnd - this.tableWords, this.tableEnd);
  }
}
