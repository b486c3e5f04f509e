// Young collections skip the old objects, thanks to a write barrier.
import { type Heap, int } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export const options = { generational: true };

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Shelf = heap.defineClass('Shelf', { fields: ['item'] });
  const Note = heap.defineClass('Note', { fields: ['page'] });
  note('Two shelves survive a full collection, which makes them old.');
  const shelf = heap.root(heap.alloc(Shelf), 'shelf');
  const attic = heap.root(heap.alloc(Shelf), 'attic');
  heap.collect();
  note('New objects are young. One is garbage at once. The other goes on an old shelf, which the write barrier notes.');
  heap.alloc(Note, [int(1)]);
  const kept = heap.alloc(Note, [int(2)]);
  heap.set(shelf, 'item', kept);
  note('A young collection reads nothing old but the remembered slot. So it cannot tell that the attic is garbage.');
  attic.release();
  heap.collectYoung();
  note('The note becomes another. Both are young, so even a sweep can pass over the old objects.');
  const revised = heap.alloc(Note, [int(3)]);
  heap.becomeForward(heap.get(shelf, 'item'), revised);
  heap.collectYoung();
  note('An object that survives a second young collection is promoted: the boundary moves past it.');
  heap.collectYoung();
  note('Only a full collection frees the old attic.');
  heap.collect();
}
