import { HeapError } from '../contract/errors.js';
import { isObject, type Operand, type Value } from '../contract/value.js';
import type { Heap } from '../heap.js';
import { closeGaps, slotCountOf, slotOf } from './slots.js';

export const NOT_IN_GRAPH = -1;
/** The most that a `Map` can hold. */
const MOST_OBJECTS = 2 ** 24;

/** The graph reachable from an object, by number, so that it stays meaningful when the Values go stale. */
export interface ReachableGraph {
  /** Starting with the object itself. */
  readonly objects: readonly Value[];
  slotCountOf(object: number): number;
  /** The number of the object in a slot, or `NOT_IN_GRAPH`. */
  targetOf(object: number, slot: number): number;
}

/** Follows strong slots, and the values of ephemerons and weak tables. Symbols and floats never change, and are left out. Never collects. */
export function reachableGraph(heap: Heap, start: Value): ReachableGraph {
  const objects = [start];
  const numbers = new Map([[start, 0]]);
  const add = (object: Value): void => {
    if (objects.length === MOST_OBJECTS) {
      throw new HeapError(
        'OUT_OF_MEMORY',
        `The graph has more than ${MOST_OBJECTS} objects. Take it a part at a time.`,
      );
    }
    numbers.set(object, objects.push(object) - 1);
  };
  for (const object of objects) {
    const cls = heap.classOf(object);
    const step = cls.kind === 'ephemeron' || cls === heap.builtins.WeakTable ? 2 : 1;
    closeGaps(heap, object);
    for (let slot = step - 1, end = cls.kind === 'weak' ? 0 : slotCountOf(heap, object); slot < end; slot += step) {
      const item = slotOf(heap, object, slot);
      if (isObject(item) && !numbers.has(item) && !isConstant(heap, item)) add(item);
    }
  }
  // A JavaScript array could not hold a number for every slot of a large graph.
  const starts = new Float64Array(objects.length + 1);
  for (const [number, object] of objects.entries()) starts[number + 1] = starts[number] + slotCountOf(heap, object);
  const targets = new Int32Array(starts[objects.length]);
  for (const [number, object] of objects.entries()) {
    for (let at = starts[number], slot = 0; at < starts[number + 1]; at++, slot++) {
      const item = slotOf(heap, object, slot);
      targets[at] = isObject(item) ? (numbers.get(item) ?? NOT_IN_GRAPH) : NOT_IN_GRAPH;
    }
  }
  return {
    objects,
    slotCountOf: (object) => starts[object + 1] - starts[object],
    targetOf: (object, slot) => targets[starts[object] + slot],
  };
}

export function isConstant(heap: Heap, value: Operand): boolean {
  const cls = heap.classOf(value);
  return !isObject(value) || cls === heap.builtins.Symbol || cls === heap.builtins.Float;
}
