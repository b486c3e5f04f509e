import { expect, it } from 'vitest';
import {
  estimateOf,
  intervalFor,
  isClearlyLess,
  ratioOf,
  relationOf,
  withoutDrift,
} from '../../src/results/statistics.js';
import { agreedChecksum } from '../../src/run/summarize.js';
import { isTooSlow } from '../../src/run/too-slow.js';

it('fails a run whose strategies reach different checksums', () => {
  const reaching = (subject, ...checksums) => ({
    id: { workload: 'walk' },
    options: { subject },
    samples: checksums.map((checksum) => ({ checksum })),
  });
  const measurements = (last) => [reaching('sweep', 7, 7), reaching('forwarding'), reaching('handles', last)];
  expect(agreedChecksum(measurements(7))).toBe(7);
  expect(() => agreedChecksum(measurements(8))).toThrow('walk differ: sweep reached 7, but handles reached 8');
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

it('sees no change between runs in overlapping or tiny differences', () => {
  const base = estimateOf([100, 101, 99]);
  expect(base).toEqual({ median: 100, low: 99, high: 101 });
  expect(isClearlyLess(base, estimateOf([100.5, 150, 160]))).toBe(false);
  expect(isClearlyLess(base, estimateOf([101.5, 102, 102]))).toBe(false);
  expect(isClearlyLess(base, estimateOf([105, 106, 107]))).toBe(true);
});

it('skips a strategy for its sweeps or a vast rise, but never for noise', () => {
  const after = (timeMs, sweepingMs) =>
    isTooSlow(
      100,
      [
        [0, { timeMs: 30, sweepingMs: 0 }],
        [10, { timeMs, sweepingMs }],
      ],
      false,
    );
  expect([after(90, 0), after(33, 3), after(60, 30), after(400, 0)]).toEqual([false, false, true, true]);
});

it('takes out the drift that a round shares, and is not moved by one interrupted slice', () => {
  const rounds = [1, 1.4, 0.8, 1, 1.2].map((pace) => [10, 20, 30].map((ms) => ms * pace));
  rounds[3][0] = 500;
  expect(withoutDrift(rounds).map((times) => times.toSorted((a, b) => a - b)[2] / withoutDrift(rounds)[1][0])).toEqual(
    [0.5, 1, 1.5].map((ratio) => expect.closeTo(ratio, 10)),
  );
});

it.each([
  ['tie', [1.01, 0.97, 1.04, 1, 0.99]],
  ['not settled', [1.01, 0.9, 1.04, 1, 0.99]],
  ['not settled', [1.3, 1.2, 0.99, 1.25, 1.4]],
  ['more', [1.3, 1.2, 1.01, 1.25, 1.4]],
  ['less', [0.5, 0.9, 0.8, 0.7, 0.6]],
  ['not settled', [1.1, 1.2]],
  ['more', [2, 2.1]],
])('says "%s" of the ratios %j, however far the sets drift', (relation, ratios) => {
  const base = ratios.map((_, set) => 10 * (1 + set));
  const other = ratios.map((ratio, set) => ratio * base[set]);
  expect(relationOf(ratioOf(other, base))).toBe(relation);
});
