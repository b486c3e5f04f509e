// The kernels and the plain TypeScript must leave the same heap.
import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { Heap, int, NIL, sweep } from 'swapheap';
import { describe, expect, it } from 'vitest';
import { MAIN, scratchFolder } from '../../../../test/helpers/cli.js';
import { STRATEGIES, spaceOf } from '../../../../test/helpers/strategies.js';
import { programs, settings } from '../../../../test/model/arbitraries.js';
import { Comparison } from '../../../../test/model/comparison.js';
import { runStep } from '../../../../test/model/program.js';

/** Every word in use, and every count. */
function imageOf(heap) {
  const space = spaceOf(heap);
  const { words, tableEnd, tableWords } = space;
  return {
    extents: space.extents().map(({ start, end }) => [start, words.slice(start, end)]),
    table: words.slice(tableEnd - tableWords, tableEnd),
    roots: space.rootSets.map((set) => set.words.slice(0, set.size)),
    stats: { ...heap.stats(), webAssembly: undefined },
  };
}

/** Wide, deep and backward enough to overflow the kernel's stack, with every kind of object, pins and redirects. */
function churn(heap, seed, round, collect) {
  let state = seed + round;
  const random = (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  const count = 6000;
  const all = heap.root(heap.newArray(count));
  const any = (below = count) => heap.get(all, random(below));
  const makers = [
    ...Array(6).fill((index) => heap.array([any(index), any(index), int(index), any(index)].slice(random(4)))),
    (index) => heap.ephemeron(any(index), any(index)),
    () => heap.newWeakArray(1 + random(3)),
    () => heap.string('\u0002\0'.repeat(random(90))),
    (index) => (random(40) === 0 ? heap.array(Array.from({ length: 1500 }, () => any(index))) : heap.newArray(0)),
  ];
  for (let index = 1; index < count; index++) heap.set(all, index, makers[random(makers.length)](index));
  const pinned = new Set();
  for (let step = 0; step < 3000; step++) {
    const [index, other] = [1 + random(count - 1), any()];
    const object = heap.get(all, index);
    if (object === NIL || pinned.has(heap.id(object))) continue;
    if (step % 150 === 0 && pinned.add(heap.id(object))) heap.pin(object);
    else if (step % 30 === 1) heap.becomeForward(object, other);
    else if (heap.classOf(object).kind !== 'string' && heap.length(object) > 0) heap.set(object, 0, other);
  }
  heap.stack.push(heap.array(Array.from({ length: 900 }, () => any())));
  all.release();
  collect();
}

describe.each(Object.entries(STRATEGIES))('under %s', (_name, strategy) => {
  it('random programs leave the same arena, word for word', () => {
    const same = fc.property(settings, programs, (setting, program) => {
      const both = [true, false].map((webAssembly) => new Comparison(strategy(), { ...setting, webAssembly }));
      for (const [name, numbers] of program) {
        for (const comparison of both) runStep(comparison, name, numbers);
        if (/collect|become|instances/.test(name)) deepStrictEqual(imageOf(both[0].heap), imageOf(both[1].heap));
      }
      expect(both.map(({ heap }) => heap.stats().webAssembly)).toEqual([true, false]);
    });
    fc.assert(same, { seed: 2017, numRuns: 40, unbiased: true, endOnFailure: !process.env.SHRINK });
  });

  it.each([false, true])('large graphs do too, with generational %s', { tags: 'slow' }, (generational) => {
    const heaps = [true, false].map((webAssembly) => new Heap(strategy(), { webAssembly, generational }));
    for (let round = 0; round < 3; round++) {
      // A large handle table is marked in another way.
      for (const heap of round === 2 ? heaps : []) {
        const ballast = heap.root(heap.newArray(270_000));
        for (let index = 0; index < 270_000; index++) heap.set(ballast, index, heap.newArray(0));
      }
      for (const heap of heaps) churn(heap, 7919, round, () => heap.collectYoung());
      deepStrictEqual(imageOf(heaps[0]), imageOf(heaps[1]));
    }
    heaps[0].verify();
    expect(heaps[0].stats().objectsMoved).toBeGreaterThan(3000);
  });
});

it('a heap takes a WebAssembly memory once it is large, however busy it was before', () => {
  const heap = new Heap(sweep());
  for (let count = 0; count < 100; count++) heap.collect();
  expect(heap.stats().webAssembly).toBe(false);
  heap.root(heap.newBytes(1 << 18));
  expect(heap.stats().webAssembly).toBe(true);
  const stopListening = heap.listen({ detail: 'steps', event() {} });
  expect(heap.stats().webAssembly).toBe(false);
  stopListening();
  expect(heap.stats().webAssembly).toBe(true);
});

describe('with too little WebAssembly', () => {
  const { write } = scratchFolder();
  const entry = MAIN.endsWith('.ts')
    ? join(dirname(MAIN), '../../../src/index.ts')
    : join(dirname(MAIN), '../index.js');
  const refusal = (name, kind) => `WebAssembly.${name} = function () { throw new ${kind}('refused'); };`;

  it.each([
    ['with none at all', 'delete globalThis.WebAssembly;'],
    ['if the page forbids it', refusal('Module', 'WebAssembly.CompileError')],
    ['with no memory left', refusal('Memory', 'RangeError')],
  ])('%s, a heap falls back quietly', (_how, prelude) => {
    const program = `import { Heap, handles, NIL } from ${JSON.stringify(entry)};
      ${prelude}
      const heap = new Heap(handles(), { webAssembly: true });
      const list = heap.root(NIL);
      for (let count = 0; count < 50000; count++) list.value = heap.array([list]);
      console.log(heap.instances(heap.builtins.Array).length + ' ' + heap.stats().webAssembly + '');`;
    const run = spawnSync(process.execPath, [write('program.mjs', program)], { encoding: 'utf8' });
    expect(run).toMatchObject({ stdout: '50000 false\n', stderr: '' });
  });

  it('heaps leave the host memories of its own, and take one again once there are more', () => {
    // The host has 60 memories. One that no heap has instantiated is garbage once the call that made it is over.
    const program = `import { Heap, sweep } from ${JSON.stringify(entry)};
      const { Memory } = WebAssembly;
      let [now, left, loose] = [0, 60, 0];
      Date.now = () => now;
      WebAssembly.Memory = function (size) { if (++loose > left) throw new RangeError('refused'); return new Memory(size); };
      const heaps = Array.from({ length: 100 }, () => {
        const heap = new Heap(sweep(), { initialBytes: 1 << 19 });
        [left, loose] = [left - heap.stats().webAssembly, 0];
        return heap;
      });
      const last = heaps.at(-1);
      const seen = [left, last.stats().webAssembly];
      [now, left] = [1000, 60];
      last.collect();
      console.log(JSON.stringify([...seen, last.stats().webAssembly]));`;
    const run = spawnSync(process.execPath, [write('many.mjs', program)], { encoding: 'utf8' });
    expect(run).toMatchObject({ stdout: '[28,false,true]\n', stderr: '' });
  });
});
