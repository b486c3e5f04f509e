import type { Extent, Space } from './collector.js';
import type { Address } from './word.js';

interface Hole {
  start: Address;
  readonly end: Address;
}

/** A hole with fewer words left than this is passed over for good, so that allocation stays constant time. */
const SLIVER_WORDS = 16;

/** The free stretches that compaction had to leave in front of pinned objects. Each is filled from its start. */
export class Holes {
  /** The free words in all of them. */
  words = 0;
  private readonly holes: readonly Hole[];
  /** The hole at whose end the collector's table lies, if one does. */
  private readonly withTable: Hole | undefined;
  private current = 0;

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
    return this.find(words, true) !== undefined;
  }

  /** Tries the current hole, and the others only when `thorough`. */
  claim(words: number, thorough: boolean): Address | undefined {
    const hole = this.find(words, thorough);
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
    return hole.end - hole.start - (hole === this.withTable ? this.table.tableWords + 1 : 0);
  }

  private find(words: number, thorough: boolean): Hole | undefined {
    const { holes } = this;
    for (let index = this.current; index < holes.length; index++) {
      const left = this.roomIn(holes[index]);
      if (left >= words) return holes[index];
      if (index === this.current && left < SLIVER_WORDS) this.current++;
      else if (!thorough) return undefined;
    }
    return thorough && this.words >= words ? holes.find((hole) => this.roomIn(hole) >= words) : undefined;
  }
}
