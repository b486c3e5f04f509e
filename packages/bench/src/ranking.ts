import { type Measured, measuredAt, type PointResult } from './results.js';
import { isClearlyLess } from './statistics.js';

export interface Ranking {
  /** The fastest strategy and all that are within noise of it, fastest first. */
  readonly best: readonly Measured[];
  /** The others that were measured, fastest first. */
  readonly rest: readonly Measured[];
}

export function rank(point: PointResult, strategies: readonly string[]): Ranking {
  const sorted = strategies
    .flatMap((name) => measuredAt(point, name) ?? [])
    .sort((a, b) => a.timeMs.median - b.timeMs.median);
  const loses = (each: Measured): boolean => isClearlyLess(sorted[0].timeMs, each.timeMs);
  return { best: sorted.filter((each) => !loses(each)), rest: sorted.filter(loses) };
}
