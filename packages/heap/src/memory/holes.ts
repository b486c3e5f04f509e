import type { Address } from '../bits/word.js';
import type { Extent, Space } from '../contract/collector.js';

interface Hole {
  start: Address;
  readonly end: Address;
}

/** A hole with fewer words left than this is passed over, until nothing else has room. */
const SLIVER_WORDS = 16;

/** The free stretches that compaction had to leave in front of pinned objects. Each is filled from its start. */
export class Holes {
  /** The free words in all of them. */
  words = 0;
  private readonly holes: readonly Hole[];
  /** The hole that the collector's table was put in, if any. */
  private readonly withTable: Hole | undefined;
  /** The lowest hole that is more than a sliver. */
  private lowest = 0;
  /** Where the last search ended. The next starts there, so that holes too small are not tried again and again. */
  private rover = 0;

  constructor(
    extents: readonly Extent[],
    private readonly table: Pick<Space, 'tableEnd' | 'tableWords'>,
  ) {
    this.holes = extents.map(({ start, end }) => ({ start, end }));
    this.withTable = this.holes.find(({ end }) => end === table.tableEnd);
    for (const { start, end } of extents) this.words += end - start;
  }

  get tableCanGrow(): boolean {
    return this.withTable !== undefined && this.roomIn(this.withTable) >= 0;
  }

  hasRoom(words: number): boolean {
    return (this.lowestFor(words) ?? this.search(words)) !== undefined;
  }

  /** Tries the lowest hole, and the others only when `thorough`. */
  claim(words: number, thorough: boolean): Address | undefined {
    const hole = this.lowestFor(words) ?? (thorough ? this.search(words) : undefined);
    if (hole === undefined) return undefined;
    const address = hole.start;
    hole.start = (address + words) as Address;
    this.words -= words;
    return address;
  }

  /** The stretches below `top` that are not holes. */
  complement(top: Address): Extent[] {
    const starts = [0 as Address, ...this.holes.map((hole) => hole.end)];
    return starts.map((start, index) => ({ start, end: this.holes[index]?.start ?? top }));
  }

  private roomIn(hole: Hole): number {
    return hole.end - hole.start - (hole.end === this.table.tableEnd ? this.table.tableWords + 1 : 0);
  }

  private lowestFor(words: number): Hole | undefined {
    for (; this.lowest < this.holes.length; this.lowest++) {
      const room = this.roomIn(this.holes[this.lowest]);
      if (room >= words) return this.holes[this.lowest];
      if (room >= SLIVER_WORDS) break;
    }
    return undefined;
  }

  private search(words: number): Hole | undefined {
    const { holes } = this;
    for (let tried = 0; tried < holes.length; tried++, this.rover = (this.rover + 1) % holes.length) {
      if (this.roomIn(holes[this.rover]) >= words) return holes[this.rover];
    }
    return undefined;
  }
}
