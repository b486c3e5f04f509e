// An egg that two houses share becomes a hen in both.
import type { Heap } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Egg = heap.defineClass('Egg');
  const Hen = heap.defineClass('Hen');
  const House = heap.defineClass('House', { fields: ['shared', 'own'] });
  note('Two houses share one egg, and each has an egg of its own.');
  const egg = heap.root(heap.alloc(Egg), 'egg');
  const north = heap.root(heap.alloc(House, [egg, heap.alloc(Egg)]), 'north');
  const south = heap.root(heap.alloc(House, [egg, heap.alloc(Egg)]), 'south');
  note('Making a hen changes neither house, and storing her in a slot changes just one, so put the egg back.');
  const hen = heap.root(heap.alloc(Hen), 'hen');
  heap.set(north, 'shared', hen);
  heap.set(north, 'shared', egg);
  note('Now the shared egg becomes the hen: every reference to it must reach her.');
  heap.becomeForward(egg, hen);
  note('Look in the north house. Both houses hold the same hen, and the other eggs are untouched.');
  heap.get(north, 'shared');
  note('Collect: the old egg is garbage.');
  heap.collect();
  heap.get(south, 'shared');
}
