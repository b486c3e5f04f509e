import fc from 'fast-check';
import { beginTransaction, Heap, HeapError, int, saveImage } from 'swapheap';
import { expect, it } from 'vitest';
import { STRATEGIES } from '../helpers/strategies.js';
import { lookAt } from './looking.js';

/**
 * The model brings tables up to date when it compares them, which would hide what a look did. So these programs run without
 * it, and keep transactions open across their steps. The result is all that the program saw.
 */
function run(heap, program, withLooks) {
  const tables = [false, true].map((weak) => heap.root(heap.tables.create({ weak })));
  const keys = Array.from({ length: 6 }, (_, index) => heap.root(heap.string(`key ${index}`)));
  const all = heap.root(heap.array([...tables, ...keys]));
  const unheld = () => heap.array([]);
  const open = [];
  const set = (a, b) => heap.tables.set(tables[a % 2], keys[b % 6], heap.string(`${a}`));
  const steps = [
    set,
    set,
    set,
    (a, b) => heap.tables.delete(tables[a % 2], keys[b % 6]),
    (a, b) => heap.becomeForward(keys[a % 6], keys[b % 6], { copyId: a % 5 === 0 }),
    (a) => heap.becomeForward(keys[a % 6], heap.string('new')),
    (a) => {
      keys[a % 6].value = heap.string('other');
    },
    (a) => heap.tables.set(tables[a % 2], unheld(), int(a)),
    (a) => heap.id(keys[a % 6]),
    (a) => (a % 2 === 0 ? heap.collect() : heap.collectYoung()),
    () => open.push(beginTransaction(heap, all)),
    (a) => open.pop()?.[a % 3 === 0 ? 'commit' : 'rollback'](),
    (a) => {
      const shown = heap.inspect(tables[a % 2]);
      expect(shown.split('=>').length - 1).toBe(Math.min(40, heap.tables.size(tables[a % 2])));
      expect(heap.inspect(tables[a % 2])).toBe(shown);
      return shown;
    },
  ];
  const seen = program.map(([step, a, b, look]) => {
    if (withLooks) lookAt(heap, [all, ...keys][(look >> 3) % 7], look);
    if (withLooks && look % 2 === 0) lookAt(heap, all, look);
    try {
      return [steps[step % steps.length](a, b), heap.stats().collections, heap.stats().allocatedBytes];
    } catch (error) {
      if (error instanceof HeapError && error.code !== 'CORRUPT_HEAP') return error.code;
      throw error;
    }
  });
  return [seen, saveImage(heap, { all }).join()];
}

it.each(Object.entries(STRATEGIES))(
  'a program has the same results with and without looks, under %s',
  (_, strategy) => {
    const number = fc.nat(1 << 16);
    const programs = fc.array(fc.tuple(number, number, number, number), { maxLength: 80, size: 'max' });
    const isSame = fc.property(programs, fc.boolean(), (program, generational) => {
      const [looked, plain] = [true, false].map((withLooks) =>
        run(new Heap(strategy(), { generational, initialBytes: 1024 }), program, withLooks),
      );
      expect(looked).toEqual(plain);
    });
    fc.assert(isSame, { seed: 1983, numRuns: 30, unbiased: true, endOnFailure: !process.env.SHRINK });
  },
);
