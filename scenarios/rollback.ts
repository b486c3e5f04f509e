// A transaction undoes edits, and every object is the same one as before.
import { beginTransaction, type Heap, NIL } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Parent = heap.defineClass('Parent', { fields: ['child'] });
  const Child = heap.defineClass('Child', { fields: ['parent'] });
  note('A parent and a child refer to each other.');
  const parent = heap.root(heap.alloc(Parent), 'parent');
  heap.set(parent, 'child', heap.alloc(Child, [parent]));
  note('A transaction saves what each object holds.');
  const transaction = beginTransaction(heap, parent);
  note('Edit the graph: cut the link, and replace the child by a string.');
  heap.set(heap.get(parent, 'child'), 'parent', NIL);
  const text = heap.string('no');
  heap.replace(heap.get(parent, 'child'), text);
  note('Roll back: the child is rebuilt, and what stands in its place becomes it, id and all.');
  transaction.rollback();
  note('A collection frees the saved copies and the string, and leaves just the parent and the child.');
  heap.collect();
}
