import { expect, it } from 'vitest';
import { eachStrategy } from '../../../../test/helpers/strategies.js';

eachStrategy('finalizers that make more due', (makeHeap) => {
  it.each([
    ['by allocating', (heap) => heap.newBytes(10), [1, 2]],
    ['by collecting', (heap) => heap.collect(), [2, 4]],
  ])('let collect() return when one arms itself again, %s', (_how, makeDue, counts) => {
    const heap = makeHeap({ stress: true });
    let runs = 0;
    const again = () => {
      if (++runs > 100) return;
      heap.onFinalize(heap.newArray(0), again);
      makeDue(heap);
    };
    heap.onFinalize(heap.newArray(0), again);
    for (const count of counts) {
      heap.collect();
      expect(runs).toBe(count);
    }
  });

  it('run a whole chain that was there beforehand', () => {
    const heap = makeHeap();
    const roots = Array.from({ length: 5 }, () => heap.root(heap.newArray(0)));
    const ran = [];
    for (const [index, root] of roots.entries()) {
      heap.onFinalize(root, () => {
        ran.push(index);
        roots[index + 1]?.release();
        heap.collect();
      });
    }
    roots[0].release();
    heap.collect();
    expect(ran).toEqual([0, 1, 2, 3, 4]);
  });
});

eachStrategy('many finalizers', (makeHeap) => {
  it('stay with their objects, in whatever order they were added', () => {
    const heap = makeHeap();
    const all = heap.root(heap.newArray(3000));
    for (let index = 0; index < 3000; index++) heap.set(all, index, heap.newArray(index % 3));
    const ran = [];
    for (let step = 0; step < 6000; step++) {
      const index = (step * 1237) % 3000;
      heap.onFinalize(heap.get(all, index), () => ran.push([index, step]));
    }
    for (const parity of [1, 0]) {
      for (let index = parity; index < 3000; index += 2) heap.set(all, index, all);
      heap.collect();
      heap.verify();
      expect(ran.filter(([index]) => index % 2 === parity)).toHaveLength(3000);
      // Those of one object run oldest first.
      expect(ran.splice(0).filter(([, step], place) => step < 3000 !== (place % 2 === 0))).toEqual([]);
    }
  });
});
