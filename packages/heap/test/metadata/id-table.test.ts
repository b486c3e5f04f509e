import { expect, it } from 'vitest';
import { eachStrategy, spaceOf } from '../../../../test/helpers/strategies.js';

eachStrategy('wide ids', (makeHeap) => {
  it('are dropped by young collections, and kept for the living, old or young', () => {
    const heap = makeHeap({ generational: true });
    const { ids } = spaceOf(heap);
    ids.next = 2 ** 29;
    const old = heap.root(heap.array([]));
    heap.collect();
    const kept = [old, heap.root(heap.array([]))];
    const before = kept.map((root) => heap.id(root));
    for (let made = 0; made < 5000; made++) heap.id(heap.array([]));
    heap.collectYoung();
    heap.verify();
    expect([kept.map((root) => heap.id(root)), ids.wide.length]).toEqual([before, 2]);
  });
});
