import { Heap, sweep } from 'swapheap';
import { expect, it } from 'vitest';

it('adding and stopping a listener does not go through the others', () => {
  const heap = new Heap(sweep());
  let [looks, heard] = [0, 0];
  const counted = (listener) => new Proxy(listener, { get: (target, name) => ++looks && target[name] });
  const stops = Array.from({ length: 300 }, () => heap.listen(counted({ detail: 'summary', event: () => heard++ })));
  for (const stop of stops.slice(100)) stop();
  expect(looks).toBeLessThan(300 * 10);
  heap.collect();
  expect(heard).toBe(2 * 100);
});

it('an event goes to those that listened when it began, in the order in which they came', () => {
  const heap = new Heap(sweep());
  const heard = [];
  const listen = (name, detail, act?) =>
    heap.listen({
      detail,
      event({ type }) {
        if (type === 'collect' || type === 'end') heard.push(`${name} ${type}`);
        if (type === 'collect') act?.();
      },
    });
  listen('first', 'steps', () => {
    stopSecond();
    listen('third', 'phases');
  });
  const stopSecond = listen('second', 'summary');
  heap.collect();
  expect(heard).toEqual(['first collect', 'second collect', 'first end', 'third end']);
});

it('each call of listen is stopped by its own function, however often that is called', () => {
  const heap = new Heap(sweep());
  const heard = [];
  const listener = { detail: 'summary', event: ({ type }) => heard.push(type) };
  const stop = heap.listen(listener);
  heap.listen(listener);
  stop();
  stop();
  heap.collect();
  expect(heard).toEqual(['collect', 'end']);
});
