import { GRAPH_PARTS } from '@swapheap/dump';
import { DESCRIPTORS } from '@swapheap/gc';
import { expect, it } from 'vitest';
import { speedTargetsOf } from '../../src/answer/targets.js';
import { batchesOf } from '../../src/run/plan.js';
import { summarize } from '../../src/run/summarize.js';
import { TARGET_EXPERIMENTS } from '../../src/workloads/targets/all.js';

const graph = Object.fromEntries(GRAPH_PARTS.map((part) => [part, new Uint32Array(0)]));

/** The rows for a run in which each measurement took the time that `timeOf` gives it. */
function rowsFor(timeOf, strategies = DESCRIPTORS.map(({ name }) => name)) {
  const plan = { experiments: TARGET_EXPERIMENTS, strategies, baselines: true, graph };
  const measurements = batchesOf(plan).flatMap(({ stages }) => stages.flatMap((stage) => stage.measurements));
  for (const { point, options, samples } of measurements)
    samples.push({
      timeMs: timeOf(point.label, options.subject),
      pausesMs: [0.25],
      mutatorShare: 1,
      peakBytes: 0,
      liveBytes: 0,
    });
  return speedTargetsOf(summarize(plan, measurements));
}

it('measures both sides of every target, for each strategy that has its limit', () => {
  const rows = rowsFor(() => 1);
  for (const { names, limit } of TARGET_EXPERIMENTS.flatMap(({ targets }) => targets)) {
    const found = rows.filter(({ work }) => work === names[0]).map((row) => [row.strategy, row.limit]);
    expect(found, names[0]).not.toEqual([]);
    if (typeof limit === 'number') continue;
    const limits = DESCRIPTORS.filter(({ targets }) => limit in targets).map(({ name, targets }) => [
      name,
      targets[limit],
    ]);
    expect(found, names[0]).toEqual(limits);
  }
});

it.each([
  ['GCBench', 'handles', 3 / 7, 1.6],
  ['An interpreter, checked', 'handles', 10, 1.4],
  ['Reading, a forwarder pending', 'forwarding', 5 / 2, 3],
  ['Nine in ten pauses', 'sweep', 0.25 / 2, 0.05],
])('divides "%s" under %s by its own baseline', (work, strategy, median, limit) => {
  const times = { sweep: 2, handles: 3, forwarding: 5, plain: 7 };
  const rows = rowsFor((label, subject) => (times[subject] ?? 1) * (label === 'checked' ? 10 : 1));
  expect(rows.find((row) => row.work === work && row.strategy === strategy)).toMatchObject({
    ratio: { median },
    limit,
  });
});

it("holds a user's strategy to no target", () => {
  expect(rowsFor(() => 1, ['mine'])).toEqual([]);
});

it('holds the plain programs against the best classic strategy on each', () => {
  const slower = { 'scan 600k, 1,000 two-way': 3, 'mix 600k, 10,000 one-way': 8 };
  const rows = rowsFor((label, subject) => {
    if (subject === 'adaptive') return slower[label] ?? 2;
    return subject === (label.startsWith('scan') ? 'sweep' : 'handles') ? 2 : 5;
  }).filter(({ baseline }) => baseline === 'best classic');
  expect(rows.map(({ work, strategy, ratio, limit }) => [work, strategy, ratio.median, limit])).toEqual([
    ['Worst program, rate to 1,000', 'adaptive', 1.5, 1.4],
    ['Worst program, rate to 10,000', 'adaptive', 4, 2.3],
    ['Programs, geometric mean', 'forwarding', expect.closeTo(2.5), 1.4],
    ['Programs, geometric mean', 'adaptive', expect.closeTo(6 ** (1 / 18)), 1.1],
  ]);
});

it('names no best classic strategy unless all of them were run', () => {
  expect(rowsFor(() => 1, ['sweep', 'adaptive']).map(({ baseline }) => baseline)).not.toContain('best classic');
});
