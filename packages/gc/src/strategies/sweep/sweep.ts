import {
  type Address,
  type Collector,
  layout,
  type Pairs,
  type Reference,
  type RootSet,
  type Space,
  type Word,
} from '@swapheap/heap';
import { blockOf, setBit } from '../../collector/bitmap.js';
import { CompactingCollector, PARTS } from '../../collector/compacting-collector.js';
import { rewriteRemembered } from '../../collector/remembered-roots.js';
import { findFlagged } from '../../collector/typescript/scan.js';
import { Destinations } from './destinations.js';
import { ObjectFinder } from './object-finder.js';

const { bodyOf, countAtOrBefore, hasSlots, indexOf } = layout;

/** A smaller hole is quicker to scan than to stop for. What it holds is never taken for a slot. */
const LEAST_HOLE_TO_SKIP = 256;

/** About as many walks from a known object start as take the time of parsing a nursery. */
const YOUNG_SHORTCUTS = 1000;

class Sweep extends CompactingCollector {
  readonly name: string = 'sweep';
  /** @internal */
  override readonly callsWriteBarrier: boolean = true;
  private finder!: ObjectFinder;
  /** A second one, so that a young sweep need not parse the old objects. */
  private youngFinder!: ObjectFinder;
  private isYoungFinderStale = true;
  private readonly destinations = new Destinations();

  override attach(space: Space): void {
    super.attach(space);
    this.finder = new ObjectFinder(space, this[PARTS].live);
    this.youngFinder = new ObjectFinder(space, this[PARTS].live);
  }

  override resize(arenaWords: number): void {
    super.resize(arenaWords);
    this.forgetObjects();
  }

  override collect(urgent: boolean): void {
    super.collect(urgent);
    this.forgetObjects();
  }

  override collectYoung(): Address {
    if (this.space.holeBounds.length > 0) this.forgetObjects();
    this.finder.forgetYoung(this.space.generations.boundary);
    this.isYoungFinderStale = true;
    return super.collectYoung();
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
    // The live bitmap is idle, and takes a bit for each source.
    const { bits } = this[PARTS].live;
    for (const source of sources) setBit(bits, indexOf(source));
    for (const set of space.rootSets) this.sweepRoots(set, bits);
    const { boundary } = space.generations;
    // An old object holds a young one only in a remembered slot.
    const isYoung = boundary > 0 && sources.every((source) => indexOf(source) >= boundary);
    if (isYoung) space.work.referencesRewritten += rewriteRemembered(space, (reference) => destinations.get(reference));
    this.sweepArena(isYoung ? boundary : 0, sources);
    for (const source of sources) bits[blockOf(indexOf(source))] = 0;
    destinations.reset(0);
  }

  private forgetObjects(): void {
    const { objectStarts } = this[PARTS].live;
    this.finder.forget(0 as Address, objectStarts, objectStarts.length >> 2);
    this.isYoungFinderStale = true;
  }

  private sweepArena(from: number, sources: Int32Array): void {
    const { holeBounds: holes, top, generations } = this.space;
    if (holes.length > 0) this.forgetObjects();
    if (this.isYoungFinderStale)
      this.youngFinder.forget(generations.boundary, generations.objectStarts, YOUNG_SHORTCUTS);
    this.isYoungFinderStale = false;
    let start = from;
    for (let hole = countAtOrBefore(holes, from) & ~1; hole < holes.length; hole += 2) {
      if (holes[hole + 1] - holes[hole] < LEAST_HOLE_TO_SKIP) continue;
      this.sweepStretch(start, holes[hole], sources);
      start = holes[hole + 1];
    }
    this.sweepStretch(start, top, sources);
  }

  private sweepRoots({ name, words, size }: RootSet, bits: Int32Array): void {
    const { space } = this;
    for (
      let index = findFlagged(words, 0, size, bits);
      index < size;
      index = findFlagged(words, index + 1, size, bits)
    ) {
      const word = this.destinations.get(words[index]);
      words[index] = word;
      if (name !== 'argument') space.work.referencesRewritten++;
      space.onStep?.({ type: 'rewrite', place: { holder: name, index }, word });
    }
  }

  private sweepStretch(start: number, end: number, sources: Int32Array): void {
    const { space } = this;
    const { words, onStep } = space;
    let reported = start;
    this[PARTS].kernelChoice.choose(false).scan(start, end, sources, (at) => {
      const holder = this.rewrite(words, at);
      if (holder === undefined || onStep === undefined) return;
      onStep({ type: 'swept', start: reported, end: at + 1 });
      onStep({ type: 'rewrite', place: { holder, index: at - bodyOf(words, holder) }, word: words[at] as Word });
      reported = at + 1;
    });
    if (reported < end) onStep?.({ type: 'swept', start: reported, end });
    space.work.wordsSwept += end - start;
  }

  /** Rewrites a word that equals a source, and returns its object; unless it is only raw data, or lies in a hole. */
  private rewrite(words: Int32Array, position: number): Address | undefined {
    const { generations } = this.space;
    const isYoung = generations.areOn && position >= generations.boundary;
    const holder = (isYoung ? this.youngFinder : this.finder).containing(position);
    if (holder === undefined || !hasSlots(words[holder])) return undefined;
    const word = this.destinations.get(words[position]);
    generations.noteWrite(position, word);
    words[position] = word;
    this.space.work.referencesRewritten++;
    return holder;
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
