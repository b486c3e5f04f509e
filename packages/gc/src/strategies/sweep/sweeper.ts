import { type Address, layout, type Reference, type RootSet, type Space, type Word } from '@swapheap/heap';
import { blockOf, setBit } from '../../collector/bitmap.js';
import type { CollectorParts } from '../../collector/compacting-collector.js';
import { rewriteRemembered } from '../../collector/remembered-roots.js';
import { findFlagged } from '../../collector/typescript/scan.js';
import { Destinations } from './destinations.js';
import { ObjectFinder } from './object-finder.js';

const { bodyOf, countAtOrBefore, hasSlots, indexOf } = layout;

/** A smaller hole than this is quicker to scan than to skip. `rewrite` ignores any hit inside a hole. */
const LEAST_HOLE_TO_SKIP = 256;

/** This many walks from a known object start take about as long as parsing a nursery. */
const YOUNG_SHORTCUTS = 1000;

/** Rewrites every reference to some objects, in one pass over the roots and the arena. */
export class Sweeper {
  private readonly finder: ObjectFinder;
  /** A finder for the young objects alone, so that a young sweep need not parse the old ones. */
  private readonly youngFinder: ObjectFinder;
  private readonly destinations = new Destinations();
  /** The state of the heap at the last sweep, from which the next sweep can tell what the finders must forget. */
  private last = { collections: 0, youngCollections: 0, boundary: 0 as Address, table: undefined as unknown };

  constructor(
    private readonly space: Space,
    private readonly parts: CollectorParts,
  ) {
    this.finder = new ObjectFinder(space, parts.live);
    this.youngFinder = new ObjectFinder(space, parts.live);
  }

  /** Makes each reference to a source hold the target with the same index. */
  sweep(sources: Int32Array, targetAt: (index: number) => Word): void {
    const { space, destinations } = this;
    destinations.reset(sources.length);
    for (let index = 0; index < sources.length; index++) destinations.set(sources[index] as Reference, targetAt(index));

    space.onPhase?.({ type: 'phase', phase: 'sweep' });
    space.work.sweeps++;
    this.refreshFinders();
    // The live bitmap is unused between collections, so the sweep borrows it, and sets a bit for each source.
    const { bits } = this.parts.live;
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

  /** What the finders have parsed is wrong where objects have moved, or may have been made in holes. */
  private refreshFinders(): void {
    const { last } = this;
    const { work, generations, holeBounds } = this.space;
    const { objectStarts, coveringObjects } = this.parts.live;
    const young = work.youngCollections - last.youngCollections;
    const table = holeBounds.length === 0 ? coveringObjects : undefined;
    const isAllWrong = work.collections - last.collections > young || table === undefined || table !== last.table;
    if (!isAllWrong && young === 0) return;
    if (isAllWrong) this.finder.forget(0 as Address, objectStarts, objectStarts.length >> 2);
    else this.finder.forgetYoung(last.boundary);
    const { boundary } = generations;
    this.youngFinder.forget(boundary, generations.objectStarts, YOUNG_SHORTCUTS);
    this.last = { collections: work.collections, youngCollections: work.youngCollections, boundary, table };
  }

  private sweepArena(from: number, sources: Int32Array): void {
    const { holeBounds: holes, top } = this.space;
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
    this.parts.kernelChoice.choose(false).scan(start, end, sources, (at) => {
      const holder = this.rewrite(words, at);
      if (holder === undefined || onStep === undefined) return;
      onStep({ type: 'swept', start: reported, end: at + 1 });
      onStep({ type: 'rewrite', place: { holder, index: at - bodyOf(words, holder) }, word: words[at] as Word });
      reported = at + 1;
    });
    if (reported < end) onStep?.({ type: 'swept', start: reported, end });
    space.work.wordsSwept += end - start;
  }

  /** Rewrites a word that equals a source, and returns the object that holds it. Ignores raw data and holes. */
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
