// An egg is replaced by a hen, and the old egg is handed back.
import { type Heap, int } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Egg = heap.defineClass('Egg');
  const Hen = heap.defineClass('Hen', { fields: ['age'] });
  note('The bird is an egg, with the id 1.');
  const bird = heap.root(heap.alloc(Egg), 'bird');
  heap.id(bird);
  const pattern = heap.root(heap.alloc(Hen, [int(1)]), 'pattern');
  note('replace with retain copies the hen, then swaps the copy with the egg.');
  const shell = heap.root(heap.replace(bird, pattern, { retain: true }), 'shell');
  note('The hen has the id 1, and the egg that came back gets a new one.');
  heap.id(shell);
  heap.collect();
}
