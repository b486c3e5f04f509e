import { adaptive, Heap, sweep } from 'swapheap';
import { expect, it } from 'vitest';
import { HeapMeter, noObservations } from '../../src/run/meters.js';
import { BecomeWatch, TooSlowError } from '../../src/run/too-slow.js';

it('times a clean-up as a pause that is not a collection', () => {
  const heap = new Heap(adaptive());
  const holder = heap.root(heap.array([heap.newArray(1)]));
  heap.becomeForward(heap.get(holder, 0), holder);
  const [meter, totals] = [new HeapMeter(heap, true), noObservations()];
  meter.start(totals);
  for (let loads = 0; loads < 100_000; loads++) heap.get(holder, 0);
  meter.stop();
  expect(totals).toMatchObject({ pausesMs: [totals.cleanUpMs], collectionMs: 0 });
});

it.each([
  [30, 1, 4],
  [30, 7, undefined],
  [0.5, 0, undefined],
])('with becomes of %d ms that are %d ms apart, gives a program up at become %s', (becomeMs, restMs, expected) => {
  const heap = new Heap(sweep());
  const [first, second] = [heap.root(heap.newArray(1)), heap.root(heap.newArray(2))];
  const steps = [restMs, becomeMs];
  let [clock, readings, made] = [0, 1, 0];
  heap.listen(new BecomeWatch(() => (clock += steps[readings++ % 2])));
  const run = () => {
    while (made++ < 100) heap.become(first, second);
  };
  if (expected !== undefined) expect(run).toThrow(TooSlowError);
  else run();
  expect(made).toBe(expected ?? 101);
});
