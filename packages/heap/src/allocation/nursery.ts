// When to collect the young objects, and which survivors to promote. These rules keep the guarantee that is stated in
// collection-policy.ts.
import { BYTES_PER_WORD } from '../bits/header.js';
import type { Address } from '../bits/word.js';
import type { HeapSpace } from '../space/heap-space.js';
import { type CollectionPolicy, ENTRY_COST, outweighsCollection } from './collection-policy.js';

/** The nursery takes at first this share of the space that a full collection leaves free, up to `USUAL_WORDS`. */
const FREE_SHARE = 1 / 4;
/** 1 MiB, which stays in the cache. The limit is higher if the roots and tables are larger than this. */
const USUAL_WORDS = 2 ** 18;
/** The tables that a young collection searches take about this share of the arena. */
const ARENA_SHARE = 1 / 256;
/** While more than this share survives, the nursery grows, to give objects longer to die. */
const MANY_SURVIVORS = 1 / 8;
const GROWTH = 4;
/** If survivors fill more than this share of the nursery, they are promoted at once, to save marking them again. */
const SURVIVOR_SHARE = 1 / 16;
/** Under stress, one collection in this many is full. */
const STRESS_CYCLE = 5;

export class Nursery {
  /** Whether sweeps have spent more on what may be young garbage than a young collection would cost. */
  isOverdue = false;
  private words = 0;
  /** What the last full collection left free. */
  private freeWords = 0;
  /** The words that do not count towards filling the nursery, because their objects have survived a collection. */
  private agedWords = 0;
  /** Where the last collection left the top. */
  private freshFrom = 0;
  private sweptFreshWords = 0;

  constructor(
    private readonly space: HeapSpace,
    private readonly policy: CollectionPolicy,
  ) {}

  get room(): number {
    return this.agedWords + this.words - this.usedWords;
  }

  /** Whether `wanted` more words would overfill the nursery. An empty nursery takes an object of any size. */
  isFull(wanted: number): boolean {
    return wanted > this.room && this.room < this.words;
  }

  /** Whether the collection that an allocation needs should be a young one. */
  isWorthCollecting(isStressed: boolean): boolean {
    const { arena, work } = this.space;
    return isStressed ? (work.collections + 1) % STRESS_CYCLE !== 0 : arena.top > arena.boundary;
  }

  /** Whether the old objects have left room enough to go on without a full collection. */
  leavesRoom(wanted: number): boolean {
    const { arena } = this.space;
    const needed = wanted + this.leastWords / 2;
    return arena.hasRoom(wanted) && (arena.wordsAboveTop >= needed || arena.freeWordsFor(wanted) >= needed);
  }

  noteSweep(): void {
    const { arena, generations, roots } = this.space;
    const cost = arena.top - arena.boundary + roots.size + ENTRY_COST * generations.remembered.size;
    this.sweptFreshWords += arena.top - this.freshFrom;
    this.isOverdue = outweighsCollection(this.sweptFreshWords, cost);
  }

  /**
   * Call this after a young collection. The objects below `survivorEnd` have now survived twice, and are promoted.
   *
   * If sweeps brought the collection about, no object gets any older. Promoting a become's operand would make later
   * sweeps cover the whole heap.
   */
  promote(survivorEnd: Address, isForSweeps: boolean): void {
    const { arena, generations } = this.space;
    const survivors = arena.objectWordsFrom(arena.boundary);
    const survival = survivors / this.words;
    // A hole that became old would be lost to the young objects until a full collection, so large ones stay young.
    const end = arena.top - arena.boundary > 2 * survivors ? arena.holes.firstStartFrom(arena.boundary) : arena.top;
    if (isForSweeps) generations.promote(arena.boundary, survivorEnd);
    else if (survival > SURVIVOR_SHARE && end === arena.top) generations.promoteAll();
    else generations.promote(Math.min(survivorEnd, end) as Address, arena.top);
    if (!isForSweeps)
      this.setSize(this.words * (survival > MANY_SURVIVORS ? GROWTH : survival < SURVIVOR_SHARE / 2 ? 1 / 2 : 1));
    this.reset();
  }

  /** Call this when the heap is made, and after each full collection. */
  resize(startsAfresh: boolean): void {
    this.freeWords = this.space.arena.freeWordsFor(0);
    this.setSize(startsAfresh ? 0 : this.words);
    this.reset();
  }

  /**
   * The nursery's least size. If the arena lacks room for it, `leavesRoom` asks for a full collection, which grows it.
   */
  private get leastWords(): number {
    const { arena, roots } = this.space;
    const fixedCost = roots.size + ENTRY_COST * arena.holes.count + ARENA_SHARE * arena.words.length;
    const share = FREE_SHARE * Math.max(this.freeWords, this.policy.assuredWords);
    return Math.ceil(Math.min(share, Math.max(USUAL_WORDS, fixedCost)));
  }

  /** What externals hold outside the arena fills the nursery as objects do. */
  private get usedWords(): number {
    return this.space.arena.objectWords + Math.ceil(this.policy.externalBytes / BYTES_PER_WORD);
  }

  private setSize(words: number): void {
    this.words = Math.max(this.leastWords, Math.ceil(Math.min(words, this.space.arena.wordsAboveTop)));
  }

  private reset(): void {
    const { arena, generations } = this.space;
    this.agedWords = this.usedWords - arena.objectWordsFrom(generations.survivorEnd);
    this.freshFrom = arena.top;
    this.sweptFreshWords = 0;
    this.isOverdue = false;
  }
}
