import type { Allocator } from '../allocation/allocator.js';
import { copyWords } from '../bits/copy-words.js';
import {
  bodyOf,
  HEADER_WORDS,
  lengthOf,
  MAX_SHORT_LENGTH,
  sizeFor,
  sizeOf,
  withShortLength,
  writeHeader,
} from '../bits/header.js';
import { type Address, isWord, type Reference, referenceTo, type Word } from '../bits/word.js';
import type { HeapClass } from '../contract/classes.js';
import type { Collector } from '../contract/collector.js';
import { invalid, printable } from '../contract/errors.js';
import type { Operand, Value } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import type { ClassInfo } from '../metadata/class-table.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';

/** Writes the body of a new object, which is all zeros: `NIL` slots or zero bytes. */
export type Fill = (body: number) => void;

const NO_ITEMS: readonly Operand[] = [];

/** Makes objects. */
export class Factory {
  private readonly collector: Collector;
  private readonly arena: Arena;
  private readonly space: HeapSpace;

  constructor(
    private readonly codec: ValueCodec,
    private readonly allocator: Allocator,
  ) {
    this.space = codec.space;
    this.collector = codec.space.collector;
    this.arena = codec.space.arena;
  }

  instance(cls: HeapClass, items: readonly Operand[] = NO_ITEMS): Value {
    const info = cls as ClassInfo;
    if (info?.definedIn !== this.arena || !Array.isArray(items) || items.length > info.fieldCount)
      throw this.notInstantiable(cls, items);
    return this.withSlots(info, info.fieldCount, items);
  }

  wordOf(item: Operand): Word {
    return this.codec.wordOf(item);
  }

  array(items: readonly Operand[]): Value {
    if (!Array.isArray(items)) throw invalid('an array of Values', items);
    return this.withSlots(this.space.classes.builtins.Array, items.length, items);
  }

  /** An object of slots: first `items`, then `NIL`. */
  withSlots(info: ClassInfo, length: number, items: readonly Operand[] = NO_ITEMS): Value {
    const { arena } = this;
    const { words, top, limit } = arena;
    const end = top + HEADER_WORDS + length;
    if (length > MAX_SHORT_LENGTH || end > limit || info.isOpaque) return this.withSlotsSlowly(info, length, items);
    // If an item is refused, those before it are already in the window, which is then no longer zeros.
    arena.limit = 0;
    for (let slot = 0; slot < items.length; slot++) {
      const item = items[slot];
      words[top + HEADER_WORDS + slot] = arena.hasUncheckedFastPaths && isWord(item) ? item : this.codec.wordOf(item);
    }
    words[top] = withShortLength(info.header, length);
    arena.top = end as Address;
    arena.limit = limit;
    return ((arena.direct ? referenceTo(top) : this.collector.adopt(top)) + arena.stamp) as Value;
  }

  /** An object of any format and size. May collect, so whatever `fill` reads must be in `space.roots.held`. */
  create(info: ClassInfo, length: number, fill?: Fill): Reference {
    const { arena, allocator } = this;
    const size = sizeFor(info.header, length);
    const address = allocator.reserve(size);
    writeHeader(arena.words, address, info.header, length);
    fill?.(bodyOf(arena.words, address));
    allocator.commit(size);
    const reference = this.collector.adopt(address);
    this.space.listeners.onStep?.({ type: 'alloc', address, reference });
    return reference;
  }

  /** `create`, for an object that is made from others. `fill` is told where they are by then. */
  createFrom(
    info: ClassInfo,
    length: number,
    sources: readonly Operand[],
    fill: (body: number, sources: Address[]) => void,
  ): Reference {
    const { held } = this.space.roots;
    const base = held.size;
    try {
      for (const source of sources) held.push(this.codec.referenceOf(source));
      return this.create(info, length, (body) =>
        fill(
          body,
          sources.map((_, index) => this.arena.addressOf(held.words[base + index] as Reference)),
        ),
      );
    } finally {
      held.size = base;
    }
  }

  /** An object with the same class and body, and no id. May collect. */
  copy(original: Reference): Reference {
    const { space } = this;
    const { held } = space.roots;
    const address = space.addressOf(original);
    held.push(original);
    try {
      return this.create(space.classes.ofHeader(space.words[address]), lengthOf(space.words, address), (body) => {
        const { words } = space;
        const moved = space.addressOf(held.words[held.size - 1] as Reference);
        const from = bodyOf(words, moved);
        copyWords(words, from, body, moved + sizeOf(words, moved) - from);
      });
    } finally {
      held.size--;
    }
  }

  private withSlotsSlowly(info: ClassInfo, length: number, items: readonly Operand[]): Value {
    const { held } = this.space.roots;
    const base = held.size;
    try {
      for (const item of items) held.push(this.codec.wordOf(item));
      const fill: Fill = (body) => this.space.words.set(held.words.subarray(base, held.size), body);
      return this.codec.fromWord(this.create(info, length, items.length === 0 ? undefined : fill));
    } finally {
      held.size = base;
    }
  }

  private notInstantiable(cls: HeapClass, items: unknown): Error {
    const { fieldCount, name } = this.space.classes.defined(cls);
    return invalid(`an array of at most ${fieldCount} Values, for the fields of ${printable(name)}`, items);
  }
}

export function checkedLength(length: number): number {
  if (!Number.isInteger(length) || length < 0) throw invalid('a length that is a whole number, 0 or more', length);
  return length;
}
