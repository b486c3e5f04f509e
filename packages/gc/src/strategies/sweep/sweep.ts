import type { Collector, Pairs, Space } from '@swapheap/heap';
import { CompactingCollector, PARTS } from '../../collector/compacting-collector.js';
import { Sweeper } from './sweeper.js';

class Sweep extends CompactingCollector {
  readonly name: string = 'sweep';
  /** @internal */
  override readonly isBuiltIn: boolean = true;
  private sweeper!: Sweeper;

  override attach(space: Space): void {
    super.attach(space);
    this.sweeper = new Sweeper(space, this[PARTS]);
  }

  swap(pairs: Pairs): void {
    this.sweep(pairs, 2 * pairs.count);
  }

  forward(pairs: Pairs): void {
    this.sweep(pairs, pairs.count);
  }

  /** The sources are the first of each pair, and then, for a swap, the second of each. */
  private sweep(pairs: Pairs, sourceCount: number): void {
    const { count } = pairs;
    const sources = new Int32Array(sourceCount);
    for (let index = 0; index < sourceCount; index++)
      sources[index] = index < count ? pairs.first(index) : pairs.second(index - count);
    this.sweeper.sweep(sources, (index) => (index < count ? pairs.second(index) : pairs.first(index - count)));
  }
}

/**
 * A reference is an address. `become` records where each source goes, then rewrites every reference in the arena and
 * the roots. It pays with one pass over the heap per call, however many pairs, and nothing in between. If every source is
 * young, the pass covers only the young objects and the remembered set. Never collects.
 */
export function sweep(): Collector {
  return new Sweep();
}
