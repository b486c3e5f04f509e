// The calls that a program spends its time in.
//
// They are written for V8's inliner, which takes only so many bytes of bytecode into any one function. It counts code that
// never runs, and all that a function has itself inlined. So `get` and `set` hold only the commonest case, a Value and an
// index, and their size does not depend on what else the program does. Roots, Fields and long objects take a second method,
// and whatever fails a test there goes, untouched, to the general case. Both are called through `call` on a field, which V8
// does not inline.

import type { HeapGenerations } from '../barriers/generations.js';
import type { ReadBarrier } from '../barriers/read-barrier.js';
import { entryPosition } from '../bits/handle-table.js';
import {
  HEADER_WORDS,
  hasSlots,
  isFrozen,
  isLong,
  isOpenLength,
  isShortSlot,
  LONG_HEADER_WORDS,
  longLengthOf,
  shortLengthOf,
} from '../bits/header.js';
import {
  type Address,
  indexOf,
  isReference,
  isWellFormedReference,
  isWord,
  NOT_A_WORD,
  referenceTo,
  type Word,
} from '../bits/word.js';
import type { HeapClass } from '../contract/classes.js';
import type { Collector } from '../contract/collector.js';
import type { Operand, Value } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import type { ClassInfo, ClassTable, FieldInfo } from '../metadata/class-table.js';
import type { RootCell, RootTable } from '../roots/root-table.js';
import type { HeapSpace } from '../space/heap-space.js';
import { currentWordOf, type ValueCodec } from '../space/value-codec.js';
import type { Factory } from './factory.js';
import type { SlotKey, Slots } from './slots.js';

/** What `Heap` hands these calls to. */
export interface Access {
  alloc(cls: HeapClass, items: readonly Operand[] | undefined): Value;
  get(object: Operand, key: SlotKey): Value;
  set(object: Operand, key: SlotKey, value: Operand): void;
  length(object: Operand): number;
  classOf(value: Operand): HeapClass;
}

/** Handles every case, and throws every error. While a listener hears every step, a heap uses only this. */
export class GeneralAccess implements Access {
  constructor(
    private readonly codec: ValueCodec,
    private readonly factory: Factory,
    private readonly slots: Slots,
  ) {}

  alloc(cls: HeapClass, items: readonly Operand[] | undefined): Value {
    return this.factory.instance(cls, items);
  }

  get(object: Operand, key: SlotKey): Value {
    return this.slots.get(object, key);
  }

  set(object: Operand, key: SlotKey, value: Operand): void {
    this.slots.set(object, key, value);
  }

  length(object: Operand): number {
    return this.slots.length(object);
  }

  classOf(value: Operand): HeapClass {
    return this.codec.space.classOfWord(this.codec.wordOf(value));
  }
}

/** For a heap that does not check for stale Values, which are then the words themselves. */
export class UncheckedAccess implements Access {
  protected readonly arena: Arena;
  private readonly collector: Collector;
  protected readonly barrier: ReadBarrier;
  protected readonly generations: HeapGenerations;
  private readonly classes: ClassTable;
  protected readonly otherGet = this.getOther;
  protected readonly otherSet = this.setOther;
  private readonly slowAlloc: Factory['instance'];
  private readonly slowGet: Slots['get'];
  private readonly slowSet: Slots['set'];

  constructor(
    space: HeapSpace,
    private readonly factory: Factory,
    private readonly slots: Slots,
    private readonly roots: RootTable,
    private readonly general: GeneralAccess,
  ) {
    this.arena = space.arena;
    this.collector = space.collector;
    this.barrier = space.barrier;
    this.generations = space.generations;
    this.classes = space.classes;
    this.slowAlloc = factory.instance;
    this.slowGet = slots.get;
    this.slowSet = slots.set;
  }

  alloc(cls: HeapClass, items: readonly Operand[] | undefined): Value {
    const { arena } = this;
    const address = arena.top;
    if ((cls as ClassInfo | undefined)?.fastAllocArena === arena) {
      const end = address + (cls as ClassInfo).instanceWords;
      if (end <= arena.limit && (items === undefined || this.fill(address, end, items))) {
        arena.top = end as Address;
        arena.words[address] = (cls as ClassInfo).instanceHeader;
        return ((arena.direct ? referenceTo(address) : this.collector.adopt(address)) + arena.stamp) as Value;
      }
    }
    return this.slowAlloc.call(this.factory, cls, items);
  }

  get(object: Operand, key: SlotKey): Value {
    if (typeof object === 'number' && isWellFormedReference(object)) {
      const { arena } = this;
      const { words } = arena;
      const address = arena.direct ? indexOf(object) : words[entryPosition(arena.tableEnd, indexOf(object))];
      const header = words[address];
      const index = typeof key === 'number' ? key : this.indexOfField(header, key);
      if (isShortSlot(header, index)) {
        const word = words[address + index + HEADER_WORDS];
        if (!arena.redirects || this.barrier.passes(word)) return word as Value;
      }
    }
    return this.otherGet.call(this, object, key);
  }

  set(object: Operand, key: SlotKey, value: Operand): void {
    if (typeof object === 'number' && isWellFormedReference(object) && isWord(value)) {
      const { arena } = this;
      const { words } = arena;
      const address = arena.direct ? indexOf(object) : words[entryPosition(arena.tableEnd, indexOf(object))];
      const header = words[address];
      const index = typeof key === 'number' ? key : this.indexOfField(header, key);
      if (isShortSlot(header, index) && !isFrozen(header)) {
        if (address < arena.boundary) this.generations.setOld(address + index + HEADER_WORDS, value as Word);
        else words[address + index + HEADER_WORDS] = value;
        return;
      }
    }
    this.otherSet.call(this, object, key, value);
  }

  length(object: Operand): number {
    const { words } = this.arena;
    const address = this.addressOf(object);
    if (address >= 0) {
      const header = words[address];
      if (hasSlots(header) && !isLong(header)) return shortLengthOf(header);
      const length = longLengthOf(words, address);
      if (isOpenLength(length)) return length;
    }
    return this.general.length(object);
  }

  classOf(value: Operand): HeapClass {
    const address = this.addressOf(value);
    return address < 0 ? this.general.classOf(value) : this.classes.ofHeader(this.arena.words[address]);
  }

  /** Negative unless the key is a Field that the object's own class declared. */
  protected indexOfField(header: number, key: SlotKey): number {
    const field = key as FieldInfo | undefined;
    return field?.header === header && field.arena === this.arena ? field.index : -1;
  }

  private getOther(object: Operand, key: SlotKey): Value {
    const { arena } = this;
    const { words } = arena;
    const address = this.addressOf(object);
    const position = address < 0 ? -1 : this.positionOf(words, address, key);
    if (position < 0) return this.slowGet.call(this.slots, object, key);
    const word = this.barrier.readSlot(address, position);
    return (isReference(word) ? word + arena.stamp : word) as Value;
  }

  private setOther(object: Operand, key: SlotKey, value: Operand): void {
    const { words } = this.arena;
    const address = this.addressOf(object);
    const position = address < 0 || isFrozen(words[address]) ? -1 : this.positionOf(words, address, key);
    const word = this.wordOf(value);
    if (position < 0 || word === NOT_A_WORD) this.slowSet.call(this.slots, object, key, value);
    else if (position < this.arena.boundary) this.generations.setOld(position, word as Word);
    else words[position] = word;
  }

  /** The word for a Value, or `NOT_A_WORD` for anything that the general case must handle. */
  protected wordOfValue(value: number): number {
    return isWord(value) ? value : NOT_A_WORD;
  }

  private wordOf(operand: Operand): number {
    if (typeof operand === 'number') return this.wordOfValue(operand);
    const { roots } = this;
    if ((operand as RootCell | undefined)?.table !== roots || (operand as RootCell).index < 0) return NOT_A_WORD;
    const word = roots.list.words[(operand as RootCell).index];
    return this.arena.redirects && this.barrier.mayBeRedirected(word) ? NOT_A_WORD : word;
  }

  /** An object's address, or a negative number for anything that the general case must handle. */
  private addressOf(object: Operand): Address {
    const word = this.wordOf(object);
    return isWellFormedReference(word) ? this.arena.addressOf(word) : (-1 as Address);
  }

  /** A slot's position, or a negative number for anything that the general case must handle. */
  private positionOf(words: Int32Array, address: Address, key: SlotKey): number {
    const header = words[address];
    const index = typeof key === 'number' ? key : this.classes.ofHeader(header).indexIfKnown(key);
    if (isShortSlot(header, index)) return address + index + HEADER_WORDS;
    const length = longLengthOf(words, address);
    return isOpenLength(length) && index >>> 0 === index && index < length ? address + index + LONG_HEADER_WORDS : -1;
  }

  /** Writes the items of an object that is about to be made in the window. False if that was not done. */
  private fill(address: number, end: number, items: readonly Operand[]): boolean {
    const { arena } = this;
    const { words, limit } = arena;
    if (!Array.isArray(items) || address + HEADER_WORDS + items.length > end) return false;
    // If an item is refused, those before it are already in the window, which is then no longer zeros.
    arena.limit = 0;
    for (let slot = 0; slot < items.length; slot++) {
      const word = this.wordOf(items[slot]);
      words[address + HEADER_WORDS + slot] = word === NOT_A_WORD ? this.factory.wordOf(items[slot]) : word;
    }
    arena.limit = limit;
    return true;
  }
}

/** For a heap that checks for stale Values. It leaves whatever is not plainly current to `ValueCodec`. */
export class CheckedAccess extends UncheckedAccess {
  override get(object: Operand, key: SlotKey): Value {
    if (typeof object === 'number') {
      const { arena } = this;
      const reference = object - arena.stamp;
      if (isWellFormedReference(reference) && reference < arena.span) {
        const { words } = arena;
        const address = arena.direct ? indexOf(reference) : words[entryPosition(arena.tableEnd, indexOf(reference))];
        const header = words[address];
        const index = typeof key === 'number' ? key : this.indexOfField(header, key);
        if (isShortSlot(header, index)) {
          const word = words[address + index + HEADER_WORDS];
          if (!arena.redirects || this.barrier.passes(word))
            return (isReference(word) ? word + arena.stamp : word) as Value;
        }
      }
    }
    return this.otherGet.call(this, object, key);
  }

  override set(object: Operand, key: SlotKey, value: Operand): void {
    if (typeof object === 'number') {
      const { arena } = this;
      const reference = object - arena.stamp;
      const word = currentWordOf(value, arena);
      if (isWellFormedReference(reference) && reference < arena.span && word !== NOT_A_WORD) {
        const { words } = arena;
        const address = arena.direct ? indexOf(reference) : words[entryPosition(arena.tableEnd, indexOf(reference))];
        const header = words[address];
        const index = typeof key === 'number' ? key : this.indexOfField(header, key);
        if (isShortSlot(header, index) && !isFrozen(header)) {
          if (address < arena.boundary) this.generations.setOld(address + index + HEADER_WORDS, word as Word);
          else words[address + index + HEADER_WORDS] = word;
          return;
        }
      }
    }
    this.otherSet.call(this, object, key, value);
  }

  protected override wordOfValue(value: number): number {
    return currentWordOf(value as Value, this.arena);
  }
}
