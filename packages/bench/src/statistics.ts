import { median } from 'simple-statistics';
import type { Estimate } from './results.js';

const WANTED_CONFIDENCE = 0.9;
/** Differences smaller than this are a tie even when the processes agree on them: code layout alone moves V8 so far. */
const LEAST_DIFFERENCE = 0.05;

/**
 * The interval for a median that assumes nothing about the distribution: from the kth smallest sample to the kth
 * largest. Returns the largest k that reaches the wanted confidence, or else 1, with the confidence that it has.
 */
export function intervalFor(samples: number): { readonly rank: number; readonly confidence: number } {
  let rank = 1;
  let chanceOfRank = 0.5 ** samples;
  let tail = chanceOfRank;
  for (; ; rank++) {
    chanceOfRank *= (samples - rank + 1) / rank;
    if (1 - 2 * (tail + chanceOfRank) < WANTED_CONFIDENCE) return { rank, confidence: 1 - 2 * tail };
    tail += chanceOfRank;
  }
}

export function estimateOf(samples: readonly number[]): Estimate {
  const sorted = samples.toSorted((a, b) => a - b);
  const { rank } = intervalFor(sorted.length);
  return { median: median(sorted), low: sorted[rank - 1], high: sorted[sorted.length - rank] };
}

/** Whether `a` is below `b` by more than noise. */
export function isClearlyLess(a: Estimate, b: Estimate): boolean {
  return a.high < b.low && b.median > a.median * (1 + LEAST_DIFFERENCE);
}
