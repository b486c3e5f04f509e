// The guarantee of collection-policy.ts, in counts of work.
import fc from 'fast-check';
import { Heap, handles, int, NIL, sweep } from 'swapheap';
import { expect, it } from 'vitest';
import { eachStrategy, expectError, STRATEGIES, spaceOf } from '../../../../test/helpers/strategies.js';

const MIB = 2 ** 20;

/** Adds up the words and roots that the heap's own collections go through, and the copying of its arena. */
function meterOf(heap) {
  const meter = { work: 0 };
  const space = spaceOf(heap);
  let from: number | undefined;
  heap.listen({
    detail: 'phases',
    event({ type, cause, young }) {
      if (type === 'collect' && cause !== 'explicit') from = young ? space.generations.boundary : 0;
      if (from === undefined || (type !== 'end' && type !== 'grow')) return;
      meter.work += space.arena.objectWordsFrom(from) + space.roots.size;
      if (type === 'end') from = undefined;
    },
  });
  return meter;
}

/** Each takes one step, and returns the words that it allocated or the roots that it made. */
const HABITS = {
  garbage: ({ heap }, size) => heap.length(heap.newArray(size)) + 2,
  keep({ heap, chain }, size) {
    const link = heap.newArray(size + 1);
    heap.set(link, 0, chain);
    chain.value = link;
    return size + 3;
  },
  recurse({ heap }, size) {
    for (let count = 0; count < size; count++) heap.stack.push(int(count));
    return heap.length(heap.newArray(size)) + size + 2;
  },
  pinOne(state, size) {
    state.pin?.release();
    state.pin = state.heap.pin(state.heap.newBytes(8));
    return HABITS.garbage(state, 10 * size) + 4;
  },
  pinForGood: (state, size) => (state.heap.pin(state.heap.newBytes(8)) ? HABITS.garbage(state, size) + 4 : 0),
};

const phase = fc.record({
  habit: fc.constantFrom(...Object.keys(HABITS)),
  size: fc.constantFrom(0, 3, 40),
  steps: fc.constantFrom(30, 3000),
  after: fc.constantFrom('nothing', 'collect', 'drop'),
});
const options = fc.record({ generational: fc.boolean(), initialBytes: fc.constantFrom(256, 4096, 2 ** 16, MIB) });

it('the work of collecting is at most a constant times the work of the program', () => {
  const holds = fc.property(
    fc.constantFrom(...Object.values(STRATEGIES)),
    options,
    fc.array(phase, { minLength: 3, maxLength: 8 }),
    (strategy, settings, phases) => {
      const heap = new Heap(strategy(), { ...settings, checked: false });
      const [meter, state] = [meterOf(heap), { heap, chain: heap.root(NIL) }];
      let paid = 0;
      for (const { habit, size, steps, after } of phases) {
        for (let step = 0; step < steps; step++) paid += HABITS[habit](state, size);
        if (after === 'drop') state.chain.value = NIL;
        if (after === 'collect') {
          heap.collect();
          // A collection that the program asks for is its own work.
          paid += heap.stats().usedBytes / 4 + heap.stack.size;
        }
        expect(meter.work).toBeLessThan(6 * paid);
      }
      heap.verify();
    },
  );
  fc.assert(holds, {
    seed: 1,
    numRuns: 60,
    unbiased: true,
    endOnFailure: !process.env.SHRINK,
  });
});

eachStrategy('with generations', (makeHeap) => {
  it('an arena that an explicit collection left crowded grows', () => {
    const heap = makeHeap({ generational: true });
    const { committedBytes, tableBytes } = heap.stats();
    heap.root(heap.newBytes(committedBytes - tableBytes - 200));
    heap.collect();
    for (let count = 0; count < 5000; count++) heap.newArray(2);
    expect(heap.stats().collections).toBeLessThan(12);
  });

  it('the nursery grows with the stack', () => {
    const heap = makeHeap({ generational: true, initialBytes: 32 * MIB });
    for (let count = 0; count < 1_000_000; count++) heap.stack.push(NIL);
    for (let count = 0; count < 5000; count++) heap.newArray(998);
    expect(heap.stats().collections).toBeLessThanOrEqual(6);
  });

  it('one pin at a time leaves the collections young', () => {
    const heap = makeHeap({ generational: true, initialBytes: 16 * MIB });
    heap.root(heap.newArray(100_000));
    heap.collect();
    const state = { heap };
    for (let count = 0; count < 2000; count++) HABITS.pinOne(state, 500);
    const { collections, youngCollections } = heap.stats();
    expect([collections - youngCollections, youngCollections > 20]).toEqual([1, true]);
  });
});

it('a young collection skips the old part of the handle table, even above a vacant handle', () => {
  const heap = new Heap(handles(), { generational: true, webAssembly: false, initialBytes: 4 * MIB });
  const [early, all] = [heap.root(heap.array([])), heap.root(heap.newArray(50_000))];
  for (let index = 0; index < 50_000; index++) heap.set(all, index, heap.array([]));
  early.release();
  heap.collect();
  for (let count = 0; count < 10; count++) heap.newArray(2);
  // An entry in the middle is made to name a dead young object. A collection that looked at it would vacate it.
  const { words, tableEnd, generations } = spaceOf(heap);
  words[tableEnd - 25_000] = generations.boundary;
  heap.collectYoung();
  expect([words[tableEnd - 25_000], spaceOf(heap).vacantTableWords]).toEqual([generations.boundary, 1]);
});

it('when the system refuses memory, the arena takes large steps or none, and the error says so', () => {
  const collector = sweep();
  const { resize } = collector;
  const sizes = [];
  collector.resize = (words) => {
    if (words > 50_000) throw new RangeError('Array buffer allocation failed');
    if (words !== sizes.at(-1)) sizes.push(words);
    resize.call(collector, words);
  };
  const heap = new Heap(collector, { webAssembly: false });
  const chain = heap.root(NIL);
  const fill = () => {
    for (;;) chain.value = heap.array([chain]);
  };
  expectError('OUT_OF_MEMORY', fill, /^(?!.*maxBytes).*the system refused/);
  expect(sizes.at(-1)).toBeGreaterThan(44_000);
  expect(heap.stats().collections).toBeLessThan(12);
  chain.value = NIL;
  expectError('OUT_OF_MEMORY', () => heap.newArray(2 ** 28), /maxBytes/);
});
