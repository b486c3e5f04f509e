// A placeholder stands for a parent not built yet, then becomes it.
import type { Heap, HeapError } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export const options = { policy: 'proxy-only' };

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Hole = heap.defineClass('Hole', { proxy: true });
  const Child = heap.defineClass('Child', { fields: ['parent'] });
  note('A reader meets two children that refer to their unfinished parent, and gives them a placeholder.');
  const parent = heap.root(heap.alloc(Hole), 'parent');
  heap.stack.push(heap.alloc(Child, [parent]));
  const last = heap.alloc(Child, [parent]);
  note('The parent is done. The placeholder becomes it, which closes the cycle.');
  heap.becomeForward(parent, heap.array([heap.stack.pop(), last]));
  try {
    heap.becomeForward(heap.get(parent, 0), parent);
  } catch (error) {
    note(`Under 'proxy-only', forwarding a child is refused with ${(error as HeapError).code}, and nothing changes.`);
  }
  note('No placeholder survives a collection.');
  heap.collect();
}
