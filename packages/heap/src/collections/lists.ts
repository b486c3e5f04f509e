import type { Allocator } from '../allocation/allocator.js';
import { copyWords } from '../bits/copy-words.js';
import { bodyOf, lengthOf } from '../bits/header.js';
import { type Address, intOf, intWord, isIndex, NIL_WORD, type Reference, type Word } from '../bits/word.js';
import { HeapError, show } from '../contract/errors.js';
import { int, NIL, type Operand, type Value } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import type { Factory } from '../objects/factory.js';
import { addressOfKind, describe } from '../objects/object-errors.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';
import {
  announceWrites,
  checkUnfrozen,
  hasRoomToShrink,
  holding,
  isFarTooLarge,
  isOutOfMemory,
  storeSlot,
} from './writes.js';

/**
 * The calls of {@link Heap.lists}. A list is an array that can grow.
 *
 * A list lives in the arena. Like any object, it can be cloned, frozen, rolled back, saved in an image or made to
 * become another. A list that is less than an eighth full shrinks at its next `push`, if the heap has room for the
 * smaller copy.
 *
 * @category Tables, lists and strings
 */
export interface Lists {
  /** Returns a new, empty list. May collect. */
  create(): Value;
  /** Adds `value` at the end of a list, in amortised constant time. May collect. */
  push(list: Operand, value: Operand): void;
  /** Removes the last item of a list, and returns it. Throws `OUT_OF_BOUNDS` if the list is empty. Never collects. */
  pop(list: Operand): Value;
  /** Returns the item at `index`, counting from 0. Throws `OUT_OF_BOUNDS` if there is none. Never collects. */
  get(list: Operand, index: number): Value;
  /** Replaces the item at `index` with `value`. Throws `OUT_OF_BOUNDS` if there is none. Never collects. */
  set(list: Operand, index: number, value: Operand): void;
  /** Returns the number of items in a list. Never collects. */
  size(list: Operand): number;
}

/** A list's slots. The first holds its `Items` object, or `NIL` until it needs one. The second counts the items. */
export const ITEMS = 0;
export const SIZE = 1;
export const LIST_SLOTS = 2;
const LEAST_ITEMS = 4;

export class HeapLists implements Lists {
  private readonly space: HeapSpace;
  private readonly arena: Arena;

  constructor(
    private readonly codec: ValueCodec,
    private readonly factory: Factory,
    private readonly allocator: Allocator,
  ) {
    this.space = codec.space;
    this.arena = codec.space.arena;
  }

  create(): Value {
    return this.factory.withSlots(this.space.classes.builtins.List, LIST_SLOTS, [NIL, int(0)]);
  }

  push(list: Operand, value: Operand): void {
    const { codec, space } = this;
    if (space.atomic.mustDeferListenerErrors) {
      space.atomic.run(this.push.bind(this, list, value));
      return;
    }
    const address = addressOfKind(codec, list, 'list');
    const word = codec.wordOf(value);
    checkUnfrozen(space, address);
    const { words } = this.arena;
    const body = bodyOf(words, address);
    const size = intOf(words[body + SIZE]);
    const capacity = words[body + ITEMS] === NIL_WORD ? 0 : lengthOf(words, this.itemsOf(address));
    const mustMove =
      size === capacity || (isFarTooLarge(capacity, size) && hasRoomToShrink(space, 2 * size + LEAST_ITEMS));
    if (mustMove || this.allocator.isStressed) this.pushSlowly(list, value, size, mustMove);
    else this.resize(address, size + 1, size, word);
  }

  pop(list: Operand): Value {
    const { atomic } = this.space;
    // The read may start a clean-up, which every listener hears.
    if (atomic.mustDeferAnyListenerErrors) return atomic.run(this.pop.bind(this, list));
    const address = addressOfKind(this.codec, list, 'list');
    checkUnfrozen(this.space, address);
    const last = this.sizeAt(address) - 1;
    const items = this.itemsAround(address, last);
    const value = this.codec.fromWord(this.space.barrier.readSlot(items, bodyOf(this.arena.words, items) + last));
    this.resize(address, last, last, NIL_WORD);
    return value;
  }

  get(list: Operand, index: number): Value {
    const items = this.itemsAround(addressOfKind(this.codec, list, 'list'), index);
    return this.codec.fromWord(this.space.barrier.readSlot(items, bodyOf(this.arena.words, items) + index));
  }

  set(list: Operand, index: number, value: Operand): void {
    const { space } = this;
    if (space.atomic.mustDeferListenerErrors) {
      space.atomic.run(this.set.bind(this, list, index, value));
      return;
    }
    const address = addressOfKind(this.codec, list, 'list');
    const word = this.codec.wordOf(value);
    const items = this.itemsAround(address, index);
    checkUnfrozen(space, address);
    storeSlot(space, items, index, word);
  }

  size(list: Operand): number {
    return this.sizeAt(addressOfKind(this.codec, list, 'list'));
  }

  private sizeAt(list: Address): number {
    const { words } = this.arena;
    return intOf(words[bodyOf(words, list) + SIZE]);
  }

  private itemsOf(list: Address): Address {
    const { words } = this.arena;
    return this.arena.addressOf(words[bodyOf(words, list) + ITEMS] as Reference);
  }

  private itemsAround(list: Address, index: number): Address {
    const size = this.sizeAt(list);
    if (isIndex(index) && index < size) return this.itemsOf(list);
    const problem = size === 0 ? 'is empty' : `has items 0 to ${size - 1}, not ${show(index)}`;
    throw new HeapError(
      'OUT_OF_BOUNDS',
      `Out of bounds: ${describe(this.space, list)} ${problem}. Check lists.size first.`,
    );
  }

  /** Stores an item and the new size, with no call between the two. */
  private resize(list: Address, size: number, index: number, item: Word): void {
    const { space } = this;
    const { words } = this.arena;
    storeSlot(space, this.itemsOf(list), index, item);
    words[bodyOf(words, list) + SIZE] = intWord(size);
    if (space.listeners.onStep !== undefined) announceWrites(space, list, [SIZE]);
  }

  /** A copy with room for `spare` more items, or for fewer if the heap is nearly full. */
  private copyOfItems(current: (index: number) => Value, size: number, spare: number): Reference {
    const { codec, space } = this;
    try {
      return this.factory.create(space.classes.parts.Items, size + spare, (body) => {
        const { words } = space;
        if (size > 0) copyWords(words, bodyOf(words, this.itemsOf(codec.addressOf(current(0)))), body, size);
      });
    } catch (error) {
      if (spare === 1 || !isOutOfMemory(error)) throw error;
      // Each try costs a collection, so the steps are large.
      return this.copyOfItems(current, size, Math.ceil(spare / 8));
    }
  }

  private pushSlowly(list: Operand, value: Operand, size: number, mustMove: boolean): void {
    const { codec, space } = this;
    holding(codec, [list, value], (current) => {
      if (mustMove) {
        const items = this.copyOfItems(current, size, Math.max(LEAST_ITEMS - size, size));
        storeSlot(space, codec.addressOf(current(0)), ITEMS, items);
      } else this.allocator.makeRoom(0);
      this.resize(codec.addressOf(current(0)), size + 1, size, codec.wordOf(current(1)));
    });
  }
}
