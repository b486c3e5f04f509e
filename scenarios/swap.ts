// A string and an array trade places, for every holder at once.
import { type Heap, int } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  note('x is a string; y and z are one array.');
  const x = heap.root(heap.string('foo'), 'x');
  const y = heap.root(heap.array([int(1), int(2), int(3)]), 'y');
  const z = heap.root(y, 'z');
  heap.id(x);
  heap.id(y);
  note('Swap x and y. z must change too, though the call never mentions it.');
  heap.become(x, y);
  note('Read all three: x is the array, y and z are the string, and each variable has the id that it had.');
  for (const root of [x, y, z]) heap.id(root);
  note('Collect, to clear away anything that the swap left behind.');
  heap.collect();
}
