// When to collect, and how large the arena should be. Every rule here weighs work against the cost of one collection,
// counted in words of live objects, so that a program's total work stays in proportion to what it allocates.
import type { Address } from '../bits/word.js';
import type { Cause } from '../contract/events.js';
import type { HeapSpace } from '../space/heap-space.js';

/** What an entry of a side table, a pin or a hole costs a collection, in words. A root costs about one. */
export const ENTRY_COST = 4;
/** A resized arena has this many free words for each word of cost. */
const HEADROOM = 2;
/** Resizing copies the arena, so it waits until the size would change by this factor. */
const LEAST_GROWTH = 1.5;
const LEAST_SHRINKING = 4;
/** A collection takes about as long over one word as a sweep does over this many. */
const SWEPT_WORDS_PER_COST = 32;
/** Even a collection of nothing takes about as long as one of this many words. */
const LEAST_COST = 1024;
const COST_PER_PAYING_WORD = 4;
/** Pins are kept within this share of the free space, at its low end. The rest stays in one piece. */
const PIN_ZONE = 1 / 4;
/** A WebAssembly memory takes as long to make as a few small collections, and a process gets only about 13,000. */
const LARGE_WORDS = 2 ** 16;
const BUSY_PASSES = 16;

/** Whether sweeping this many words takes longer than a collection of this cost. */
export const outweighsCollection = (sweptWords: number, cost: number): boolean =>
  sweptWords > SWEPT_WORDS_PER_COST * (LEAST_COST + cost);

export class CollectionPolicy {
  /** Whether sweeps have spent more on what may be garbage than a collection would cost, even if it is all alive. */
  isOverdue = false;
  /** The words of the objects that the last full collection left. */
  private survivingWords = 0;
  /** How often sweeps have passed over a word that was allocated since then, and so may be garbage. */
  private sweptFreshWords = 0;
  /** The words that young collections have freed since then. */
  private freedYoungWords = 0;

  constructor(
    private readonly space: HeapSpace,
    private readonly initialWords: number,
    private readonly maxWords: number,
  ) {}

  noteCollection(): void {
    this.survivingWords = this.space.arena.objectWords;
    this.sweptFreshWords = 0;
    this.freedYoungWords = 0;
    this.isOverdue = false;
  }

  noteYoungCollection(freedWords: number): void {
    this.freedYoungWords += freedWords;
  }

  noteSweep(): void {
    this.sweptFreshWords += this.freshWords;
    this.isOverdue = outweighsCollection(this.sweptFreshWords, this.cost + this.freshWords);
  }

  /** Whether making an object of this size pays for a collection. */
  isPaidForBy(words: number): boolean {
    return COST_PER_PAYING_WORD * words >= LEAST_COST + this.cost;
  }

  /** Whether an arena of this size should be in WebAssembly memory. */
  wantsWebAssembly(setting: boolean | 'auto', size: number): boolean {
    const { collections, sweeps } = this.space.work;
    return setting === 'auto' ? size >= LARGE_WORDS || collections + sweeps >= BUSY_PASSES : setting;
  }

  /** Whether a pin here would leave the larger part of the free space in one piece. */
  isInPinZone(address: Address): boolean {
    return address <= this.survivingWords + this.pinZoneWords;
  }

  /** Whether enough was allocated to pay for a collection that brings an object into that zone. */
  get mayCollectForPin(): boolean {
    return this.freshWords + this.freedYoungWords >= this.pinZoneWords;
  }

  /**
   * The sizes to try, best first, just after a collection that was to make room for `wanted` words. None if the arena
   * should stay as it is.
   */
  sizesAfter(cause: Cause, wanted: number): number[] {
    const { arena } = this.space;
    const { cost, maxWords } = this;
    const size = arena.words.length;
    const end = arena.top + arena.tableWords + wanted + 1;
    const enough = Math.max(this.initialWords, end + HEADROOM * cost);
    // A program that asks for a collection gets its memory back at once. Otherwise it may only be between two peaks.
    if (cause === 'explicit' && enough < size && enough === this.initialWords) return [enough];
    if (enough * LEAST_SHRINKING <= size) return [cause === 'explicit' ? enough : Math.ceil(size / 2)];
    if (cause === 'explicit' || cause === 'instances' || this.survivingWords + wanted >= maxWords) return [];

    const free = arena.freeWordsFor(wanted);
    const least = arena.hasRoom(wanted) ? size : Math.min(maxWords, end);
    if (free >= cost + wanted && arena.hasRoom(wanted)) return [];
    const ideal = Math.min(
      maxWords,
      Math.ceil(Math.max(least, size - free + HEADROOM * cost + wanted, size * LEAST_GROWTH)),
    );
    return [ideal, least].filter((words) => words > size);
  }

  /** All that a collection has to go through. */
  private get cost(): number {
    const { arena, roots } = this.space;
    const entries = roots.sideTables.reduce((sum, { size }) => sum + size, roots.pins.size + arena.holes.count);
    return this.survivingWords + arena.tableWords - arena.vacantTableWords + roots.size + ENTRY_COST * entries;
  }

  private get freshWords(): number {
    return this.space.arena.objectWords - this.survivingWords;
  }

  private get pinZoneWords(): number {
    return PIN_ZONE * (this.space.arena.words.length - this.survivingWords);
  }
}
