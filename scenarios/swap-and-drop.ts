// A function swaps its argument with a local object, and returns.
import { type Heap, int } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Draft = heap.defineClass('Draft');
  const Final = heap.defineClass('Final', { fields: ['pages'] });
  note('The caller holds a draft.');
  const paper = heap.root(heap.alloc(Draft), 'paper');
  heap.id(paper);
  note('A function swaps it with a new local object, and returns.');
  heap.scope(() => heap.become(paper, heap.root(heap.alloc(Final, [int(9)]), 'local')));
  note('The caller sees the new contents under the old id, and a collection frees the old contents.');
  heap.collect();
}
