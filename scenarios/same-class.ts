// A policy lets an object be replaced only by one of its own class.
import { type Heap, type HeapError, int } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export const options = { policy: 'same-class' };

export default function (heap: Heap, { note }: ScenarioContext): void {
  note('The target is a short array, and the source a longer one that holds a string.');
  const target = heap.root(heap.newArray(1), 'target');
  const source = heap.root(heap.array([heap.string('hi'), int(2)]), 'source');
  heap.id(target);
  note('The target takes a shallow copy: it keeps its id, and shares the string.');
  heap.replace(target, source);
  note('A later write to one does not show in the other.');
  heap.set(target, 1, int(3));
  try {
    heap.replace(target, heap.get(source, 0));
  } catch (error) {
    note(`Replacing the array by the string is refused with ${(error as HeapError).code}, and nothing changes.`);
  }
  heap.collect();
}
