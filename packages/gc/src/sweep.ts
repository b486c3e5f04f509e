import {
  type Address,
  type Collector,
  type Extent,
  layout,
  type Pairs,
  type Reference,
  type Space,
  type Word,
} from '@swapheap/heap';
import { clearBit, setBit, testBit } from './bitmap.js';
import { CompactingCollector } from './compacting-collector.js';
import { ObjectFinder } from './object-finder.js';
import { rewriteRoots } from './rewrite.js';
import { findEither, findMarked } from './scan.js';

const { ID_OFFSET, bodyOf, hasSlots, indexOf, intOf, intWord, referenceTo } = layout;

class Sweep extends CompactingCollector {
  readonly name: string = 'sweep';
  private finder!: ObjectFinder;
  /** While a sweep runs, each source has its bit set in the idle mark bitmap, and an index into these as its id. */
  private sources: Address[] = [];
  private targets: Word[] = [];
  private idWords: number[] = [];

  override attach(space: Space): void {
    super.attach(space);
    this.finder = new ObjectFinder(space, this.markCompact.live);
  }

  override collect(urgent: boolean): void {
    super.collect(urgent);
    this.finder.forget();
  }

  swap(pairs: Pairs): void {
    for (let pair = 0; pair < pairs.count; pair++) {
      this.record(pairs.first(pair), pairs.second(pair));
      this.record(pairs.second(pair) as Reference, pairs.first(pair));
    }
    this.sweep();
  }

  forward(pairs: Pairs): void {
    for (let pair = 0; pair < pairs.count; pair++) this.record(pairs.first(pair), pairs.second(pair));
    this.sweep();
  }

  private record(source: Reference, target: Word): void {
    const { words } = this.space;
    const address = this.addressOf(source);
    this.idWords.push(words[address + ID_OFFSET]);
    words[address + ID_OFFSET] = intWord(this.sources.length);
    setBit(this.markCompact.live.bits, address);
    this.sources.push(address);
    this.targets.push(target);
  }

  private targetOf(reference: Reference): Word {
    return this.targets[intOf(this.space.words[indexOf(reference) + ID_OFFSET])];
  }

  private sweep(): void {
    const { space } = this;
    const { bits } = this.markCompact.live;
    space.onPhase?.({ type: 'phase', phase: 'sweep' });
    space.work.sweeps++;
    space.work.referencesRewritten += rewriteRoots(space, (reference) =>
      testBit(bits, indexOf(reference)) ? this.targetOf(reference) : reference,
    );
    const extents = space.extents();
    if (extents.length > 1) this.finder.forget();
    for (const extent of extents) this.sweepExtent(extent);

    for (const [index, address] of this.sources.entries()) {
      space.words[address + ID_OFFSET] = this.idWords[index];
      clearBit(bits, address);
    }
    this.sources = [];
    this.targets = [];
    this.idWords = [];
  }

  private sweepExtent({ start, end }: Extent): void {
    const { space } = this;
    const { words } = space;
    for (let position = this.findSource(start, end); position < end; position = this.findSource(position + 1, end)) {
      const holder = this.finder.containing(position, start);
      if (!hasSlots(words[holder])) continue;
      const word = this.targetOf(words[position] as Reference);
      words[position] = word;
      space.work.referencesRewritten++;
      space.onStep?.({ type: 'rewrite', place: { holder, index: position - bodyOf(words, holder) }, word });
    }
    space.work.wordsSwept += end - start;
  }

  private findSource(start: number, end: number): number {
    const { sources, space } = this;
    const found =
      sources.length <= 2
        ? findEither(space.words, start, end, referenceTo(sources[0]), referenceTo(sources[sources.length - 1]))
        : findMarked(space.words, start, end, this.markCompact.live.bits, space.top);
    if (start < end) space.onStep?.({ type: 'swept', start, end: Math.min(found + 1, end) });
    return found;
  }
}

/**
 * A reference is an address. `become` records where each source goes, then rewrites every reference in the arena and
 * the roots. It pays with one pass over the heap per call, however many pairs, and nothing in between. Never collects.
 */
export function sweep(): Collector {
  return new Sweep();
}
