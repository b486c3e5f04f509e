import { bodyOf, HEADER_WORDS, hasSlots, isFrozen, isShortSlot, lengthOf } from '../bits/header.js';
import type { Address, Word } from '../bits/word.js';
import type { Field } from '../contract/classes.js';
import { HeapError, invalid, printable } from '../contract/errors.js';
import type { Operand, Value } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import { ClassInfo } from '../space/class-table.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ReadBarrier } from '../space/read-barrier.js';
import type { ValueCodec } from '../space/value-codec.js';
import { describe, frozenError, outOfBounds } from './object-errors.js';

/** Which slot: an index, the name of a field of the object's class, or a `Field` of one particular class. */
export type SlotKey = number | string | Field;

/** Reads and writes slots. The common case is decided by the header alone; everything else takes the long way. */
export class Slots {
  readonly barrier: ReadBarrier;
  private readonly arena: Arena;
  private readonly space: HeapSpace;
  private readonly opaqueGet = this.get;

  constructor(private readonly codec: ValueCodec) {
    this.space = codec.space;
    this.barrier = codec.space.barrier;
    this.arena = codec.space.arena;
  }

  /**
   * `get`, for the fast path to fall back on. V8 counts all that a function has ever inlined against inlining that
   * function, so one hot slow path would keep the fast one out of every loop. It cannot see through `call` on a field.
   */
  read(object: Operand, key: SlotKey): Value {
    return this.arena.isBare ? this.opaqueGet.call(this, object, key) : this.get(object, key);
  }

  private get(object: Operand, key: SlotKey): Value {
    const address = this.codec.addressOf(object);
    const header = this.arena.words[address];
    const position =
      typeof key === 'number' && isShortSlot(header, key) ? address + HEADER_WORDS + key : this.locate(address, key);
    return this.codec.fromWord(this.barrier.loadSlot(address, position));
  }

  set(object: Operand, key: SlotKey, value: Operand): void {
    const { listeners } = this.space;
    if (listeners.stepsAreExposed) {
      listeners.hold(this, this.set, [object, key, value]);
      return;
    }
    const address = this.codec.addressOf(object);
    const word = this.codec.wordOf(value);
    const { words } = this.arena;
    const header = words[address];
    if (typeof key === 'number' && isShortSlot(header, key) && !isFrozen(header) && listeners.onStep === undefined) {
      words[address + HEADER_WORDS + key] = word;
    } else {
      this.store(address, key, word);
    }
  }

  private store(address: Address, key: SlotKey, word: Word): void {
    const { words } = this.arena;
    const position = this.locate(address, key);
    const index = position - bodyOf(words, address);
    if (isFrozen(words[address])) throw frozenError(this.space, address, 'be written to');
    words[position] = word;
    this.space.listeners.onStep?.({ type: 'write', place: { holder: address, index }, word });
  }

  private locate(address: Address, key: SlotKey): number {
    const { words } = this.arena;
    if (typeof key !== 'number') return bodyOf(words, address) + this.indexOfField(address, key);
    if (!hasSlots(words[address])) throw this.notSlots(address);
    if (key >>> 0 !== key || key >= lengthOf(words, address)) throw outOfBounds(this.space, address, key);
    return bodyOf(words, address) + key;
  }

  private indexOfField(address: Address, key: string | Field): number {
    const cls = this.space.classAt(address);
    if (typeof key === 'string') return cls.field(key).index;
    if (!(key?.owner instanceof ClassInfo) || key.owner.fields[key.index] !== key.name || key.name === undefined) {
      throw invalid('a slot index, a field name or a Field', key);
    }
    if (!cls.inheritsFrom(key.owner)) throw this.wrongClass(address, key);
    return key.index;
  }

  private notSlots(address: Address): HeapError {
    return new HeapError(
      'WRONG_KIND',
      `There are no slots in ${describe(this.space, address)}: it is raw data. Use text, toFloat or the byte calls.`,
    );
  }

  private wrongClass(address: Address, field: Field): HeapError {
    return new HeapError(
      'WRONG_CLASS',
      `${printable(`${field.owner.name}.${field.name}`)} is not a field of ${describe(this.space, address)}, ` +
        'which may have become something else. Check classOf first.',
    );
  }
}
