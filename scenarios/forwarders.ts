// A become leaves a forwarder, and references are repaired later.
import type { Heap } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Nest = heap.defineClass('Nest', { fields: ['bird'] });
  const Egg = heap.defineClass('Egg');
  const Hen = heap.defineClass('Hen');
  note('Two nests hold the address of one egg.');
  const north = heap.root(heap.alloc(Nest, [heap.alloc(Egg)]), 'north');
  heap.root(heap.alloc(Nest, [heap.get(north, 'bird')]), 'south');
  const hen = heap.alloc(Hen);
  note('becomeForward is a one-way become: references to the egg must reach the hen, and nothing is swapped.');
  note('forwarding() just overwrites the egg with a forwarder, which holds the hen’s address.');
  heap.becomeForward(heap.get(north, 'bird'), hen);
  note('Each load, or read of a slot, must now test for a forwarder. That test is called the read barrier.');
  heap.get(north, 'bird');
  note('Collect. Marking repairs any reference that no load has repaired, so the forwarder is then garbage.');
  heap.collect();
}
