// The rooting rule: any allocation may collect, so hold what you still need.
import type { Heap } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export const options = { initialBytes: 64 };

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Pair = heap.defineClass('Pair', { fields: ['key', 'value'] });
  note('This heap is tiny, and some garbage fills half of it.');
  heap.newArray(6);
  note('The collector cannot see JavaScript variables, so the key gets a root.');
  const key = heap.root(heap.string('key'), 'key');
  note('There is no room for the value, so making it collects first. The root keeps the key alive.');
  const value = heap.string('value');
  note('The value needs no root, since a call protects its own arguments.');
  heap.root(heap.alloc(Pair, [key, value]), 'pair');
}
