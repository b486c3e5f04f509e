import { NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { eachStrategy, expectError } from '../../../../test/helpers/strategies.js';

eachStrategy('pathTo', (makeHeap) => {
  it('gives the shortest chain of holders, and none for garbage', () => {
    const heap = makeHeap();
    const Link = heap.defineClass('Link', { fields: ['next'] });
    const globals = heap.root(heap.tables.create(), 'globals');
    const weak = heap.root(heap.newWeakArray(1));
    heap.set(weak, 0, heap.string('goal'));
    const goal = () => heap.get(weak, 0);
    expect(heap.pathTo(goal())).toBeUndefined();
    let list = heap.array([NIL, goal()]);
    for (let count = 0; count < 3; count++) list = heap.alloc(Link, [list]);
    heap.tables.set(globals, heap.symbol('queue'), list);
    heap.becomeForward(goal(), heap.newBytes(1));
    expect(heap.pathTo(goal())).toBe('globals → Table[#queue] → Link.next ×3 → Array[1] → Bytes');
    heap.stack.push(heap.ephemeron(globals, goal()));
    expect(heap.pathTo(goal())).toBe('stack[0] → Ephemeron.value → Bytes');
    heap.set(heap.stack.get(0), 0, heap.newArray(0));
    expect(heap.pathTo(goal())).toMatch(/^globals/);
    expectError('IMMEDIATE', () => heap.pathTo(NIL));
  });
});
