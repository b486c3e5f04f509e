import type { ReadBarrier } from '../barriers/read-barrier.js';
import { bodyOf, HEADER_WORDS, hasSlots, isFrozen, isShortSlot, lengthOf } from '../bits/header.js';
import type { Address, Word } from '../bits/word.js';
import type { ClassKind, Field } from '../contract/classes.js';
import { HeapError, invalid, printable } from '../contract/errors.js';
import type { Operand, Value } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import { ClassInfo, type ClassTable } from '../metadata/class-table.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';
import { checkedLength } from './factory.js';
import { describe, frozenError, outOfBounds } from './object-errors.js';
import { visibleLengthOf } from './raw-encoding.js';

/**
 * Names a slot for {@link Heap.get} and {@link Heap.set}, in one of three ways:
 *
 * - An index counts from 0. The fastest access is by a Value and an index below 127, though Roots and Fields have fast
 *   paths too.
 * - A field's name is looked up in the class that the object has now. If that class has no such field, the call throws
 *   `WRONG_CLASS`.
 * - A {@link Field} also checks that the object is still an instance of the class that declared the field, or of a
 *   subclass. If the object has become something else, the call throws `WRONG_CLASS`.
 *
 * @category Classes
 */
export type SlotKey = number | string | Field;

const CALLS_FOR: Partial<Record<ClassKind, string>> = {
  table: 'use the calls of heap.tables',
  list: 'use the calls of heap.lists',
  external: 'use toExternal',
};

/** Reads and writes slots, for any operand and key. Errors are made out of line, so that V8 compiles the rest as one piece. */
export class Slots {
  private readonly barrier: ReadBarrier;
  private readonly arena: Arena;
  private readonly classes: ClassTable;
  private readonly space: HeapSpace;

  constructor(private readonly codec: ValueCodec) {
    this.space = codec.space;
    this.barrier = codec.space.barrier;
    this.classes = codec.space.classes;
    this.arena = codec.space.arena;
  }

  get(object: Operand, key: SlotKey): Value {
    const address = this.codec.addressOf(object);
    return this.codec.fromWord(this.barrier.readSlot(address, this.locate(address, key)));
  }

  set(object: Operand, key: SlotKey, value: Operand): void {
    const { atomic, generations, listeners } = this.space;
    if (atomic.mustDeferListenerErrors) {
      atomic.run(this.set.bind(this, object, key, value));
      return;
    }
    const { words } = this.arena;
    const holder = this.codec.addressOf(object);
    const word = this.codec.wordOf(value);
    const position = this.locate(holder, key);
    if (isFrozen(words[holder])) throw frozenError(this.space, holder, 'be written to');
    generations.noteWrite(position, word);
    words[position] = word;
    listeners.onStep?.({ type: 'write', place: { holder, index: position - bodyOf(words, holder) }, word });
  }

  length(object: Operand): number {
    const address = this.codec.addressOf(object);
    if (this.classes.ofHeader(this.arena.words[address]).isOpaque) this.checkHasSlots(address);
    return visibleLengthOf(this.space, address);
  }

  copy(from: Operand, start: number, to: Operand, at: number, count: number): void {
    const { atomic, listeners, generations, words } = this.space;
    if (atomic.mustDeferListenerErrors) {
      atomic.run(this.copy.bind(this, from, start, to, at, count));
      return;
    }
    const holder = this.codec.addressOf(to);
    const source = this.locateRange(this.codec.addressOf(from), start, checkedLength(count));
    const target = this.locateRange(holder, at, count);
    if (isFrozen(words[holder])) throw frozenError(this.space, holder, 'be written to');
    for (let slot = 0; holder < generations.boundary && slot < count; slot++)
      generations.noteWrite(target + slot, words[source + slot]);
    words.copyWithin(target, source, source + count);
    for (let slot = 0; listeners.onStep !== undefined && slot < count; slot++)
      listeners.onStep({ type: 'write', place: { holder, index: at + slot }, word: words[target + slot] as Word });
  }

  private locateRange(address: Address, start: number, count: number): number {
    const { words } = this.arena;
    this.checkHasSlots(address);
    if (typeof start !== 'number' || start >>> 0 !== start) throw outOfBounds(this.space, address, start);
    if (start + count > lengthOf(words, address))
      throw outOfBounds(this.space, address, start + Math.max(0, count - 1));
    return bodyOf(words, address) + start;
  }

  private locate(address: Address, key: SlotKey): number {
    const { words } = this.arena;
    const header = words[address];
    if (typeof key === 'number')
      return isShortSlot(header, key) ? address + HEADER_WORDS + key : this.locateLong(address, key);
    const known = this.classes.ofHeader(header).indexIfKnown(key);
    return bodyOf(words, address) + (known < 0 ? this.indexOfField(address, key) : known);
  }

  private locateLong(address: Address, index: number): number {
    const { words } = this.arena;
    this.checkHasSlots(address);
    if (index >>> 0 !== index || index >= lengthOf(words, address)) throw outOfBounds(this.space, address, index);
    return bodyOf(words, address) + index;
  }

  private indexOfField(address: Address, key: string | Field): number {
    const cls = this.classes.ofHeader(this.arena.words[address]);
    return typeof key === 'string' ? cls.field(key).index : this.checkField(address, cls, key);
  }

  private checkField(address: Address, cls: ClassInfo, key: Field): number {
    if (!(key?.owner instanceof ClassInfo) || key.owner.fields[key.index] !== key.name || key.name === undefined) {
      throw invalid('a slot index, a field name or a Field', key);
    }
    if (!cls.inheritsFrom(key.owner)) throw this.wrongClass(address, key);
    cls.field(key.name);
    return key.index;
  }

  private checkHasSlots(address: Address): void {
    if (hasSlots(this.arena.words[address]) && !this.classes.ofHeader(this.arena.words[address]).isOpaque) return;
    const { kind } = this.space.classAt(address);
    throw new HeapError(
      'WRONG_KIND',
      `There are no slots in ${describe(this.space, address)}: ${CALLS_FOR[kind] ?? 'it is raw data. Use text, toFloat or the byte calls'}.`,
    );
  }

  private wrongClass(address: Address, field: Field): HeapError {
    return new HeapError(
      'WRONG_CLASS',
      `${printable(`${field.owner.name}.${field.name}`)} is not a field of ${describe(this.space, address)}, ` +
        (field.owner instanceof ClassInfo && field.owner.table !== this.classes
          ? 'because that Field belongs to another heap. After loadImage, use the classes that it returned.'
          : 'which may have become something else. Check classOf first.'),
    );
  }
}
