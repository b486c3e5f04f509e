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
      if (!numbers.has(item) && !isConstant(heap, item)) add(item);
    }
  }
  const targets: number[] = [];
  const starts = objects.map((object) => {
    const first = targets.length;
    for (let slot = 0, end = slotCountOf(heap, object); slot < end; slot++) {
      targets.push(numbers.get(heap.get(object, slot)) ?? NOT_IN_GRAPH);
    }
    return first;
  });
  return { objects, targetOf: (object, slot) => targets[starts[object] + slot] };
}

export function isConstant(heap: Heap, value: Operand): boolean {
  const cls = heap.classOf(value);
  return !isObject(value) || cls === heap.builtins.Symbol || cls === heap.builtins.Float;
}
