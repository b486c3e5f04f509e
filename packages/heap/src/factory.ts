import type { Allocator } from './allocator.js';
import type { Arena } from './arena.js';
import type { ClassInfo, HeapClass } from './classes.js';
import { invalid, printable } from './errors.js';
import { bodyOf, HEADER_WORDS, MAX_SHORT_LENGTH, sizeFor, writeHeader } from './object.js';
import type { Operand, Value } from './value.js';
import type { Values } from './values.js';
import { type Address, NIL_WORD, type Reference } from './word.js';

/** Writes the body of a new object, which is all zeros: `NIL` slots or zero bytes. It must not fail. */
export type Fill = (body: number) => void;

/** Makes objects. */
export class Factory {
  private readonly arena: Arena;

  constructor(
    private readonly values: Values,
    private readonly allocator: Allocator,
  ) {
    this.arena = values.arena;
  }

  instance(cls: HeapClass, items: readonly Operand[] | undefined): Value {
    const info = this.arena.classes.defined(cls);
    if (items === undefined) return this.blank(info, info.fieldCount);
    if (!Array.isArray(items) || items.length > info.fieldCount) {
      throw invalid(`an array of at most ${info.fieldCount} Values, for the fields of ${printable(info.name)}`, items);
    }
    return this.filled(info, info.fieldCount, items);
  }

  array(items: readonly Operand[]): Value {
    if (!Array.isArray(items)) throw invalid('an array of Values', items);
    return this.filled(this.arena.classes.builtins.Array, items.length, items);
  }

  /** An object of slots, all `NIL`. */
  blank(info: ClassInfo, length: number): Value {
    if (length > MAX_SHORT_LENGTH || !this.allocator.canBump(HEADER_WORDS + length)) {
      return this.values.fromWord(this.create(info, length));
    }
    const { words } = this.arena;
    const address = this.allocator.bump(HEADER_WORDS + length);
    writeHeader(words, address, info.header, length);
    for (let slot = 0; slot < length; slot++) words[address + HEADER_WORDS + slot] = NIL_WORD;
    return this.values.fromWord(this.arena.collector.adopt(address));
  }

  /** An object of slots that start with `items`. */
  filled(info: ClassInfo, length: number, items: readonly Operand[]): Value {
    if (length > MAX_SHORT_LENGTH || !this.allocator.canBump(HEADER_WORDS + length)) {
      return this.filledSlowly(info, length, items);
    }
    // The slots are written before the space is taken, so that a bad item leaves nothing behind.
    const { words, top } = this.arena;
    for (let slot = 0; slot < length; slot++) {
      words[top + HEADER_WORDS + slot] = slot < items.length ? this.values.wordOf(items[slot]) : NIL_WORD;
    }
    writeHeader(words, top, info.header, length);
    return this.values.fromWord(this.arena.collector.adopt(this.allocator.bump(HEADER_WORDS + length)));
  }

  /** An object of any format and size. May collect, so whatever `fill` reads must be in `arena.held`. */
  create(info: ClassInfo, length: number, fill?: Fill): Reference {
    const { arena } = this;
    const size = sizeFor(info.header, length);
    const address = this.allocator.canBump(size) ? this.allocator.bump(size) : this.claimSlowly(size);
    writeHeader(arena.words, address, info.header, length);
    const body = bodyOf(arena.words, address);
    arena.words.fill(NIL_WORD, body, address + size);
    fill?.(body);
    const reference = arena.collector.adopt(address);
    arena.onStep?.({ type: 'alloc', address, reference });
    return reference;
  }

  private claimSlowly(size: number): Address {
    this.allocator.makeRoom(size);
    return this.arena.claim(size);
  }

  private filledSlowly(info: ClassInfo, length: number, items: readonly Operand[]): Value {
    const { held } = this.arena;
    const base = held.size;
    try {
      for (const item of items) held.push(this.values.wordOf(item));
      const fill: Fill = (body) => this.arena.words.set(held.words.subarray(base, held.size), body);
      return this.values.fromWord(this.create(info, length, fill));
    } finally {
      held.size = base;
    }
  }
}

export function checkedLength(length: number): number {
  if (!Number.isInteger(length) || length < 0) throw invalid('a length that is a whole number, 0 or more', length);
  return length;
}
