// Live objects slide down over the garbage, and every reference follows.
import type { Heap } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Box = heap.defineClass('Box', { fields: ['item'] });
  const Junk = heap.defineClass('Junk');
  const Toy = heap.defineClass('Toy');
  note('Objects lie side by side in the arena. A reference is an address: @5 means the object that starts at word 5.');
  const first = heap.root(heap.alloc(Box), 'first');
  heap.alloc(Junk);
  const second = heap.root(heap.alloc(Box), 'second');
  heap.alloc(Junk);
  const toy = heap.alloc(Toy);
  note('Both boxes hold the address of the toy. Nothing refers to the junk, so freeing it will leave two gaps.');
  heap.set(first, 'item', toy);
  heap.set(second, 'item', toy);
  note('Collect: mark what is alive, plan its new addresses, then slide it down and rewrite the references to it.');
  heap.collect();
  note('The gaps are gone. All free space is at the end, so a new object just takes the next words.');
  heap.root(heap.alloc(Toy), 'new');
}
