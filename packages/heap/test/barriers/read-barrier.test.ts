import { int, NIL, toInt } from 'swapheap';
import { expect, it } from 'vitest';
import { eachStrategy, spaceOf } from '../../../../test/helpers/strategies.js';

eachStrategy('the read barrier', (makeHeap) => {
  function withObjects(count, options) {
    const heap = makeHeap({ initialBytes: 1 << 22, ...options });
    const all = heap.root(heap.newArray(count));
    for (let index = 0; index < count; index++) heap.set(all, index, heap.array([int(index)]));
    heap.collect();
    return { heap, all };
  }

  /** The share of an array's objects for which a load asks the strategy to resolve the reference. */
  function shareResolved(heap, all) {
    const { collector } = spaceOf(heap);
    const { resolve } = collector;
    let calls = 0;
    collector.resolve = (reference) => ++calls && resolve.call(collector, reference);
    for (let index = 0; index < heap.length(all); index++) heap.get(all, index);
    return calls / heap.length(all);
  }

  it.each([1, 1000])('lets nearly all loads pass while %i redirects are pending', (count) => {
    const { heap, all } = withObjects(5000);
    for (let made = 0; made < count; made++) heap.becomeForward(heap.newArray(made % 5), NIL);
    expect(shareResolved(heap, all)).toBeLessThan(0.03);
  });

  it('forgets young redirects, and still follows an old one', () => {
    const { heap, all } = withObjects(5000, { generational: true });
    heap.becomeForward(heap.get(all, 7), heap.array([int(-7)]));
    for (let round = 0; round < 50; round++) {
      for (let made = 0; made < 20; made++) heap.becomeForward(heap.newArray((round + made) % 90), NIL);
      heap.collectYoung();
    }
    expect(spaceOf(heap).barrier.redirected().length).toBeLessThanOrEqual(1);
    expect(toInt(heap.get(heap.get(all, 7), 0))).toBe(-7);
    heap.verify();
  });
});
