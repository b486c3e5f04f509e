// The slots of any object, where those of a list are its items, and those of a table its keys and values by turns.
import type { Operand, Value } from '../contract/value.js';
import { type Heap, INTERNALS } from '../heap.js';

export function isContainer(heap: Heap, object: Operand): boolean {
  const { kind } = heap.classOf(object);
  return kind === 'table' || kind === 'list';
}

/** Raw data has none. */
export function slotCountOf(heap: Heap, object: Operand): number {
  const { codec, contents } = heap[INTERNALS];
  const { kind } = heap.classOf(object);
  if (kind === 'fields' || kind === 'array' || kind === 'weak' || kind === 'ephemeron') return heap.length(object);
  return isContainer(heap, object) ? contents.lengthOf(codec.addressOf(object)) : 0;
}

export function slotOf(heap: Heap, object: Operand, slot: number): Value {
  const { codec, contents } = heap[INTERNALS];
  return isContainer(heap, object)
    ? codec.fromWord(contents.load(codec.addressOf(object), slot))
    : heap.get(object, slot);
}

export function setSlot(heap: Heap, object: Operand, slot: number, value: Value): void {
  const { codec, contents } = heap[INTERNALS];
  if (isContainer(heap, object)) contents.store(codec.addressOf(object), slot, codec.wordOf(value));
  else heap.set(object, slot, value);
}

/** Closes the gaps among a table's slots, which renumbers them. */
export function closeGaps(heap: Heap, object: Operand): void {
  const { codec, contents } = heap[INTERNALS];
  if (isContainer(heap, object)) contents.closeGaps(codec.addressOf(object));
}
