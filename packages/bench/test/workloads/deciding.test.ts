/** @module-tag slow */
import { readDump } from '@swapheap/dump';
import { Heap, sweep } from 'swapheap';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../../test/helpers/cli.js';
import { snapshotOf, TRICKY } from '../../../../test/helpers/snapshots.js';
import { STRATEGIES } from '../../../../test/helpers/strategies.js';
import { accessesPerCollectionOf } from '../../src/results/cost-model.js';
import { CountingHeap } from '../../src/run/counting-heap.js';
import { decidingPrograms } from '../../src/workloads/programs/deciding.js';
import { contextFor } from '../../src/workloads/workload.js';

const { write } = scratchFolder();

async function start(label, Kind, strategy, options) {
  const { graph } = await readDump(write('small.heapsnapshot', JSON.stringify(snapshotOf(TRICKY))), {});
  const point = decidingPrograms.points({ graph, rate: 40 }).find((each) => each.label === label);
  const heap = new Kind(strategy(), { initialBytes: point.initialBytes, ...options });
  return { heap, program: point.start(heap, contextFor(1)) };
}

it.each([
  ['no-become', 0, 360_000],
  ['one-become', 1, 2000],
  ['smalltalk-80', 1112, 228_000],
  ['squeak', 1, 480_000],
  ['proxies', 10_000, 360_000],
  ['your-two-way', 80, 360_000],
])('in two million accesses, %s makes %i becomes and allocates %i words', async (label, becomes, words) => {
  const { heap, program } = await start(label, CountingHeap, STRATEGIES.handles, { checked: false });
  program.restart();
  const [before, { accesses }] = [heap.stats(), { ...heap.counts }];
  for (let slice = 0; slice < 8; slice++) program.runSlice();
  const after = heap.stats();
  expect([after.becomes - before.becomes, heap.counts.accesses - accesses + 3]).toEqual([becomes, program.accesses]);
  expect((after.allocatedBytes - before.allocatedBytes) / 4 / words).toBeCloseTo(1, 1);
});

it.each(['smalltalk-80', 'squeak', 'proxies'])(
  '%s reaches one checksum on every kind of heap, with no stale Value',
  async (label) => {
    const checksums = new Set();
    for (const [index, strategy] of Object.values(STRATEGIES).entries()) {
      const { heap, program } = await start(label, Heap, strategy, { generational: index % 2 === 1 });
      program.restart();
      checksums.add(program.runSlice());
      heap.verify();
    }
    expect(checksums.size).toBe(1);
  },
);

it.each([false, true])('the model knows how often a heap collects (generational: %s)', (generational) => {
  const heap = new Heap(sweep(), { generational });
  const live = heap.root(heap.newArray(200_000));
  const allocateUntilCollected = () => {
    let words = 0;
    for (const { collections } = heap.stats(); heap.stats().collections === collections; words += 100)
      heap.newArray(98);
    return words;
  };
  allocateUntilCollected();
  const accesses = allocateUntilCollected() / 0.18;
  expect(accesses / accessesPerCollectionOf(heap.length(live), generational)).toBeCloseTo(1, 0);
});
