import { Heap, sweep } from 'swapheap';
import { expect, it } from 'vitest';

it('a class finds each ancestor, and the owner of each field, in a few steps', () => {
  const heap = new Heap(sweep());
  const line = [];
  for (let depth = 0; depth < 1000; depth++)
    line.push(heap.defineClass('Line', { superclass: line.at(-1), fields: depth % 100 === 7 ? [`at${depth}`] : [] }));
  const side = heap.defineClass('Side', { superclass: line[500] });
  expect(line.map((cls) => [side.inheritsFrom(cls), cls.inheritsFrom(side)])).toEqual(
    line.map((_, depth) => [depth <= 500, false]),
  );
  let steps = 0;
  for (const [depth, cls] of line.entries())
    Object.defineProperty(cls, 'superclass', { get: () => ++steps && line[depth - 1] });
  expect([line.indexOf(line[999].field('at107').owner), line[999].inheritsFrom(line[1])]).toEqual([107, true]);
  expect(steps).toBeLessThan(200);
});
