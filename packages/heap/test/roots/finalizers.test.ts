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

eachStrategy('moved finalizers', (makeHeap) => {
  it("run after the target's own, less those that were cancelled at any time", () => {
    for (let cancelled = 0; cancelled < 64; cancelled++) {
      const heap = makeHeap();
      const [target, source] = [0, 1].map(() => heap.root(heap.array([])));
      const [numbers, ran] = [[0, 1, 2, 3, 4, 5], []];
      const all = numbers.map((number) => heap.onFinalize(number < 3 ? target : source, () => ran.push(number)));
      const isCancelled = (number) => (cancelled >> number) & 1;
      for (const number of numbers) if (isCancelled(number) && number !== 1) all[number].cancel();
      heap.becomeForward(source, target, { moveFinalizers: true });
      for (const number of numbers) if (isCancelled(number)) all[number].cancel();
      for (const root of [target, source]) root.release();
      heap.collect();
      expect(ran).toEqual(numbers.filter((number) => !isCancelled(number)));
    }
  });

  it('are not visited one by one', () => {
    const heap = makeHeap();
    const owner = heap.root(heap.array([]));
    const middle = Array.from({ length: 5 }, () => heap.onFinalize(owner, () => undefined))[2];
    let visits = 0;
    for (const [name, value] of Object.entries(middle))
      Object.defineProperty(middle, name, { get: () => ++visits && value });
    heap.becomeForward(owner, heap.array([]), { moveFinalizers: true });
    expect([visits, heap.finalizersOf(owner).length]).toEqual([0, 5]);
  });
});
