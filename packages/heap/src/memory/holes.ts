import { countAtOrBefore } from '../bits/sorted.js';
import type { Address } from '../bits/word.js';
import type { Extent, Space } from '../contract/collector.js';

/** A hole with fewer words left than this is passed over, until nothing else has room. */
export const SLIVER_WORDS = 16;
export const NO_HOLE = -1;

/**
 * The free stretches that compaction had to leave in front of pinned objects. Each is filled from its start. There may
 * be a million, so they are numbers in one array, and a hole is named by the index of its start.
 */
export class Holes {
  /** The free words in all the holes. */
  words = 0;
  /** The hole that the collector's table was put in, if any. */
  private withTable = NO_HOLE;
  /** The lowest hole that is more than a sliver. */
  private lowest = 0;
  /** Where the last search ended. The next starts there, so that holes too small are not tried again and again. */
  private rover = 0;

  /** `bounds` has the start and the end of each hole, in order. */
  constructor(
    readonly bounds: Int32Array,
    private readonly table: Pick<Space, 'tableEnd' | 'tableWords'>,
  ) {
    const { tableEnd } = table;
    let words = 0;
    for (let hole = 0; hole < bounds.length; hole += 2) {
      words += bounds[hole + 1] - bounds[hole];
      if (bounds[hole + 1] === tableEnd) this.withTable = hole;
    }
    this.words = words;
  }

  get count(): number {
    return this.bounds.length / 2;
  }

  get tableCanGrow(): boolean {
    return this.withTable !== NO_HOLE && this.roomIn(this.withTable) >= 0;
  }

  /** Whether only slivers are left, as far as allocation has looked. */
  get areUsedUp(): boolean {
    return this.lowest === this.bounds.length;
  }

  /** The first hole that ends above an address. */
  firstFrom(address: number): number {
    return countAtOrBefore(this.bounds, address) & ~1;
  }

  /** Where the first hole that ends above an address starts. There must be one. */
  firstStartFrom(address: number): number {
    return Math.max(address, this.bounds[this.firstFrom(address)]);
  }

  /** The free words at or above an address. */
  wordsFrom(address: number): number {
    const { bounds } = this;
    let words = 0;
    for (let hole = this.firstFrom(address); hole < bounds.length; hole += 2)
      words += bounds[hole + 1] - Math.max(address, bounds[hole]);
    return words;
  }

  /** Leaves the holes below an address until nothing else has room. */
  passOver(address: Address): void {
    this.lowest = Math.max(this.lowest, this.firstFrom(address));
  }

  /** Returns the holes below `address`, followed by those in `bounds`. */
  replacedFrom(address: Address, bounds: Int32Array): Holes {
    const kept = this.firstFrom(address);
    if (kept === this.bounds.length && bounds.length === 0) return this;
    const all = new Int32Array(kept + bounds.length);
    all.set(this.bounds.subarray(0, kept));
    all.set(bounds, kept);
    return new Holes(all, this.table);
  }

  /** The words that objects of this size could fill. */
  usableBy(words: number): number {
    let usable = 0;
    for (let hole = 0; hole < this.bounds.length; hole += 2) {
      const room = this.roomIn(hole);
      if (room >= words) usable += room - (room % words);
    }
    return usable;
  }

  /** Returns a hole with room for `words`, or `NO_HOLE`. Unless `thorough`, it tries only the lowest hole. */
  find(words: number, thorough: boolean): number {
    for (; !this.areUsedUp; this.lowest += 2) {
      const room = this.roomIn(this.lowest);
      if (room >= words) return this.lowest;
      if (room >= SLIVER_WORDS) break;
    }
    return thorough ? this.search(words) : NO_HOLE;
  }

  take(hole: number, words: number): Address {
    this.bounds[hole] += words;
    this.words -= words;
    return (this.bounds[hole] - words) as Address;
  }

  /** The stretches below `top` that are not holes. */
  complement(top: Address): Extent[] {
    const { bounds } = this;
    return Array.from({ length: this.count + 1 }, (_, index) => ({
      start: (index === 0 ? 0 : bounds[2 * index - 1]) as Address,
      end: (index === this.count ? top : bounds[2 * index]) as Address,
    }));
  }

  private roomIn(hole: number): number {
    const end = this.bounds[hole + 1];
    return end - this.bounds[hole] - (end === this.table.tableEnd ? this.table.tableWords + 1 : 0);
  }

  private search(words: number): number {
    const { length } = this.bounds;
    for (let tried = 0; tried < length; tried += 2, this.rover = (this.rover + 2) % length) {
      if (this.roomIn(this.rover) >= words) return this.rover;
    }
    return NO_HOLE;
  }
}
