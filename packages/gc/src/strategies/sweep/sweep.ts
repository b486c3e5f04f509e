import type { Collector, Pairs, Space } from '@swapheap/heap';
import { CompactingCollector, PARTS } from '../../collector/compacting-collector.js';
import { Sweeper } from './sweeper.js';

class Sweep extends CompactingCollector {
  readonly name: string = 'sweep';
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
 * Returns a strategy whose become rewrites every reference at once, in one pass over the arena and the roots. That pass
 * is called a *sweep*. Never collects.
 *
 * A reference is an address, and loads cost nothing extra. Each become costs one sweep, however many pairs it has, so
 * prefer {@link Heap.becomeAll} to a loop. In a generational heap, if every object that changes is young, the sweep
 * covers only the roots, the young objects and the old slots that refer to young objects.
 *
 * Garbage makes sweeps longer. So the heap also collects once its sweeps have spent longer on new objects than a
 * collection would take.
 *
 * @category Strategies
 */
export function sweep(): Collector {
  return new Sweep();
}
