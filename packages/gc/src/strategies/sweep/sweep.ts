import { type Collector, layout, type Pairs, type Reference, type Space } from '@swapheap/heap';
import { CompactingCollector } from '../../collector/compacting-collector.js';
import { rewriteRoots } from '../../collector/rewrite.js';
import { Destinations } from './destinations.js';
import { ObjectFinder } from './object-finder.js';
import { borrowFilter, type Filter, findEither, findFiltered, returnFilter } from './scan.js';

const { bodyOf, hasSlots } = layout;

/** A smaller hole is quicker to scan than to stop for. What it holds is never taken for a slot. */
const LEAST_HOLE_TO_SKIP = 256;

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
      sources[index] = source;
    }

    space.onPhase?.({ type: 'phase', phase: 'sweep' });
    space.work.sweeps++;
    space.work.referencesRewritten += rewriteRoots(space, (reference) => destinations.get(reference));
    const filter = borrowFilter(sources);
    const { holeBounds: holes, top } = space;
    if (holes.length > 0) this.finder.forget();
    let start = 0;
    for (let hole = 0; hole < holes.length; hole += 2) {
      if (holes[hole + 1] - holes[hole] < LEAST_HOLE_TO_SKIP) continue;
      this.sweepStretch(start, holes[hole], sources, filter);
      start = holes[hole + 1];
    }
    this.sweepStretch(start, top, sources, filter);
    returnFilter(filter, sources);
    destinations.reset(0);
  }

  private sweepStretch(start: number, end: number, sources: Int32Array, filter: Filter): void {
    const { space } = this;
    const { words } = space;
    const find = (from: number): number =>
      sources.length <= 2
        ? findEither(words, from, end, sources[0], sources[sources.length - 1])
        : findFiltered(words, from, end, filter);
    let reported = start;
    for (let position = find(start); position < end; position = find(position + 1)) {
      const word = this.destinations.get(words[position]);
      if (word === words[position]) continue;
      const holder = this.finder.containing(position);
      if (holder === undefined || !hasSlots(words[holder])) continue;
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
