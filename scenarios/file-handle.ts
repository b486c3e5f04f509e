// Owners of a resource are swapped and dropped, and each is closed once.
import { type Heap, type HeapError, int, type Value } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const File = heap.defineClass('File', { fields: ['fd'] });
  const open = (descriptor: number): Value => {
    const file = heap.alloc(File, [int(descriptor)]);
    heap.onFinalize(file, () => note(`A finalizer closes descriptor ${descriptor}, once.`));
    return file;
  };
  note('Two files own the descriptors 3 and 4, each through a finalizer.');
  const [a, b] = [heap.root(open(3), 'a'), heap.root(open(4), 'b')];
  try {
    heap.clone(a);
  } catch (error) {
    note(`Cloning an owner is refused with ${(error as HeapError).code}, and nothing changes.`);
  }
  note('Swap them: each finalizer goes with its contents. Then b, now with 3, becomes a new file.');
  heap.become(a, b);
  heap.becomeForward(b, open(5));
  heap.collect();
  note('Drop both.');
  a.release();
  b.release();
  heap.collect();
}
