import { type BreakEven, measuredAt, type PointResult, type WorkloadResult } from '../results/format.js';
import { ratioOf, relationOf } from '../results/statistics.js';

/** Whether `a` was measured to be ahead of `b` by more than noise. */
function isAhead(point: PointResult, a: string, b: string): boolean {
  const [first, second] = [measuredAt(point, a), measuredAt(point, b)];
  return (
    first !== undefined && second !== undefined && relationOf(ratioOf(first.samplesMs, second.samplesMs)) === 'less'
  );
}

/** Where the medians cross, on a straight line between the two points around the last crossing. */
function crossing(points: readonly PointResult[], loser: string, winner: string): number | undefined {
  const leads = points.map(
    (point) =>
      (measuredAt(point, loser)?.timeMs.median ?? Number.NaN) -
      (measuredAt(point, winner)?.timeMs.median ?? Number.NaN),
  );
  const last = leads.findLastIndex((lead) => lead <= 0);
  if (last < 0 || !(leads[last + 1] > 0)) return undefined;
  const [from = 0, to = 0] = [points[last].x, points[last + 1].x];
  return from + ((to - from) * -leads[last]) / (leads[last + 1] - leads[last]);
}

/** For each pair of strategies, where along a curve one pulls clearly ahead and stays there, if it was not ahead from the start. */
export function crossingsOf({ name, points }: WorkloadResult, strategies: readonly string[]): BreakEven[] {
  return strategies.flatMap((loser) =>
    strategies.flatMap((winner): BreakEven[] => {
      const compared = points.filter((point) => measuredAt(point, winner) && measuredAt(point, loser));
      const lastBehind = compared.findLastIndex((point) => isAhead(point, loser, winner));
      const clear = compared.findLastIndex((point) => !isAhead(point, winner, loser)) + 1;
      if (clear === 0 || clear === compared.length) return [];
      const about = lastBehind < 0 ? undefined : crossing(compared.slice(lastBehind, clear + 1), loser, winner);
      return [
        { workload: name, loser, winner, behindAt: compared[lastBehind]?.x, aheadAt: compared[clear].x ?? 0, about },
      ];
    }),
  );
}
