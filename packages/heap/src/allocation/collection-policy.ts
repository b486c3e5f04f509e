// When to collect, and how large the arena should be. This file and nursery.ts keep one guarantee:
//
//   Until the heap is really full, the work of the collections that the heap decides on is at most a constant times the
//   work of the program. A heap is really full when its arena may not grow, and has less free space than its cost.
//
// A collection's *cost* is counted in words: those of the live objects, and of the roots and tables that lead to them. The
// guarantee holds because each rule lets a collection happen only after work in proportion to its cost.
import { BYTES_PER_WORD } from '../bits/header.js';
import { type Address, MAX_ARENA_WORDS } from '../bits/word.js';
import type { Cause } from '../contract/events.js';
import type { HeapSpace } from '../space/heap-space.js';

/** What an entry of a side table, a pin or a hole costs a collection, in words. A root costs about one. */
export const ENTRY_COST = 4;
/** A resized arena has this many free words for each word of cost. */
const HEADROOM = 2;
/** Resizing copies the arena, so it waits until the size would change by this factor. */
const LEAST_GROWTH = 1.5;
const LEAST_SHRINKING = 4;
/** A collection spends about as long on one word as a sweep spends on this many. */
const SWEPT_WORDS_PER_COST = 32;
/** Even a collection of nothing takes about as long as one of this many words. */
const LEAST_COST = 1024;
const COST_PER_PAYING_WORD = 4;
/** Pins are kept within this share of the free space, at its low end. The rest stays in one piece. */
const PIN_ZONE = 1 / 4;
/** If the system refuses the ideal size, the arena grows by this factor or not at all, since each step copies it. */
const LEAST_GROWTH_IF_REFUSED = 9 / 8;

/** Whether sweeping this many words takes longer than a collection of this cost. */
export const outweighsCollection = (sweptWords: number, cost: number): boolean =>
  sweptWords > SWEPT_WORDS_PER_COST * (LEAST_COST + cost);

export class CollectionPolicy {
  /** Whether sweeps have spent more time on objects that may be garbage than a collection would take. */
  isOverdue = false;
  /** Whether the system refused the memory that the last full collection asked for. */
  wasRefused = false;
  /** What externals hold outside the arena: now, and after the last full collection. */
  externalBytes = 0;
  private survivingExternalBytes = 0;
  /** The words of the objects that the last full collection left. */
  private survivingWords = 0;
  /** The words allocated since then, which may be garbage, counted once for each sweep that passed over them. */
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
    this.survivingExternalBytes = this.externalBytes;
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

  /**
   * How many more words may be allocated before externals make a collection due. It imagines an arena that holds their
   * bytes too, and that was enlarged for those that survived the last collection.
   */
  get roomBesideExternals(): number {
    const { arena } = this.space;
    const excess = this.externalBytes - (1 + HEADROOM) * this.survivingExternalBytes;
    return excess > 0 ? arena.words.length - arena.objectWords - Math.ceil(excess / BYTES_PER_WORD) : MAX_ARENA_WORDS;
  }

  /** Whether an object of this size is so large that a collection costs only a few times as much as making it. */
  isPaidForBy(words: number): boolean {
    return COST_PER_PAYING_WORD * words >= LEAST_COST + this.cost;
  }

  /** Whether a pin here would leave the larger part of the free space in one piece. */
  isInPinZone(address: Address): boolean {
    return address <= this.survivingWords + this.pinZoneWords;
  }

  /** Whether enough was allocated to pay for a collection that brings an object into that zone. */
  get mayCollectForPin(): boolean {
    return this.freshWords + this.freedYoungWords >= this.pinZoneWords;
  }

  /** The free words that a full collection would now make sure of, by growing the arena if it must. */
  get assuredWords(): number {
    return this.wasRefused || this.space.arena.words.length === this.maxWords ? 0 : this.cost;
  }

  /** Call this after a collection that was to make room for `wanted` words. `resize` returns false if it is refused. */
  resizeAfter(cause: Cause, wanted: number, resize: (words: number) => boolean): void {
    const sizes = this.sizesAfter(cause, wanted);
    this.wasRefused = sizes.length > 0 && !sizes.some(resize);
  }

  /** The sizes to try, best first. None if the arena should stay as it is. */
  private sizesAfter(cause: Cause, wanted: number): number[] {
    const { arena } = this.space;
    const { cost, maxWords } = this;
    const size = arena.words.length;
    const end = arena.top + arena.tableWords + wanted + 1;
    const enough = Math.max(this.initialWords, end + HEADROOM * cost);
    // After an explicit collection, the arena shrinks at once. Otherwise it only halves, since the program may be
    // between two peaks.
    if (cause === 'explicit' && enough < size && enough === this.initialWords) return [enough];
    if (enough * LEAST_SHRINKING <= size) return [cause === 'explicit' ? enough : Math.ceil(size / 2)];
    if (cause === 'explicit' || cause === 'instances' || this.survivingWords + wanted >= maxWords) return [];

    const free = arena.freeWordsFor(wanted);
    if (free >= cost + wanted && arena.hasRoom(wanted)) return [];
    const least = Math.max(size * LEAST_GROWTH_IF_REFUSED, arena.hasRoom(wanted) ? 0 : end);
    const ideal = Math.max(least, size - free + HEADROOM * cost + wanted, size * LEAST_GROWTH);
    const sizes = new Set([ideal, least].map((words) => Math.min(maxWords, Math.ceil(words))));
    return [...sizes].filter((words) => words > size);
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
