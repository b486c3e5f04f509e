import { geometricMean, median, sampleStandardDeviation } from 'simple-statistics';
import type { Estimate } from './format.js';

const WANTED_CONFIDENCE = 0.9;
/** Differences smaller than this are a tie even when the sets agree on them: V8's layout of code alone can cause them. */
export const LEAST_DIFFERENCE = 0.05;
/** A nanosecond, in place of a time too short for the clock. */
const LEAST_MS = 1e-6;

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

/** Whether `a` is below `b` by more than noise, for figures from different runs, which cannot be paired. */
export function isClearlyLess(a: Estimate, b: Estimate): boolean {
  return a.high < b.low && b.median > a.median * (1 + LEAST_DIFFERENCE);
}

/** By how much a round was slow as a whole: the median subject's multiple of its own usual time. */
function driftOf(times: readonly number[], usual: readonly number[]): number {
  return median(times.map((ms, place) => Math.max(ms, LEAST_MS) / Math.max(usual[place], LEAST_MS)));
}

/** From times by round and subject, each subject's times with the drift that its rounds shared taken out. */
export function withoutDrift(rounds: readonly (readonly number[])[]): number[][] {
  const usual = rounds[0].map((_, place) => median(rounds.map((times) => times[place])));
  const drifts = rounds.map((times) => driftOf(times, usual));
  return usual.map((_, place) => rounds.map((times, round) => times[place] / drifts[round]));
}

/** Student's t for the wanted confidence, by the number of samples: those too few for order statistics to reach it. */
const T_FOR_FEW: Readonly<Record<number, number>> = { 2: 6.314, 3: 2.92, 4: 2.353 };

/** `a` over `b`, where the samples at each index were taken in the same rounds. */
export function ratioOf(a: readonly number[], b: readonly number[]): Estimate {
  const ratios = a.map((ms, set) => Math.max(ms, LEAST_MS) / Math.max(b[set], LEAST_MS));
  const estimate = estimateOf(ratios);
  if (!(ratios.length in T_FOR_FEW)) return estimate;
  const error = sampleStandardDeviation(ratios.map(Math.log)) / Math.sqrt(ratios.length);
  const [centre, spread] = [geometricMean(ratios), Math.exp(T_FOR_FEW[ratios.length] * error)];
  return { ...estimate, low: Math.min(estimate.low, centre / spread), high: Math.max(estimate.high, centre * spread) };
}

/** A tie is a finding: the whole interval lies within 5%. An interval that shows neither that nor a winner settles nothing. */
export type Relation = 'less' | 'more' | 'tie' | 'not settled';

export function relationOf({ median, low, high }: Estimate): Relation {
  const [below, above] = [1 / (1 + LEAST_DIFFERENCE), 1 + LEAST_DIFFERENCE];
  if (low >= below && high <= above) return 'tie';
  if (high < 1 && median < below) return 'less';
  return low > 1 && median > above ? 'more' : 'not settled';
}
