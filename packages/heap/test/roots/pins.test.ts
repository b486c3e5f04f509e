import { int } from 'swapheap';
import { expect, it } from 'vitest';
import { eachStrategy } from '../../../../test/helpers/strategies.js';

eachStrategy('nested pins', (makeHeap) => {
  it('tell a listener only of the first pin and the last release', () => {
    const heap = makeHeap();
    const object = heap.root(heap.string('pinned'));
    const heard = [];
    heap.listen({ detail: 'steps', event: ({ type }) => /^(un)?pin$/.test(type) && heard.push(type) });
    const [outer, inner] = [heap.pin(object), heap.pin(object)];
    outer.release();
    expect(heard).toEqual(['pin']);
    inner.release();
    expect(heard).toEqual(['pin', 'unpin']);
  });
});

eachStrategy('a pin that moves its object down', (makeHeap) => {
  it.each([
    ['lists', (heap, list, item) => heap.lists.push(list, item), 2000],
    ['tables', (heap, table, key) => heap.tables.set(table, key, key), 500],
  ])('copies nothing that one of the %s holds', (kind, add, count) => {
    const heap = makeHeap({ initialBytes: 1 << 16, maxBytes: 1 << 16, stress: true });
    const padding = heap.root(heap.newArray(12_000));
    const high = heap.pin(heap.array([]));
    const object = heap.root(heap[kind].create());
    padding.release();
    for (let item = 0; item < count; item++) add(heap, object, int(item));
    const before = heap.stats().allocatedBytes;
    const pin = heap.pin(object);
    heap.verify();
    expect(pin.address).toBeLessThan(high.address);
    expect(heap.stats().allocatedBytes - before).toBeLessThan(32);
    heap.collect();
    expect([heap[kind].size(object), heap[kind].get(object, kind === 'lists' ? 7 : int(7))]).toEqual([count, int(7)]);
  });
});
