import type { Extent } from './collector.js';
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
  private current = 0;

  constructor(extents: readonly Extent[]) {
    this.holes = extents.map(({ start, end }) => ({ start, end }));
    for (const { start, end } of extents) this.words += end - start;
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

  private find(words: number, thorough: boolean): Hole | undefined {
    const { holes } = this;
    for (let index = this.current; index < holes.length; index++) {
      const left = holes[index].end - holes[index].start;
      if (left >= words) return holes[index];
      if (index === this.current && left < SLIVER_WORDS) this.current++;
      else if (!thorough) return undefined;
    }
    return thorough && this.words >= words ? holes.find(({ start, end }) => end - start >= words) : undefined;
  }
}
