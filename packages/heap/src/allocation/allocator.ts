import { BYTES_PER_WORD, HEADER_WORDS } from '../bits/header.js';
import { type Address, MAX_ARENA_WORDS } from '../bits/word.js';
import { HeapError } from '../contract/errors.js';
import type { Cause, HeapEvent } from '../contract/events.js';
import type { Settings } from '../contract/options.js';
import type { Arena } from '../memory/arena.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';
import { CollectionPolicy } from './collection-policy.js';
import { Nursery } from './nursery.js';
import { Resizer, wordsWithin } from './resizer.js';

/** The most that the allocation window holds. It is small enough to stay in the first-level cache. */
const WINDOW_WORDS = 1024;

/** Finds room for objects: by bumping, collecting or resizing the arena, as `CollectionPolicy` and `Nursery` advise. */
export class Allocator {
  readonly policy: CollectionPolicy;
  /** Under stress, a call that allocates only now and then must call `makeRoom` every time, or it would hide stale Values. */
  readonly isStressed: boolean;
  private readonly resizer: Resizer;
  private readonly space: HeapSpace;
  private readonly arena: Arena;
  private readonly nursery: Nursery | undefined;
  private readonly maxWords: number;
  /** What user code is running inside a heap call, if any. Nothing may move meanwhile. */
  private lockedBy: string | undefined = undefined;
  private freedWords = 0;
  /** Where the window ended, if the reserved room is inside it; else 0. */
  private limitWhileReserved = 0;

  constructor(
    private readonly codec: ValueCodec,
    private readonly settings: Settings,
  ) {
    this.isStressed = settings.stress;
    this.space = codec.space;
    this.arena = codec.space.arena;
    this.maxWords = wordsWithin(this.space, settings.maxBytes);
    const initialWords = wordsWithin(this.space, settings.initialBytes);
    this.policy = new CollectionPolicy(this.space, initialWords, this.maxWords);
    this.resizer = new Resizer(this.space, settings);
    if (!this.resizer.resize(initialWords)) {
      throw new HeapError('OUT_OF_MEMORY', `The system refused ${settings.initialBytes} bytes. Lower initialBytes.`);
    }
    this.nursery = settings.generational ? new Nursery(this.space, this.policy) : undefined;
    this.nursery?.resize(true);
    codec.expireAfterResize();
  }

  get allocatedWords(): number {
    return this.arena.objectWords + this.freedWords;
  }

  /**
   * Returns zeroed room for an object. The room is not part of the heap until `commit` is called on the finished
   * object. Meanwhile the allocation window is closed, so a failure leaves no half-written words in it. May collect.
   */
  reserve(words: number): Address {
    const { arena } = this;
    if (arena.top + words > arena.limit) return this.reserveSlowly(words);
    this.limitWhileReserved = arena.limit;
    arena.limit = 0;
    return arena.top;
  }

  commit(words: number): void {
    const { arena, limitWhileReserved } = this;
    if (limitWhileReserved === 0) {
      this.commitSlowly(words);
    } else {
      arena.top = (arena.top + words) as Address;
      arena.limit = limitWhileReserved;
    }
  }

  /** Collects and grows as needed until `arena.claim(words)` will succeed, or throws. */
  makeRoom(words: number): void {
    const { arena, nursery, policy, isStressed: stress } = this;
    this.checkUnlocked();
    if (words >= this.maxWords) throw this.outOfMemory(words, false);
    const isPressed =
      stress || !arena.hasRoom(words) || words > policy.roomBesideExternals || nursery?.isFull(words) === true;
    if (!isPressed && !this.isOverdue) return;
    const cause = stress ? 'stress' : 'allocation';
    if (!policy.isOverdue && nursery?.isWorthCollecting(stress)) {
      this.collectYoung(cause, !isPressed);
      if (nursery.leavesRoom(words) && words <= policy.roomBesideExternals) return;
    }
    this.collect(cause, words);
    if (!arena.hasRoom(words) && arena.vacantTableWords > 0) this.collect('allocation', words, true);
    if (!arena.hasRoom(words)) throw this.outOfMemory(words);
  }

  /** Makes room in a new heap for `fill` to claim up to `words` zeroed words. Its objects start out old. */
  fillEmptyHeap(words: number, fill: () => void): void {
    const { arena, space, policy, resizer } = this;
    if (!arena.hasRoom(words)) policy.resizeAfter('allocation', words, (size) => resizer.resize(size));
    if (!arena.hasRoom(words)) throw this.outOfMemory(words);
    fill();
    policy.noteCollection();
    if (this.nursery !== undefined) space.generations.promoteAll();
    this.nursery?.resize(true);
    this.codec.expireAfterResize();
  }

  /**
   * Call this before growing a weak table, which a collection may make needless. It collects if the new object would
   * not fit anyway, or if collecting costs little compared with making the object.
   */
  collectRatherThanTake(words: number): void {
    if (!this.arena.hasRoom(words) || this.policy.isPaidForBy(words)) this.collect('allocation');
  }

  /** Makes the collection that sweeps have made overdue, if there is one. */
  catchUp(): void {
    if (this.policy.isOverdue) this.collect('allocation');
    else if (this.nursery?.isOverdue) this.collectYoung('allocation', true);
  }

  /** A full collection, after which the arena is resized if it is crowded, nearly empty, or lacks `wanted` more words. */
  collect(cause: Cause, wanted = 0, urgent = false): void {
    const { space, policy, nursery } = this;
    this.pause({ type: 'collect', cause }, () => {
      space.generations.beginFullCollection();
      space.collector.collect(urgent);
      space.work.collections++;
      policy.noteCollection();
      if (nursery !== undefined) space.generations.promoteAll();
      policy.resizeAfter(cause, wanted, (size) => this.resizer.resize(size));
      nursery?.resize(cause === 'explicit');
    });
  }

  /** A young collection; a full one without generations. */
  collectYoung(cause: Cause, isForSweeps = false): void {
    const { space, arena, nursery } = this;
    if (nursery === undefined) {
      this.collect(cause);
      return;
    }
    this.pause({ type: 'collect', cause, young: true }, () => {
      const before = arena.objectWords;
      const survivorEnd = space.collector.collectYoung?.() as Address;
      space.work.collections++;
      space.work.youngCollections++;
      this.policy.noteYoungCollection(before - arena.objectWords);
      nursery.promote(survivorEnd, isForSweeps);
    });
  }

  /** A forward never collects. If its sweeps have made a collection overdue, the next allocation sees to that. */
  noteSweep(wordsSwept: number): void {
    const { arena } = this;
    if (arena.boundary === 0 || wordsSwept > arena.top - arena.boundary) this.policy.noteSweep();
    this.nursery?.noteSweep();
    if (this.isOverdue) arena.limit = 0;
  }

  /** Adds the bytes of a new external, or subtracts those of a dead one. The next allocation may collect. */
  noteExternal(bytes: number): void {
    this.policy.externalBytes += bytes;
    if (bytes > 0) this.arena.limit = 0;
  }

  /** Collects, if that may bring an object that is about to be pinned down beside the other pins. Returns whether it did. */
  prepareToPin(address: Address): boolean {
    const isWorthIt = this.isStressed || (!this.policy.isInPinZone(address) && this.policy.mayCollectForPin);
    if (isWorthIt) this.collect('pin');
    return isWorthIt;
  }

  /** Runs user code that may read and write the heap, but not move anything in it. */
  whileLocked<Result>(by: string, body: () => Result): Result {
    this.lockedBy = by;
    this.arena.limit = 0;
    try {
      return body();
    } finally {
      this.lockedBy = undefined;
    }
  }

  checkUnlocked(): void {
    if (this.lockedBy === undefined && !this.space.listeners.isBusy) return;
    throw new HeapError(
      'INVALID_ARGUMENT',
      this.lockedBy === undefined
        ? 'A listener may not allocate, collect, pin or become in the heap that it hears. Note the event, and act later.'
        : `${this.lockedBy} may read and write the heap, but not allocate, collect, pin or become. Do that beforehand.`,
    );
  }

  private get isOverdue(): boolean {
    return this.policy.isOverdue || this.nursery?.isOverdue === true;
  }

  /** All that comes before and after either kind of collection. */
  private pause(event: HeapEvent & { readonly type: 'collect' }, collect: () => void): void {
    const { space, arena } = this;
    this.checkUnlocked();
    space.atomic.run(() => {
      const { objectWords: before, boundary } = arena;
      arena.limit = 0;
      space.listeners.onSummary?.(event);
      collect();
      space.ids.prune(space);
      space.barrier.noteCollection(boundary);
      this.freedWords += before - arena.objectWords;
      // An object made in a hole below the boundary is old from birth, which suits only one that is about to be pinned.
      if (event.cause !== 'pin') arena.holes.passOver(arena.boundary);
      this.resizer.retryWebAssembly();
      this.codec.expireAfterResize();
      space.listeners.onSummary?.({ type: 'end' });
    });
  }

  private reserveSlowly(words: number): Address {
    const { arena } = this;
    this.makeRoom(words);
    this.limitWhileReserved = 0;
    arena.limit = 0;
    const address = arena.placeFor(words);
    arena.words.fill(0, address, address + words);
    return address;
  }

  private commitSlowly(words: number): void {
    if (this.nursery !== undefined) this.space.generations.noteBirth(this.arena.placeFor(words));
    this.arena.claim(words);
    this.openWindow();
  }

  /**
   * Zeroes the next stretch of the arena in one go, which also brings it into the cache. Making an object then takes
   * one store. Under handles, it leaves room for the handles of all the objects that could fit, and of the one just
   * made.
   */
  private openWindow(): void {
    const { arena } = this;
    if (this.isStressed || this.space.onStep !== undefined || !arena.holes.areUsedUp || arena.tableIsInHole) return;
    const free = arena.wordsAboveTop - 2;
    const usable = arena.direct ? free : Math.floor((free * HEADER_WORDS) / (HEADER_WORDS + 1));
    const room = Math.min(usable, this.nursery?.room ?? usable, this.policy.roomBesideExternals);
    const limit = arena.top + Math.max(0, Math.min(WINDOW_WORDS, room));
    arena.words.fill(0, arena.top, limit);
    arena.limit = limit;
  }

  private outOfMemory(words: number, wasRefused: boolean = this.policy.wasRefused): HeapError {
    const { space } = this;
    const pins = space.roots.pins.size > 0 ? ', release pins (they split the free space)' : '';
    const limit =
      this.maxWords === MAX_ARENA_WORDS
        ? ' within the largest arena, 2 GiB. Drop references'
        : ` within maxBytes (${this.settings.maxBytes}), of which the collector's tables take ${space.tableBytes}. Raise it, or drop references`;
    const refusal = `: the system refused to let the heap grow past ${space.committedBytes} bytes. Give the process more memory, or drop references`;
    return new HeapError(
      'OUT_OF_MEMORY',
      `No room for ${words * BYTES_PER_WORD} more bytes beside ${space.arena.objectWords * BYTES_PER_WORD}${wasRefused ? refusal : limit}${pins}.`,
    );
  }
}
