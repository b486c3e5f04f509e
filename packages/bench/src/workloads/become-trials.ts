// The price of one become, collection or traversal, on any heap. A become's trial is given the objects to use, in an
// array that it may change.
import { type Heap, isObject, type Root, type Value } from '@swapheap/heap';
import { mix, type Trial } from '../workload.js';

/** Reading an operand back through its holder is part of the price: it is where a read barrier fires. */
const readBack = (heap: Heap, operands: Root, index: number): number => heap.length(heap.get(operands, index));

/** Two-way, `batch` pairs a call. An operation is a pair. */
export function swapTrial(heap: Heap, operands: Root, batch: number): Trial {
  const slice = (start: number): Value[] =>
    Array.from({ length: batch }, (_, pair) => heap.get(operands, start + 2 * pair));
  return {
    run(operations: number): number {
      let checksum = 0;
      for (let start = 0; start < 2 * operations; start += 2 * batch) {
        if (batch === 1) heap.become(heap.get(operands, start), heap.get(operands, start + 1));
        else heap.becomeAll(slice(start), slice(start + 1));
        for (let index = start; index < start + 2 * batch; index++)
          checksum = mix(checksum, readBack(heap, operands, index));
      }
      return checksum;
    },
  };
}

/** One-way, each object to a copy of itself, `batch` objects a call. Making the copies is set-up. */
export function forwardTrial(heap: Heap, operands: Root, batch: number): Trial {
  const copies = heap.root(heap.newArray(heap.length(operands)));
  const slice = (from: Root, start: number): Value[] =>
    Array.from({ length: batch }, (_, index) => heap.get(from, start + index));
  return {
    reset(operations: number): void {
      for (let index = 0; index < operations; index++) heap.set(copies, index, heap.clone(heap.get(operands, index)));
    },
    run(operations: number): number {
      let checksum = 0;
      for (let start = 0; start < operations; start += batch) {
        if (batch === 1) heap.becomeForward(heap.get(operands, start), heap.get(copies, start));
        else heap.becomeForwardAll(slice(operands, start), slice(copies, start));
        for (let index = start; index < start + batch; index++) {
          checksum = mix(
            checksum,
            readBack(heap, operands, index) + Number(heap.get(operands, index) === heap.get(copies, index)),
          );
        }
      }
      return checksum;
    },
  };
}

export function collectTrial(heap: Heap): Trial {
  return {
    run(): number {
      heap.collect();
      return 0;
    },
  };
}

/** Visits everything that `root` holds strongly, and returns a checksum of its shape. */
export function traverse(heap: Heap, root: Root, visited: Uint8Array): number {
  const { Array: array, Ephemeron: ephemeron } = heap.builtins;
  const pending = [root.value];
  let checksum = 0;
  visited.fill(0);
  for (let object = pending.pop(); object !== undefined; object = pending.pop()) {
    const cls = heap.classOf(object);
    const length = heap.length(object);
    checksum = mix(checksum, length);
    if (cls !== array && cls !== ephemeron) continue;
    for (let slot = 0; slot < length; slot++) {
      const item = heap.get(object, slot);
      if (!isObject(item)) continue;
      const id = heap.id(item);
      checksum = mix(checksum, id);
      if (visited[id] === 0) pending.push(item);
      visited[id] = 1;
    }
  }
  return checksum;
}
