import { type Estimate, type Measured, measuredAt, type PointResult } from './results.js';
import { isClearlyLess } from './statistics.js';

export interface Contender {
  readonly subject: string;
  readonly timeMs: Estimate;
}

export interface Ranking<Each extends Contender> {
  /** The fastest and all that are within noise of it, fastest first. */
  readonly best: readonly Each[];
  /** The others, fastest first. */
  readonly rest: readonly Each[];
}

export function rank<Each extends Contender>(contenders: readonly Each[]): Ranking<Each> {
  const sorted = contenders.toSorted((a, b) => a.timeMs.median - b.timeMs.median);
  const loses = (each: Each): boolean => isClearlyLess(sorted[0].timeMs, each.timeMs);
  return { best: sorted.filter((each) => !loses(each)), rest: sorted.filter(loses) };
}

export function rankAt(point: PointResult, strategies: readonly string[]): Ranking<Measured> {
  return rank(strategies.flatMap((name) => measuredAt(point, name) ?? []));
}
