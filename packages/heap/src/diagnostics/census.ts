import { bodyOf, hasSlots, isLong, lengthOf } from '../bits/header.js';
import { type Address, isReference, type Reference, type Word } from '../bits/word.js';
import type { Contents } from '../collections/contents.js';
import { WordList } from '../memory/word-list.js';
import type { HeapSpace } from '../space/heap-space.js';

/**
 * Finds and numbers the objects that some roots keep alive, for `pathTo` and for images. The walk is breadth first, in an
 * order that no strategy affects, and a list or a table counts as one object. It has no recursion, takes linear time in any
 * chain of ephemerons, and never collects.
 */
export class Census {
  /** By number, each object's address. */
  readonly objects: WordList = new WordList('argument');
  /** Each object's number plus one. The index is half its address, since objects are at least two words apart. */
  private readonly numbers: Int32Array;
  /** By the address of a key that is not reached yet: the holder and the slot of each value that waits for it. */
  private readonly waiting = new Map<Address, [holder: Address, slot: number][]>();
  private scanned = 0;

  /** `onReach` hears how each object was first reached, unless it was by a root. */
  constructor(
    private readonly space: HeapSpace,
    private readonly contents: Contents,
    private readonly onReach?: (holder: Address, slot: number) => void,
  ) {
    this.numbers = new Int32Array((space.top >> 1) + 1);
  }

  /** Adds the object that a word refers to. Returns false for an immediate, or for an object that is already there. */
  add(word: Word): boolean {
    if (!isReference(word)) return false;
    const address = this.space.arena.addressOf(word);
    if (this.numbers[address >> 1] !== 0) return false;
    this.objects.push(address as number as Word);
    this.numbers[address >> 1] = this.objects.size;
    return true;
  }

  /** Negative for an object that is not reached. */
  numberAt(address: Address): number {
    return this.numbers[address >> 1] - 1;
  }

  isDead(word: Word): boolean {
    return isReference(word) && this.numberAt(this.space.arena.addressOf(word)) < 0;
  }

  /** Adds all that the objects so far reach, or enough to reach `goal`. */
  trace(goal?: Address): void {
    const { objects, waiting } = this;
    while (this.scanned < objects.size && (goal === undefined || this.numberAt(goal) < 0)) {
      const address = objects.words[this.scanned++] as Address;
      if (waiting.size > 0) for (const [holder, slot] of waiting.get(address) ?? []) this.follow(holder, slot);
      this.scan(address);
    }
  }

  /** How many slots an object has, as `Contents` counts them for a list or a table. */
  lengthOf(address: Address): number {
    const { words } = this.space.arena;
    if (this.isOpaque(address)) return this.contents.lengthOf(address);
    return hasSlots(words[address]) ? lengthOf(words, address) : 0;
  }

  load(address: Address, slot: number): Word {
    const { space } = this;
    return this.isOpaque(address)
      ? this.contents.load(address, slot)
      : space.barrier.loadSlot(address, bodyOf(space.arena.words, address) + slot);
  }

  private isOpaque(address: Address): boolean {
    const header = this.space.arena.words[address];
    return isLong(header) && this.space.classes.ofHeader(header).isOpaque;
  }

  private scan(address: Address): void {
    const { space } = this;
    const cls = space.classAt(address);
    if (cls.kind === 'table') this.contents.closeGaps(address);
    const length = cls.kind === 'weak' ? 0 : this.lengthOf(address);
    if (cls.kind !== 'ephemeron' && cls !== space.classes.builtins.WeakTable) {
      for (let slot = 0; slot < length; slot++) this.follow(address, slot);
      return;
    }
    for (let slot = 0; slot < length; slot += 2) {
      const key = this.load(address, slot);
      if (!this.isDead(key)) this.follow(address, slot + 1);
      else this.wait(space.addressOf(key as Reference), address, slot + 1);
    }
  }

  private wait(key: Address, holder: Address, slot: number): void {
    if (this.waiting.get(key)?.push([holder, slot]) === undefined) this.waiting.set(key, [[holder, slot]]);
  }

  private follow(holder: Address, slot: number): void {
    if (this.add(this.load(holder, slot))) this.onReach?.(holder, slot);
  }
}
