import { HEADER_WORDS, isFrozen, isShortSlot } from '../bits/header.js';
import { type Address, indexOf, isWellFormedReference, isWord, referenceTo } from '../bits/word.js';
import type { HeapClass } from '../contract/classes.js';
import type { Operand, Value } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import type { ClassInfo } from '../space/class-table.js';
import type { Factory } from './factory.js';
import type { SlotKey, Slots } from './slots.js';

/**
 * The three calls that a program spends its time in; `Heap` extends this.
 *
 * They are written for V8's inliner, which takes a fixed number of bytes of bytecode into any one function. So they are
 * methods of the heap itself, with no call in between, and hold only the commonest case: a plain Value in a heap that
 * neither stamps nor traces. Whatever fails a test goes, untouched, to the module that knows every case and every error.
 */
export abstract class FastPaths {
  /** @internal */
  protected abstract readonly arena: Arena;
  /** @internal */
  protected abstract readonly factory: Factory;
  /** @internal */
  protected abstract readonly slots: Slots;

  /** A new instance. Its first fields take `items`, and the rest are `NIL`. May collect. */
  alloc(cls: HeapClass, items?: readonly Operand[]): Value {
    const { arena } = this;
    const address = arena.top;
    if ((cls as ClassInfo | undefined)?.bumpsIn !== arena || items !== undefined)
      return this.factory.instance(cls, items);
    const end = address + (cls as ClassInfo).instanceWords;
    if (end > arena.limit) return this.factory.instance(cls, items);
    arena.top = end as Address;
    arena.words[address] = (cls as ClassInfo).instanceHeader;
    return ((arena.direct ? referenceTo(address) : this.factory.collector.adopt(address)) + arena.stamp) as Value;
  }

  /** Reads a slot, by index, field name or `Field`. Never collects. */
  get(object: Operand, key: SlotKey): Value {
    const { arena } = this;
    if (arena.isBare && typeof object === 'number' && typeof key === 'number' && isWellFormedReference(object)) {
      const { words } = arena;
      const address = arena.direct ? indexOf(object) : words[arena.tableEnd + ~indexOf(object)];
      if (isShortSlot(words[address], key)) {
        const position = address + key + HEADER_WORDS;
        return (arena.redirects
          ? this.slots.barrier.repairSlot(address as Address, position)
          : words[position]) as number as Value;
      }
    }
    return this.slots.read(object, key);
  }

  /** Writes a slot, by index, field name or `Field`. Never collects. */
  set(object: Operand, key: SlotKey, value: Operand): void {
    const { arena } = this;
    if (
      arena.isBare &&
      typeof object === 'number' &&
      typeof key === 'number' &&
      isWellFormedReference(object) &&
      isWord(value)
    ) {
      const { words } = arena;
      const address = arena.direct ? indexOf(object) : words[arena.tableEnd + ~indexOf(object)];
      const header = words[address];
      if (isShortSlot(header, key) && !isFrozen(header)) {
        words[address + key + HEADER_WORDS] = value;
        return;
      }
    }
    this.slots.set(object, key, value);
  }
}
