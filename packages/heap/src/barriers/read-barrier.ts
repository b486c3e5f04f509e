import type { Listeners } from '../atomic/listeners.js';
import { isObjectEntry, isVacantEntry } from '../bits/handle-table.js';
import { bodyOf } from '../bits/header.js';
import { type Address, indexOf, isReference, MAX_INT, type Reference, type Word } from '../bits/word.js';
import type { Barrier } from '../contract/barrier.js';
import type { Collector, RootSet } from '../contract/collector.js';
import type { Generations } from '../contract/generations.js';
import type { Arena } from '../memory/arena.js';
import { isInFilter, RedirectFilter } from './redirect-filter.js';

/**
 * While any reference is redirected, every load from a slot, a Root, the stack, a list or a table is tested against a
 * filter. The rare word that the filter stops is resolved, and the place that held it is repaired.
 *
 * The methods named `read…` serve the program, and are counted, so that a strategy can tell what the barrier costs.
 * Those named `load…` serve the heap itself. They are not counted, so that no clean-up starts in the middle of the
 * heap's work.
 */
export class ReadBarrier extends RedirectFilter implements Barrier {
  /** How many more reads may pass before the strategy reviews the barrier. */
  private readsLeft = 0;
  private readsAtReview = 0;
  /** Called through fields, so that V8 does not inline them into every load: see `objects/fast-paths.ts`. */
  private readonly slowSlot = this.repairSlot;
  private readonly slowRoot = this.repairRoot;

  constructor(
    private readonly arena: Arena,
    private readonly collector: Collector,
    private readonly listeners: Listeners,
    private readonly generations: Generations,
  ) {
    super();
    // A user's own collector does not say which references it redirects, so the filter must stop them all.
    if (collector.isBuiltIn !== true) this.bits.fill(-1);
  }

  get loads(): number {
    return this.readsAtReview - this.readsLeft;
  }

  /** Whether a fast path may return this word as it is. If so, the read is counted; if not, nothing has changed. */
  passes(word: number): boolean {
    if (isInFilter(this.bits, this.mask, word) || this.readsLeft === 0) return false;
    this.readsLeft--;
    return true;
  }

  mayBeRedirected(word: number): boolean {
    return isInFilter(this.bits, this.mask, word);
  }

  readSlot(address: Address, position: number): Word {
    const word = this.arena.words[position] as Word;
    return !this.arena.redirects || this.passes(word) ? word : this.slowSlot.call(this, address, position, true);
  }

  readRoot(set: RootSet, index: number): Word {
    const word = set.words[index] as Word;
    return !this.arena.redirects || this.passes(word) ? word : this.slowRoot.call(this, set, index, true);
  }

  loadSlot(address: Address, position: number): Word {
    const word = this.arena.words[position] as Word;
    return this.arena.redirects && this.mayBeRedirected(word)
      ? this.slowSlot.call(this, address, position, false)
      : word;
  }

  loadRoot(set: RootSet, index: number): Word {
    const word = set.words[index] as Word;
    return this.arena.redirects && this.mayBeRedirected(word) ? this.slowRoot.call(this, set, index, false) : word;
  }

  noteRedirect(reference: Reference): void {
    if (this.arena.redirects === 0 && this.collector.reviewBarrier !== undefined) this.reviewAfter(0);
    if (this.collector.isBuiltIn) this.add(reference);
  }

  turnOff(): void {
    this.arena.redirects = 0;
    this.generations.lastingRedirects = 0;
    this.clear();
  }

  /** Call this after a collection of the objects from `boundary` up. */
  noteCollection(boundary: Address): void {
    const { arena } = this;
    const isAlias = (reference: Reference): boolean => {
      const entry = arena.addressOf(reference);
      return indexOf(reference) < arena.tableWords && !isObjectEntry(entry) && !isVacantEntry(entry);
    };
    if (arena.redirects === 0) this.clear();
    else this.prune(arena.direct ? (reference) => indexOf(reference) < boundary : isAlias);
  }

  private reviewAfter(reads: number): void {
    this.readsAtReview += reads - this.readsLeft;
    this.readsLeft = reads;
  }

  private countRead(): void {
    if (this.readsLeft > 0) {
      this.readsLeft--;
    } else if (!this.listeners.isBusy) {
      this.readsAtReview++;
      this.reviewAfter(Math.min(MAX_INT, this.collector.reviewBarrier?.() ?? MAX_INT) | 0);
    }
  }

  private repairSlot(address: Address, position: number, isRead: boolean): Word {
    if (isRead) this.countRead();
    const { words } = this.arena;
    const stored = words[position] as Word;
    const word = isReference(stored) ? this.collector.resolve(stored) : stored;
    if (word === stored) return word;
    this.generations.noteWrite(position, word);
    words[position] = word;
    this.listeners.onStep?.({
      type: 'follow',
      place: { holder: address, index: position - bodyOf(words, address) },
      word,
    });
    return word;
  }

  private repairRoot(set: RootSet, index: number, isRead: boolean): Word {
    if (isRead) this.countRead();
    const stored = set.words[index] as Word;
    const word = isReference(stored) ? this.collector.resolve(stored) : stored;
    if (word === stored) return word;
    set.words[index] = word;
    this.listeners.onStep?.({ type: 'follow', place: { holder: set.name, index }, word });
    return word;
  }
}
