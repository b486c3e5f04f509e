import type { Atomic } from '../atomic/atomic.js';
import type { Listeners } from '../atomic/listeners.js';
import type { ReadBarrier } from '../barriers/read-barrier.js';
import { isIndex, isReference, isWord, NOT_A_WORD } from '../bits/word.js';
import type { RootSet } from '../contract/collector.js';
import { HeapError, show } from '../contract/errors.js';
import type { RootSetName } from '../contract/events.js';
import type { Operand, Value } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import { doubled, INITIAL_CAPACITY } from '../memory/word-list.js';
import { currentWordOf, type ValueCodec } from '../space/value-codec.js';

/**
 * The type of {@link Heap.stack}, a stack of roots for an interpreter's temporaries. Each entry keeps its object alive
 * and its Value current, as a {@link Root} does, but costs no JavaScript object. Index 0 is the bottom.
 *
 * @category Values and roots
 */
export interface Stack {
  /** The number of entries. Never collects. */
  readonly size: number;
  /** Adds `value` at the top, and returns its index. Never collects. */
  push(value: Operand): number;
  /** Removes the top entry, and returns it. Throws `OUT_OF_BOUNDS` if the stack is empty. Never collects. */
  pop(): Value;
  /** Returns the entry at `index`. Throws `OUT_OF_BOUNDS` if there is none. Never collects. */
  get(index: number): Value;
  /** Replaces the entry at `index` with `value`. Throws `OUT_OF_BOUNDS` if there is none. Never collects. */
  set(index: number, value: Operand): void;
  /**
   * Removes entries from the top until `size` are left, as at the end of a frame. Throws `OUT_OF_BOUNDS` if the stack
   * has fewer than that. Never collects.
   */
  truncate(size: number): void;
}

/** Each public method holds only the commonest case of an unchecked heap, for the reason that `objects/fast-paths.ts` gives. */
export class RootStack implements Stack, RootSet {
  readonly name: RootSetName = 'stack';
  readonly names: readonly undefined[] = [];
  words: Int32Array = new Int32Array(INITIAL_CAPACITY);
  protected height = 0;
  protected readonly arena: Arena;
  /** Called through fields, so that V8 does not inline them. */
  protected readonly slowPush = this.pushAny;
  protected readonly slowPop = this.popAny;
  protected readonly slowGet = this.getAny;
  protected readonly slowSet = this.setAny;
  private readonly atomic: Atomic;
  private readonly listeners: Listeners;
  protected readonly barrier: ReadBarrier;

  constructor(private readonly codec: ValueCodec) {
    this.atomic = codec.space.atomic;
    this.listeners = codec.space.listeners;
    this.barrier = codec.space.barrier;
    this.arena = codec.space.arena;
    codec.space.roots.all.splice(1, 0, this);
  }

  get size(): number {
    return this.height;
  }

  push(value: Operand): number {
    const { words, height } = this;
    if (!(this.arena.hasUncheckedFastPaths && isWord(value) && height < words.length))
      return this.slowPush.call(this, value);
    words[height] = value;
    this.height = height + 1;
    return height;
  }

  pop(): Value {
    const { arena, height } = this;
    if (arena.hasUncheckedFastPaths && height > 0) {
      const word = this.words[height - 1];
      if (!arena.redirects || this.barrier.passes(word)) {
        this.height = height - 1;
        return word as Value;
      }
    }
    return this.slowPop.call(this);
  }

  get(index: number): Value {
    const { arena } = this;
    if (arena.hasUncheckedFastPaths && isIndex(index) && index < this.height) {
      const word = this.words[index];
      if (!arena.redirects || this.barrier.passes(word)) return word as Value;
    }
    return this.slowGet.call(this, index);
  }

  set(index: number, value: Operand): void {
    if (this.arena.hasUncheckedFastPaths && isWord(value) && isIndex(index) && index < this.height)
      this.words[index] = value;
    else this.slowSet.call(this, index, value);
  }

  truncate(size: number): void {
    if (!isIndex(size) || size > this.height) throw this.outOfBounds(size);
    if (this.listeners.onStep === undefined) this.height = size;
    else this.atomic.run(this.dropOneByOne.bind(this, size));
  }

  private pushAny(value: Operand): number {
    if (this.atomic.mustDeferListenerErrors) return this.atomic.run(this.pushAny.bind(this, value));
    const word = this.codec.wordOf(value);
    const index = this.height;
    if (index === this.words.length) this.words = doubled(this.words);
    this.words[index] = word;
    this.height = index + 1;
    this.listeners.onStep?.({ type: 'write', place: { holder: this.name, index }, word });
    return index;
  }

  private popAny(): Value {
    // The read may start a clean-up, which every listener hears.
    if (this.atomic.mustDeferAnyListenerErrors) return this.atomic.run(this.popAny.bind(this));
    const value = this.getAny(this.height - 1);
    this.truncate(this.height - 1);
    return value;
  }

  private getAny(index: number): Value {
    if (!isIndex(index) || index >= this.height) throw this.outOfBounds(index);
    return this.codec.fromWord(this.barrier.readRoot(this, index));
  }

  private setAny(index: number, value: Operand): void {
    if (this.atomic.mustDeferListenerErrors) {
      this.atomic.run(this.setAny.bind(this, index, value));
      return;
    }
    if (!isIndex(index) || index >= this.height) throw this.outOfBounds(index);
    const word = this.codec.wordOf(value);
    this.words[index] = word;
    this.listeners.onStep?.({ type: 'write', place: { holder: this.name, index }, word });
  }

  private dropOneByOne(size: number): void {
    while (this.height > size) {
      this.height--;
      this.listeners.onStep?.({ type: 'unroot', place: { holder: this.name, index: this.height } });
    }
  }

  private outOfBounds(index: number): HeapError {
    const problem =
      this.height === 0 ? 'The stack is empty' : `The stack has entries 0 to ${this.height - 1}, not ${show(index)}`;
    return new HeapError('OUT_OF_BOUNDS', `${problem}. Check stack.size first.`);
  }
}

/** The stack of a checked heap, whose fast paths also check and add the stamps of Values. */
export class CheckedStack extends RootStack {
  override push(value: Operand): number {
    const { words, height, arena } = this;
    const word = currentWordOf(value, arena);
    if (!(arena.hasCheckedFastPaths && word !== NOT_A_WORD && height < words.length))
      return this.slowPush.call(this, value);
    words[height] = word;
    this.height = height + 1;
    return height;
  }

  override pop(): Value {
    const { arena, height } = this;
    if (arena.hasCheckedFastPaths && height > 0) {
      const word = this.words[height - 1];
      if (!arena.redirects || this.barrier.passes(word)) {
        this.height = height - 1;
        return (isReference(word) ? word + arena.stamp : word) as Value;
      }
    }
    return this.slowPop.call(this);
  }

  override get(index: number): Value {
    const { arena } = this;
    if (arena.hasCheckedFastPaths && isIndex(index) && index < this.height) {
      const word = this.words[index];
      if (!arena.redirects || this.barrier.passes(word))
        return (isReference(word) ? word + arena.stamp : word) as Value;
    }
    return this.slowGet.call(this, index);
  }

  override set(index: number, value: Operand): void {
    const word = currentWordOf(value, this.arena);
    if (this.arena.hasCheckedFastPaths && word !== NOT_A_WORD && isIndex(index) && index < this.height)
      this.words[index] = word;
    else this.slowSet.call(this, index, value);
  }
}
