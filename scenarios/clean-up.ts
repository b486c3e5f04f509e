// The read barrier's cost mounts until one sweep is worth its price.
import type { Heap } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Nest = heap.defineClass('Nest', { fields: ['bird'] });
  const Egg = heap.defineClass('Egg');
  const Hen = heap.defineClass('Hen');
  note('Two nests hold one egg.');
  const north = heap.root(heap.alloc(Nest, [heap.alloc(Egg)]), 'north');
  heap.root(heap.alloc(Nest, [heap.get(north, 'bird')]), 'south');
  const hen = heap.alloc(Hen);
  note('The egg becomes a hen. Under adaptive(), that leaves a forwarder, and turns the read barrier on.');
  heap.becomeForward(heap.get(north, 'bird'), hen);
  note('Read the north nest 12,000 times. No collection comes, and each load pays for the barrier.');
  for (let load = 0; load < 12_000; load++) heap.get(north, 'bird');
}
