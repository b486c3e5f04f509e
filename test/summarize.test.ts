import { expect, it } from 'vitest';
import { isHopeless } from '../packages/bench/src/run/sparing.js';
import { agreedChecksum } from '../packages/bench/src/run/summarize.js';
import { estimateOf, intervalFor, isClearlyLess } from '../packages/bench/src/statistics.js';

it('fails a run whose strategies reach different checksums', () => {
  const outcomes = (last) =>
    new Map([
      ['sweep', [{ checksum: 7 }, { checksum: 7 }]],
      ['handles', ['does-not-fit', { checksum: last }]],
    ]);
  expect(agreedChecksum('walk', outcomes(7))).toBe(7);
  expect(() => agreedChecksum('walk', outcomes(8))).toThrow('sweep reached 7, but handles reached 8');
});

it.each([
  [1, 1, 0],
  [3, 1, 0.75],
  [5, 1, 0.9375],
  [9, 2, 1 - 20 / 512],
  [11, 3, 1 - 134 / 2048],
])('bounds the median of %i samples by rank %i, with the binomial confidence', (samples, rank, confidence) => {
  expect(intervalFor(samples)).toEqual({ rank, confidence: expect.closeTo(confidence, 10) });
});

it('calls overlapping or tiny differences a tie', () => {
  const base = estimateOf([100, 101, 99]);
  expect(base).toEqual({ median: 100, low: 99, high: 101 });
  expect(isClearlyLess(base, estimateOf([100.5, 150, 160]))).toBe(false);
  expect(isClearlyLess(base, estimateOf([101.5, 102, 102]))).toBe(false);
  expect(isClearlyLess(base, estimateOf([105, 106, 107]))).toBe(true);
});

it('spares a strategy for its sweeps or a vast rise, but never for noise', () => {
  const after = (timeMs, sweepingMs) =>
    isHopeless(
      100,
      [
        [0, { timeMs: 30, sweepingMs: 0 }],
        [10, { timeMs, sweepingMs }],
      ],
      false,
    );
  expect([after(90, 0), after(33, 3), after(60, 30), after(400, 0)]).toEqual([false, false, true, true]);
});
