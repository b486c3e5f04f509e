// A stub in several collections becomes its database row on first use.
import { type Heap, int } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Stub = heap.defineClass('Stub', { fields: ['key'], proxy: true });
  const Row = heap.defineClass('Row', { fields: ['key', 'age'] });
  note('Three collections hold one stub, and a table outside the heap is keyed by its id.');
  const first = heap.root(heap.array([heap.alloc(Stub, [int(42)])]), 'cache');
  const others = ['queue', 'index'].map((name) => heap.root(heap.array([heap.get(first, 0)]), name));
  heap.id(heap.get(first, 0));
  note('The first use loads the row. The stub becomes it, and copyId hands over its id.');
  const row = heap.alloc(Row, [int(42), int(7)]);
  heap.becomeForward(heap.get(first, 0), row, { copyId: true });
  note('The other holders find the row already there, under the same id.');
  for (const holder of others) heap.id(heap.get(holder, 0));
  note('Collect: the stub is garbage.');
  heap.collect();
}
