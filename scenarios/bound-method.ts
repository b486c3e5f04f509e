// A field of the old class cannot be written once an object has changed.
import { type Heap, type HeapError, int } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Table = heap.defineClass('Table', { fields: ['size'] });
  const Method = heap.defineClass('Method', { fields: ['self'] });
  note('A bound method holds a table, and means to write its size later.');
  const method = heap.root(heap.alloc(Method, [heap.alloc(Table, [int(0)])]), 'method');
  note('Meanwhile the table becomes an array.');
  const array = heap.array([int(7)]);
  heap.become(heap.get(method, 'self'), array);
  try {
    heap.set(heap.get(method, 'self'), Table.field('size'), int(1));
  } catch (error) {
    note(`Writing Table.size into it is refused with ${(error as HeapError).code}, and nothing changes.`);
  }
  heap.verify();
  heap.collect();
}
