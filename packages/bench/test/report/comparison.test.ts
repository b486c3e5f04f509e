import { expect, it } from 'vitest';
import { formatComparison } from '../../src/report/comparison.js';
import { estimateOf } from '../../src/results/statistics.js';

/** One strategy's figure, whose samples lie within 1% of `ms`. With `dumpBytes`, it was measured on a real heap. */
function point(label, { ms = 10, samples = 5, swept = 100, checksum = 0, dumpBytes = undefined, status = 'ok' } = {}) {
  const samplesMs = Array.from({ length: samples }, (_, set) => ms * (1 + set / 500));
  const memory = { survivors: dumpBytes && { bytes: dumpBytes } };
  const result = { subject: 'sweep', status, samplesMs, timeMs: estimateOf(samplesMs), memory, work: { swept } };
  return { label, checksum, results: [result] };
}

const runOf = (points, options = {}, name = 'work') => ({ environment: {}, options, workloads: [{ name, points }] });

it.each([
  [5, 12, 1, /1\.20× slower\n/],
  [3, 12, 0, /may be noise[\s\S]*1\.20× slower\?\n/],
  [3, 5, 1, /2\.00× faster\n/],
])('with %i samples, counts a change from 10 ms to %i ms %i times', (samples, ms, changed, text) => {
  const comparison = formatComparison(runOf([point('a', { samples })]), runOf([point('a', { samples, ms })]));
  expect(comparison).toContain(`${changed} of 1 shared figures changed`);
  expect(comparison).toMatch(text);
});

it('sums up the times that a default run hurried, and judges the others', () => {
  const run = (...times) =>
    runOf(
      times.map((ms, place) => point('abcd'[place], { ms, samples: place === 0 ? 5 : 2 })),
      { hurried: true, processes: 5 },
    );
  const comparison = formatComparison(run(10, 10, 10, 10), run(13, 13, 20, 1));
  expect(comparison).toMatch(/ 1 of 4 [\s\S]* 2 differed by 1\.5×[\s\S]*work, d, sweep: 10× faster[\s\S]*work, a, /);
  expect(comparison).not.toMatch(/work, [bc]/);
});

it.each([
  ['too-slow', 0],
  ['does-not-fit', 1],
])('shows a figure that became %s, and counts it %i times', (status, changed) => {
  const comparison = formatComparison(runOf([point('a')]), runOf([point('a', { status })]));
  expect(comparison).toMatch(new RegExp(` ${changed} of 1 [\\s\\S]*work, a, sweep +10 ms`));
});

it.each([
  ['the same', {}, 2],
  ['of another shape', { checksum: 1 }, 1],
  ['of another size', { dumpBytes: 900 }, 1],
])('compares counts on a real heap only if no point shows it to differ: %s', (_, other, changed) => {
  const run = (swept, traversal) =>
    runOf(
      [
        point('traversal', { dumpBytes: 800, ...traversal }),
        point('become', { dumpBytes: 800, swept }),
        point('synthetic', { swept }),
      ],
      {},
      'heap-programs',
    );
  const comparison = formatComparison(run(100), run(101, other));
  expect(comparison).toContain(`${changed} of 3 shared figures changed`);
  expect(comparison.includes('The real heaps differ')).toBe(changed === 1);
});

it('doubts a count on a real heap that several points share', () => {
  const [before, after] = [100, 101].map((swept) => runOf([point('become', { dumpBytes: 800, swept })]));
  expect(formatComparison(before, after)).toMatch(/ 0 of 1 [\s\S]*100 +101 +swept\?/);
});

it('warns that the programs ran at different rates', () => {
  const [before, after] = [50, 5000].map((rate) => ({ ...runOf([point('your-one-way')]), answer: { rate } }));
  expect(formatComparison(before, after)).toContain('Caution: rate was 50, and is 5000.');
});

it('doubts a doubled time whose intervals overlap, and says why it leaves counts out', () => {
  const after = point('a', { ms: 20, swept: 200, checksum: 1 });
  after.results[0].timeMs.low = 9;
  expect(formatComparison(runOf([point('a')]), runOf([after]))).toMatch(
    / 0 of 1 [\s\S]*checksum[\s\S]*2\.00× slower\?\n$/,
  );
});
