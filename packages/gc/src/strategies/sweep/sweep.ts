import { type Collector, type Extent, layout, type Pairs, type Reference, type Space } from '@swapheap/heap';
import { CompactingCollector } from '../../collector/compacting-collector.js';
import { rewriteRoots } from '../../collector/rewrite.js';
import { Destinations } from './destinations.js';
import { ObjectFinder } from './object-finder.js';
import { addToFilter, findEither, findFiltered, removeFromFilter } from './scan.js';

const { bodyOf, hasSlots } = layout;

class Sweep extends CompactingCollector {
  readonly name: string = 'sweep';
  private finder!: ObjectFinder;
  private readonly destinations = new Destinations();

  override attach(space: Space): void {
    super.attach(space);
    this.finder = new ObjectFinder(space, this.markCompact.live);
  }

  override collect(urgent: boolean): void {
    super.collect(urgent);
    this.finder.forget();
  }

  swap(pairs: Pairs): void {
    this.sweep(pairs, true);
  }

  forward(pairs: Pairs): void {
    this.sweep(pairs, false);
  }

  private sweep(pairs: Pairs, bothWays: boolean): void {
    const { space, destinations } = this;
    // Rewriting the roots changes the pairs, so the sources are copied out.
    const sources = new Int32Array(bothWays ? 2 * pairs.count : pairs.count);
    destinations.reset(sources.length);
    for (let index = 0; index < sources.length; index++) {
      const pair = index % pairs.count;
      const source = index === pair ? pairs.first(pair) : (pairs.second(pair) as Reference);
      destinations.set(source, index === pair ? pairs.second(pair) : pairs.first(pair));
      addToFilter(source);
      sources[index] = source;
    }

    space.onPhase?.({ type: 'phase', phase: 'sweep' });
    space.work.sweeps++;
    space.work.referencesRewritten += rewriteRoots(space, (reference) => destinations.get(reference));
    const extents = space.extents();
    if (extents.length > 1) this.finder.forget();
    for (const extent of extents) this.sweepExtent(extent, sources);
    sources.forEach(removeFromFilter);
    destinations.reset(0);
  }

  private sweepExtent({ start, end }: Extent, sources: Int32Array): void {
    const { space } = this;
    const { words } = space;
    const find = (from: number): number =>
      sources.length <= 2
        ? findEither(words, from, end, sources[0], sources[sources.length - 1])
        : findFiltered(words, from, end);
    let reported: number = start;
    for (let position = find(start); position < end; position = find(position + 1)) {
      const word = this.destinations.get(words[position]);
      if (word === words[position]) continue;
      const holder = this.finder.containing(position, start);
      if (!hasSlots(words[holder])) continue;
      words[position] = word;
      space.work.referencesRewritten++;
      space.onStep?.({ type: 'swept', start: reported, end: position + 1 });
      space.onStep?.({ type: 'rewrite', place: { holder, index: position - bodyOf(words, holder) }, word });
      reported = position + 1;
    }
    if (reported < end) space.onStep?.({ type: 'swept', start: reported, end });
    space.work.wordsSwept += end - start;
  }
}

/**
 * A reference is an address. `become` records where each source goes, then rewrites every reference in the arena and
 * the roots. It pays with one pass over the heap per call, however many pairs, and nothing in between. Never collects.
 */
export function sweep(): Collector {
  return new Sweep();
}
