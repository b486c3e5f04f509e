// Stores into the objects that make up a table or a list, which `set` would refuse.
import { bodyOf, isFrozen } from '../bits/header.js';
import type { Address, Word } from '../bits/word.js';
import { HeapError } from '../contract/errors.js';
import type { Operand, Value } from '../contract/value.js';
import { frozenError } from '../objects/object-errors.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';

/** Room for this many items is never worth giving back. */
const SMALL = 64;

/** The words of a long object's header, and one for its handle, rounded up. */
const OVERHEAD_WORDS = 8;

/** Whether a table or a list should shrink. Removing an item never allocates, so the next addition does it. */
export const isFarTooLarge = (capacity: number, count: number): boolean => capacity > SMALL && 8 * count < capacity;

/** Shrinking is optional, so it waits until there is room for the smaller object without a collection. */
export const hasRoomToShrink = (space: HeapSpace, length: number): boolean =>
  space.arena.hasRoom(length + OVERHEAD_WORDS);

export const isOutOfMemory = (error: unknown): boolean => error instanceof HeapError && error.code === 'OUT_OF_MEMORY';

export function storeSlot(space: HeapSpace, holder: Address, index: number, word: Word): void {
  const { words } = space.arena;
  const position = bodyOf(words, holder) + index;
  if (words[position] === word) return;
  space.generations.noteWrite(position, word);
  words[position] = word;
  space.listeners.onStep?.({ type: 'write', place: { holder, index }, word });
}

/** Tells listeners of stores afterwards, since a call between two stores could overflow the stack. */
export function announceWrites(space: HeapSpace, holder: Address, indexes: readonly number[]): void {
  const { words } = space.arena;
  for (const index of indexes)
    space.listeners.onStep?.({
      type: 'write',
      place: { holder, index },
      word: words[bodyOf(words, holder) + index] as Word,
    });
}

export function checkUnfrozen(space: HeapSpace, address: Address): void {
  if (isFrozen(space.arena.words[address])) throw frozenError(space, address, 'be changed');
}

/** Runs `body` with these operands as roots. `current(index)` returns an operand's Value, even after a collection. */
export function holding<Result>(
  codec: ValueCodec,
  operands: readonly Operand[],
  body: (current: (index: number) => Value) => Result,
): Result {
  const { atomic, roots } = codec.space;
  if (atomic.mustDeferAnyListenerErrors) return atomic.run(() => holding(codec, operands, body));
  const { held } = roots;
  const base = held.size;
  try {
    for (const operand of operands) held.push(codec.wordOf(operand));
    return body((index) => codec.fromWord(held.words[base + index] as Word));
  } finally {
    held.size = base;
  }
}
