import { BYTES_PER_WORD, HEADER_WORDS } from '../bits/header.js';
import { type Address, MAX_ARENA_WORDS } from '../bits/word.js';
import { HeapError } from '../contract/errors.js';
import type { Cause } from '../contract/events.js';
import type { Settings } from '../contract/options.js';
import type { HeapSpace } from './heap-space.js';
import type { ValueCodec } from './value-codec.js';

/** Small enough to stay in the first-level cache. */
const WINDOW_WORDS = 1024;
/** After a collection the arena grows to this many times what is live, so that collections stay rare. */
const HEADROOM = 3;
/** Growing copies the arena, so it waits until it can at least multiply the size by this. */
const LEAST_GROWTH = 1.5;
/** The share of the largest arena that may be new since the last collection when an object is pinned. */
const MOST_FRESH_UNDER_PIN = 1 / 16;

/** 64 KiB as arguments: more than a collection needs, counting what V8 needs to compile its code. */
const STACK_PROBE: readonly number[] = Array.from({ length: 8192 }, () => 0);
const ignore = (): undefined => undefined;

/** A deeply recursive interpreter may overflow JavaScript's stack. That must happen before a collection, not during. */
function demandStackRoom(): void {
  Reflect.apply(ignore, undefined, STACK_PROBE);
}

/** Decides when to bump, when to collect and when to grow. */
export class Allocator {
  private readonly space: HeapSpace;
  private readonly maxWords: number;
  /** What user code is running inside a heap call, if any. Nothing may move meanwhile. */
  private lockedBy: string | undefined = undefined;
  private freedWords = 0;
  private survivingWords = 0;

  constructor(
    private readonly codec: ValueCodec,
    private readonly settings: Settings,
  ) {
    this.space = codec.space;
    this.maxWords = this.wordsWithin(settings.maxBytes);
    if (!this.resize(this.wordsWithin(settings.initialBytes))) {
      throw new HeapError('OUT_OF_MEMORY', `The system refused ${settings.initialBytes} bytes. Lower initialBytes.`);
    }
    codec.expire();
  }

  get allocatedWords(): number {
    return this.space.arena.objectWords + this.freedWords;
  }

  /** Room for an object, all zeros. May collect. */
  take(words: number): Address {
    const { space } = this;
    const address = space.top;
    if (address + words > space.arena.limit) return this.takeSlowly(words);
    space.arena.top = (address + words) as Address;
    return address;
  }

  /** Collects and grows as needed until `arena.claim(words)` will succeed, or throws. */
  makeRoom(words: number): void {
    const { space } = this;
    this.checkUnlocked();
    if (words >= this.maxWords) throw this.outOfMemory(words);
    if (space.arena.hasRoom(words) && !this.settings.stress) return;
    this.collect(this.settings.stress ? 'stress' : 'allocation', words);
    if (!space.arena.hasRoom(words) && space.vacantTableWords > 0) this.collect('allocation', words, true);
    if (!space.arena.hasRoom(words)) throw this.outOfMemory(words);
  }

  /** A full collection, after which the arena grows if it is crowded or has no room for `wanted` more words. */
  collect(cause: Cause, wanted = 0, urgent = false): void {
    const { space } = this;
    this.checkUnlocked();
    demandStackRoom();
    const before = space.arena.objectWords;
    space.listeners.onSummary?.({ type: 'collect', cause });
    space.collector.collect(urgent);
    space.work.collections++;
    space.ids.prune(space);
    this.survivingWords = space.arena.objectWords;
    this.freedWords += before - space.arena.objectWords;
    if (wanted > 0) this.grow(wanted);
    this.codec.expire();
    this.space.arena.closeWindow();
    space.listeners.onSummary?.({ type: 'end' });
  }

  /**
   * A pin splits the free space, so an object should first slide down over the garbage in front of it. Collecting only
   * after much has been allocated keeps a run of pins linear.
   */
  prepareToPin(): void {
    const fresh = this.space.arena.objectWords - this.survivingWords;
    if (this.settings.stress || fresh > this.maxWords * MOST_FRESH_UNDER_PIN) this.collect('pin');
  }

  /** Runs user code that may read and write the heap, but not move anything in it. */
  whileLocked<Result>(by: string, body: () => Result): Result {
    this.lockedBy = by;
    this.space.arena.closeWindow();
    try {
      return body();
    } finally {
      this.lockedBy = undefined;
    }
  }

  checkUnlocked(): void {
    if (this.lockedBy === undefined) return;
    throw new HeapError(
      'INVALID_ARGUMENT',
      `${this.lockedBy} may read and write the heap, but not allocate, collect, pin or become. Do that beforehand.`,
    );
  }

  private takeSlowly(words: number): Address {
    const { space } = this;
    this.makeRoom(words);
    const address = space.claim(words);
    space.words.fill(0, address, address + words);
    if (!this.settings.stress && space.onStep === undefined && space.arena.holes.words === 0) this.openWindow();
    return address;
  }

  /**
   * Zeroes the next stretch in one go, which also brings it into the cache, so that making an object is one store.
   * Where objects need handles, it leaves room for as many as could be made, and for the one being made now.
   */
  private openWindow(): void {
    const { space } = this;
    const free = space.arena.wordsAboveTop - 2;
    const usable = space.arena.direct ? free : Math.floor((free * HEADER_WORDS) / (HEADER_WORDS + 1));
    space.arena.limit = space.top + Math.max(0, Math.min(WINDOW_WORDS, usable));
    space.words.fill(0, space.top, space.arena.limit);
  }

  private grow(wanted: number): void {
    const { space } = this;
    const size = space.words.length;
    const least = space.arena.hasRoom(wanted)
      ? size
      : Math.min(this.maxWords, space.top + space.tableWords + wanted + 1);
    // Holes that are too small for what is being allocated are as good as full.
    const occupied = space.arena.holes.hasRoom(wanted) ? this.survivingWords : space.top;
    const roomy = HEADROOM * (occupied + space.tableWords - space.vacantTableWords) + wanted;
    if (this.survivingWords + wanted >= this.maxWords || (least <= size && roomy < size * LEAST_GROWTH)) return;
    const ideal = Math.min(this.maxWords, Math.ceil(Math.max(least, roomy, size * LEAST_GROWTH)));
    if (ideal > size && !this.resize(ideal) && least > size) this.resize(least);
  }

  /** False, with nothing changed, if the system has no such memory. */
  private resize(size: number): boolean {
    try {
      const words = new Int32Array(size);
      this.space.collector.resize(size);
      this.space.arena.moveTo(words);
      this.space.onPhase?.({ type: 'grow', words: size });
      return true;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }

  /** The largest arena that fits in `bytes` together with the collector's tables. */
  private wordsWithin(bytes: number): number {
    let fits = 0;
    let tooLarge = MAX_ARENA_WORDS + 1;
    while (tooLarge - fits > 1) {
      const words = (fits + tooLarge) >>> 1;
      if (words * BYTES_PER_WORD + this.space.collector.tableBytesFor(words) <= bytes) fits = words;
      else tooLarge = words;
    }
    return fits;
  }

  private outOfMemory(words: number): HeapError {
    const { space } = this;
    const pins = space.roots.pins.size > 0 ? ', release pins (they split the free space)' : '';
    const limit =
      this.maxWords === MAX_ARENA_WORDS
        ? 'the largest arena, 2 GiB. Drop references'
        : `maxBytes (${this.settings.maxBytes}). Raise it, or drop references`;
    return new HeapError(
      'OUT_OF_MEMORY',
      `No room for ${words * BYTES_PER_WORD} more bytes beside ${space.arena.objectWords * BYTES_PER_WORD} within ${limit}${pins}.`,
    );
  }
}
