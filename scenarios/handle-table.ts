// With a table of handles, a move or a become changes only the table.
import type { Heap } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Box = heap.defineClass('Box', { fields: ['left', 'right'] });
  const Cat = heap.defineClass('Cat');
  const Dog = heap.defineClass('Dog', { fields: ['bone'] });
  const Junk = heap.defineClass('Junk');
  note('Under handles(), a reference such as h1 names an entry of a table. Only that entry holds the address.');
  const box = heap.root(heap.alloc(Box), 'box');
  heap.alloc(Junk);
  const cat = heap.root(heap.alloc(Cat), 'cat');
  heap.set(box, 'left', cat);
  heap.set(box, 'right', cat);
  note('Collect, so that the cat moves. Three references lead to it: watch which of them must change.');
  heap.collect();
  const dog = heap.root(heap.alloc(Dog), 'dog');
  note('become swaps two objects: whatever referred to the cat must now reach the dog, and the reverse.');
  heap.become(cat, dog);
}
