// Copying and comparing what objects hold, whatever their kind.

import type { HeapClass } from '../contract/classes.js';
import { NIL, type Root, type Value } from '../contract/value.js';
import { type Heap, INTERNALS } from '../heap.js';
import { slotCountOf } from './slots.js';

export const isOpaque = ({ kind }: HeapClass): boolean => kind === 'table' || kind === 'list' || kind === 'external';

/** A new object of `cls` that holds what `source` does. Unlike `clone`, it takes no interest in finalizers. May collect. */
export function rebuild(heap: Heap, cls: HeapClass, source: Root): Value {
  const { codec, copier } = heap[INTERNALS];
  if (isOpaque(cls)) return codec.fromWord(copier.copy(codec.referenceOf(source)));
  if (cls.kind === 'string') return heap.string(heap.text(source));
  const object = blank(heap, cls, heap.length(source));
  if (cls.kind === 'bytes') heap.setBytes(object, 0, heap.getBytes(source));
  for (let slot = 0, end = slotCountOf(heap, object); slot < end; slot++)
    heap.set(object, slot, heap.get(source, slot));
  return object;
}

function blank(heap: Heap, cls: HeapClass, length: number): Value {
  switch (cls.kind) {
    case 'array':
      return heap.newArray(length);
    case 'weak':
      return heap.newWeakArray(length);
    case 'ephemeron':
      return heap.ephemeron(NIL, NIL);
    case 'bytes':
      return heap.newBytes(length);
    default:
      return heap.alloc(cls);
  }
}

/** Whether writes alone could make `object` an instance of `cls` that holds what `saved` does. */
export function fits(heap: Heap, object: Value, cls: HeapClass, saved: Value): boolean {
  if (heap.classOf(object) !== cls) return false;
  if (isOpaque(cls)) return true;
  if (heap.length(object) !== heap.length(saved)) return false;
  return cls.kind !== 'string' || heap.text(object) === heap.text(saved);
}

/** Gives an opaque object what a new one of its class holds. Never collects. */
export function adopt(heap: Heap, object: Value, donor: Value): void {
  const { codec, contents } = heap[INTERNALS];
  contents.adopt(codec.addressOf(object), codec.addressOf(donor));
}

/** Protects a saved table, which any use could otherwise rid of entries whose keys have merged. Never collects. */
export function seal(heap: Heap, table: Value): void {
  const { codec, contents } = heap[INTERNALS];
  contents.markSaved(codec.addressOf(table));
  heap.freeze(table);
}

/** Whether two objects of one class differ in what is not slots. */
export function dataDiffers(heap: Heap, a: Value, b: Value): boolean {
  const { codec, contents } = heap[INTERNALS];
  if (heap.classOf(a).kind === 'external')
    return contents.partOf(codec.addressOf(a)) !== contents.partOf(codec.addressOf(b));
  if (heap.classOf(a).kind !== 'bytes') return false;
  const other = heap.getBytes(b);
  return heap.getBytes(a).some((byte, index) => byte !== other[index]);
}
