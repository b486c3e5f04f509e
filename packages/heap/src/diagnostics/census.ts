import { bodyOf, hasSlots, isLong, lengthOf } from '../bits/header.js';
import { type Address, isReference, type Reference, type Word } from '../bits/word.js';
import type { Contents } from '../collections/contents.js';
import type { HeapClass } from '../contract/classes.js';
import { WordList } from '../memory/word-list.js';
import type { HeapSpace } from '../space/heap-space.js';

/** Until it has found one object for this many words of the arena, a census keeps their numbers in a `Map`. */
const WORDS_PER_SPARSE_OBJECT = 512;

interface CensusOptions {
  /** Hears how each object was first reached, unless it was by a root. */
  readonly onReach?: (holder: Address, slot: number) => void;
  /**
   * Whether to find what a deep copy needs. That includes an ephemeron's value wherever its key is, and leaves out symbols
   * and floats, which never change. It also closes the gaps in tables; any other census changes nothing.
   */
  readonly isForCopy?: boolean;
  /** Whether to follow the entries that a table will drop at its next use, whose values it holds until then. */
  readonly withMergedEntries?: boolean;
}

/**
 * Finds and numbers the objects that some roots keep alive, for `pathTo`, images, deep copies and transactions. The walk is
 * breadth first, in an order that no strategy affects, and a list or a table counts as one object. It has no recursion,
 * takes time in proportion to what it finds, and never collects.
 */
export class Census {
  /** By number, each object's address. */
  readonly objects: WordList = new WordList('argument');
  /**
   * Each object's number plus one. A `Map` holds them at first. The array that replaces it is indexed by half the
   * address, since every object takes at least two words.
   */
  private readonly sparseNumbers = new Map<Address, number>();
  private numbers: Int32Array | undefined = undefined;
  /** For each ephemeron key that is not reached yet, by its address: where the values are that wait for it. */
  private readonly waiting = new Map<Address, [holder: Address, slot: number][]>();
  /** For each table that has gaps or merged keys, the slots of the keys that count. */
  private readonly rows = new Map<Address, Int32Array>();
  private scanned = 0;

  constructor(
    private readonly space: HeapSpace,
    private readonly contents: Contents,
    private readonly options: CensusOptions = {},
  ) {}

  /** Adds the object that a word refers to. Returns false for an immediate, or for an object that is already there. */
  add(word: Word): boolean {
    if (!isReference(word)) return false;
    const { objects, space } = this;
    const address = space.arena.addressOf(word);
    if (this.numberAt(address) >= 0 || (this.options.isForCopy && isConstant(space.classAt(address)))) return false;
    objects.push(address as number as Word);
    if (this.numbers !== undefined) {
      this.numbers[address >> 1] = objects.size;
    } else if (this.sparseNumbers.set(address, objects.size).size > space.top / WORDS_PER_SPARSE_OBJECT) {
      this.numbers = new Int32Array((space.top >> 1) + 1);
      for (const [each, number] of this.sparseNumbers) this.numbers[each >> 1] = number;
    }
    return true;
  }

  /** Negative for an object that is not reached. */
  numberAt(address: Address): number {
    return (this.numbers === undefined ? (this.sparseNumbers.get(address) ?? 0) : this.numbers[address >> 1]) - 1;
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

  /** How many slots an object has, where a list has its items, and a table its keys and values by turns. */
  lengthOf(address: Address): number {
    const { words } = this.space.arena;
    if (!this.isOpaque(address)) return hasSlots(words[address]) ? lengthOf(words, address) : 0;
    const row = this.rows.get(address);
    return row === undefined ? this.contents.lengthOf(address) : 2 * row.length;
  }

  load(address: Address, slot: number): Word {
    const { space } = this;
    if (!this.isOpaque(address)) return space.barrier.loadSlot(address, bodyOf(space.arena.words, address) + slot);
    const row = this.rows.get(address);
    return this.contents.load(address, row === undefined ? slot : row[slot >> 1] + (slot % 2));
  }

  private numberEntries(table: Address): void {
    const { contents, options } = this;
    if (options.isForCopy) {
      contents.closeGaps(table);
    } else if (!options.withMergedEntries) {
      const { slots } = contents.tables.view(table);
      if (2 * slots.length < contents.lengthOf(table)) this.rows.set(table, slots);
    }
  }

  private isOpaque(address: Address): boolean {
    const header = this.space.arena.words[address];
    return isLong(header) && this.space.classes.ofHeader(header).isOpaque;
  }

  private scan(address: Address): void {
    const { space } = this;
    const cls = space.classAt(address);
    if (cls.kind === 'table') this.numberEntries(address);
    const length = cls.kind === 'weak' ? 0 : this.lengthOf(address);
    if (cls.kind !== 'ephemeron' && cls !== space.classes.builtins.WeakTable) {
      for (let slot = 0; slot < length; slot++) this.follow(address, slot);
      return;
    }
    for (let slot = 0; slot < length; slot += 2) {
      const key = this.load(address, slot);
      if (this.options.isForCopy || !this.isDead(key)) this.follow(address, slot + 1);
      else this.wait(space.addressOf(key as Reference), address, slot + 1);
    }
  }

  private wait(key: Address, holder: Address, slot: number): void {
    const others = this.waiting.get(key);
    if (others === undefined) this.waiting.set(key, [[holder, slot]]);
    else others.push([holder, slot]);
  }

  private follow(holder: Address, slot: number): void {
    if (this.add(this.load(holder, slot))) this.options.onReach?.(holder, slot);
  }
}

export const isConstant = ({ kind }: HeapClass): boolean =>
  kind === 'symbol' || kind === 'float' || kind === 'immediate';
