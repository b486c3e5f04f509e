// Programs with the faults that the tools are meant to find. Tests name their lines.

export const FAULTY = {
  'stale.ts': `import type { Heap, Value } from 'swapheap';

interface OnlyHereToShiftTheLines {
  unused: number;
}
export const options = { initialBytes: 1024 };
export default function (heap: Heap): void {
  const join = (a: Value, b: Value): Value => heap.array([a, b]);
  for (let turn = 0; ; turn++) {
    const name = heap.string('n' + turn);
    const filler = heap.newArray(9);
    join(name, filler);
  }
}`,
  'throws.ts': `type Unused = 1;

export default function (heap): void {
  heap.root(heap.string('a'));
  throw new Error('no good: ' + 'and more '.repeat(90));
}`,
  'leak.ts': `import { int, NIL } from 'swapheap';
export default function (heap) {
  const Entry = heap.defineClass('Entry', { fields: ['item', 'next'] });
  const Session = heap.defineClass('Session', { fields: ['number'] });
  const server = heap.root(heap.alloc(heap.defineClass('Server', { fields: ['name', 'recent'] })), 'server');
  for (let turn = 0; turn < 300; turn++) {
    heap.set(server, 'recent', heap.alloc(Entry, [heap.alloc(Session, [int(turn)]), heap.get(server, 'recent')]));
    heap.stack.push(NIL); heap.stack.push(NIL); heap.stack.pop(); heap.stack.pop();
    if (turn % 3 === 0) heap.root(heap.string('forgotten'));
  }
  heap.collect();
}`,
};
