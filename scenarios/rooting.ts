// The rooting rule: any allocation may collect, so hold what you still need.
import type { Heap } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export const options = { stress: true };

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Pair = heap.defineClass('Pair', { fields: ['key', 'value'] });
  note(
    'This heap collects at every allocation. The collector cannot see JavaScript variables, so the key gets a root.',
  );
  const key = heap.root(heap.string('key'), 'key');
  note('Making the value collects first. The root keeps the key alive.');
  const value = heap.string('value');
  note('The value needs no root, since a call protects its own arguments.');
  heap.root(heap.alloc(Pair, [key, value]), 'pair');
}
