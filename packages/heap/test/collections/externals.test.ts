import { beginTransaction, deepClone, NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, expectError, spaceOf } from '../../../../test/helpers/strategies.js';

const thingsHeldBy = (heap) => spaceOf(heap).roots.sideTables.reduce((sum, { size }) => sum + size, 0);

eachMode('an external', (makeHeap) => {
  it('holds any value, which goes with its contents until the last copy dies', () => {
    const heap = makeHeap({ generational: true });
    const [a, b] = [Math.max, undefined].map((thing) => heap.root(heap.external(thing)));
    const transaction = beginTransaction(heap, heap.array([a, b]));
    heap.become(a, b);
    expect([a, b].map((each) => heap.toExternal(each))).toEqual([undefined, Math.max]);
    transaction.rollback();
    const copy = heap.root(deepClone(heap, a));
    heap.becomeForward(a, NIL);
    b.release();
    heap.collect();
    expect([heap.toExternal(copy), heap.inspect(copy), thingsHeldBy(heap)]).toEqual([Math.max, 'External', 1]);
    expectError('WRONG_KIND', () => heap.get(copy, 0), /toExternal/);
    copy.release();
    heap.collect();
    expect(thingsHeldBy(heap)).toBe(0);
  });
});
