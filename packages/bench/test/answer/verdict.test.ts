import { expect, it } from 'vitest';
import { verdictOf } from '../../src/answer/verdict.js';
import { estimateOf } from '../../src/results/statistics.js';

const result = (subject, ms) => {
  const samplesMs = [0.99 * ms, ms, 1.01 * ms];
  return ms === undefined
    ? { subject, status: 'too-slow' }
    : { subject, status: 'ok', work: {}, samplesMs, timeMs: estimateOf(samplesMs) };
};
const point = (x, times) => ({
  label: String(x),
  x,
  results: Object.entries(times).map(([subject, ms]) => result(subject, ms)),
});
const curve = (...points) => [{ name: 'rate', group: 'curve', axis: 'becomes per million accesses', points }];

it('finds where two straight lines cross, and names the winner on each side', () => {
  const points = [0, 10, 100].map((rate) => point(rate, { a: 100 + rate, b: 140 }));
  const { sentences, breakEvens } = verdictOf(curve(...points, point(1000, { a: undefined, b: 141 })), ['a', 'b']);
  expect(breakEvens).toEqual([{ workload: 'rate', loser: 'a', winner: 'b', behindAt: 10, aheadAt: 100, about: 40 }]);
  expect(sentences.join(' ')).toMatch(/at 0 and 10, a wins; at 100, b wins; at 1000, b wins \(a not run\)/);
});

it('claims no break-even from noise', () => {
  const { sentences, breakEvens } = verdictOf(curve(point(0, { a: 100, b: 101 }), point(10, { a: 102, b: 100 })), [
    'a',
    'b',
  ]);
  expect(breakEvens).toEqual([]);
  expect(sentences.join(' ')).toMatch(/at 0 and 10, a and b tie/);
});

it('ranks a group of programs by geometric mean', () => {
  const programs = [point('x', { a: 1, b: 8 }), point('y', { a: 200, b: 100 })].map((each) => ({
    group: 'with-become',
    points: [each],
  }));
  expect(verdictOf(programs, ['a', 'b']).sentences).toEqual([
    'With become (geometric mean of 2 programs): a wins; b takes 2.00× as long.',
  ]);
});

it('calls it not settled, and no tie, when noise hides the difference', () => {
  const noisy = { subject: 'b', status: 'ok', samplesMs: [90, 150, 200] };
  const programs = [{ group: 'custom', points: [{ label: 'x', results: [result('a', 100), noisy] }] }];
  noisy.timeMs = estimateOf(noisy.samplesMs);
  expect(verdictOf(programs, ['a', 'b']).sentences).toEqual([
    'On your workloads (x): not settled between a and b.',
    expect.stringContaining('--processes 15'),
  ]);
});

it('claims no break-even at a rate where one side was not run', () => {
  const points = [point(0, { a: 100, b: 140 }), point(10_000, { a: undefined, b: 141 })];
  expect(verdictOf(curve(...points), ['a', 'b']).breakEvens).toEqual([]);
});
