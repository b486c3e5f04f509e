import { HeapError } from '../contract/errors.js';
import { isObject, type Operand, type Value } from '../contract/value.js';
import type { Heap } from '../heap.js';

export const NOT_IN_GRAPH = -1;
/** The most that a `Map` can hold. */
const MOST_OBJECTS = 2 ** 24;

/** The graph reachable from an object, by number, so that it stays meaningful when the Values go stale. */
export interface ReachableGraph {
  /** Starting with the object itself. */
  readonly objects: readonly Value[];
  /** The number of the object in a slot, or `NOT_IN_GRAPH`. */
  targetOf(object: number, slot: number): number;
}

/** How many slots an object has; raw data has none. */
export function slotCountOf(heap: Heap, object: Operand): number {
  const { kind } = heap.classOf(object);
  return kind === 'fields' || kind === 'array' || kind === 'weak' || kind === 'ephemeron' ? heap.length(object) : 0;
}

/** Follows strong slots and ephemerons' values. Symbols and floats never change, and are left out. Never collects. */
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
    const { kind } = heap.classOf(object);
    const end = kind === 'weak' ? 0 : slotCountOf(heap, object);
    for (let slot = kind === 'ephemeron' ? 1 : 0; slot < end; slot++) {
      const item = heap.get(object, slot);
      if (isObject(item) && !numbers.has(item) && !isConstant(heap, item)) add(item);
    }
  }
  // A JavaScript array could not hold a number for every slot of a large graph.
  const starts = new Float64Array(objects.length + 1);
  for (const [number, object] of objects.entries()) starts[number + 1] = starts[number] + slotCountOf(heap, object);
  const targets = new Int32Array(starts[objects.length]);
  for (const [number, object] of objects.entries()) {
    for (let at = starts[number], slot = 0; at < starts[number + 1]; at++, slot++) {
      const item = heap.get(object, slot);
      targets[at] = isObject(item) ? (numbers.get(item) ?? NOT_IN_GRAPH) : NOT_IN_GRAPH;
    }
  }
  return { objects, targetOf: (object, slot) => targets[starts[object] + slot] };
}

export function isConstant(heap: Heap, value: Operand): boolean {
  const cls = heap.classOf(value);
  return !isObject(value) || cls === heap.builtins.Symbol || cls === heap.builtins.Float;
}
