// An object can become an integer, but an integer cannot become anything.
import { type Heap, type HeapError, int } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  note('x is held by a root and by a slot.');
  const x = heap.root(heap.string('x'), 'x');
  const holder = heap.root(heap.array([x]), 'holder');
  note('Forward x to the integer 1, then read it back.');
  heap.becomeForward(x, int(1));
  heap.get(holder, 0);
  const attempts = {
    '1': () => int(1),
    'x, which now is 1,': () => x.value,
    'a symbol': () => heap.symbol('s'),
    'a float': () => heap.float(1.5),
  };
  for (const [what, make] of Object.entries(attempts)) {
    try {
      heap.becomeForward(make(), int(2));
    } catch (error) {
      note(`Forwarding ${what} to 2 is refused with ${(error as HeapError).code}, and nothing changes.`);
    }
  }
  heap.collect();
}
