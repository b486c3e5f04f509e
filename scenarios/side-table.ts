// State kept in an ephemeron follows its key, and dies with it.
import type { Heap } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const [Old, New] = [heap.defineClass('Old'), heap.defineClass('New')];
  const State = heap.defineClass('State', { fields: ['owner'] });
  note('An ephemeron keeps state for a key. The state points back at the key.');
  const key = heap.root(heap.alloc(Old), 'key');
  heap.root(heap.ephemeron(key, heap.alloc(State, [key])), 'entry');
  note('The key becomes another object. The entry follows, and survives a collection.');
  heap.becomeForward(key, heap.alloc(New));
  heap.collect();
  note('Drop the key. Only the entry and its state refer to it now, and they do not count, so both are freed.');
  key.release();
  heap.collect();
}
