import { beginTransaction, deepClone, int, NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, eachStrategy, expectError } from '../../../../test/helpers/strategies.js';

eachMode('a list', (makeHeap) => {
  it('grows, shrinks, and lets go of what is popped', () => {
    const heap = makeHeap();
    const list = heap.root(heap.lists.create());
    expectError('OUT_OF_BOUNDS', () => heap.lists.pop(list), /is empty/);
    for (let index = 0; index < 9; index++) heap.lists.push(list, heap.string(`${index}`));
    const weak = heap.root(heap.newWeakArray(1));
    heap.set(weak, 0, heap.lists.pop(list));
    heap.lists.set(list, 0, list);
    heap.collect();
    expect([heap.lists.size(list), heap.text(heap.lists.get(list, 7)), heap.get(weak, 0)]).toEqual([8, '7', NIL]);
    expect(heap.inspect(list)).toMatch(/^&1 List\[\*1, "1", "2"/);
    for (const index of [8, -1, 0.5]) expectError('OUT_OF_BOUNDS', () => heap.lists.get(list, index), /items 0 to 7/);
  });

  it('is copied, frozen and rolled back, whatever the policy', () => {
    const heap = makeHeap({ policy: 'never' });
    const list = heap.root(heap.lists.create());
    heap.lists.push(list, heap.newArray(1));
    const [copy, deep] = [heap.root(heap.clone(list)), heap.root(deepClone(heap, list))];
    const transaction = beginTransaction(heap, list);
    heap.set(heap.lists.get(list, 0), 0, int(1));
    for (let index = 0; index < 5; index++) heap.lists.push(list, int(index));
    expect([copy, deep].map((each) => heap.inspect(each))).toEqual(['List[[1]]', 'List[[nil]]']);
    transaction.rollback();
    expect(heap.inspect(heap.freeze(list))).toBe('List[[nil]]');
    for (const call of ['push', 'pop']) expectError('FROZEN', () => heap.lists[call](list, NIL));
    expectError('FROZEN', () => heap.lists.set(list, 0, NIL));
  });
});

eachStrategy('lists', (makeHeap) => {
  it('allocate in proportion to what is pushed', () => {
    const heap = makeHeap();
    const list = heap.root(heap.lists.create());
    for (let index = 0; index < 100_000; index++) heap.lists.push(list, int(index));
    expect(heap.stats().allocatedBytes).toBeLessThan(16 * 100_000);
  });
});
