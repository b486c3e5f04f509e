// The targets for the plain programs. Each figure is a time over that of the best classic strategy on the same program.
import { DESCRIPTORS } from '@swapheap/gc';
import { geometricMean } from 'simple-statistics';
import { pointsOf } from '../results/figures.js';
import { type Estimate, measuredAt, type PointResult, type Target, type WorkloadResult } from '../results/format.js';
import { ratioOf } from '../results/statistics.js';
import { strategiesWhere } from '../workloads/strategies.js';
import { plainPrograms } from '../workloads/targets/plain-programs.js';
import type { LimitName } from '../workloads/targets/target.js';

const CLASSIC = strategiesWhere(({ isClassic }) => isClassic);

/** A strategy's times at one program and the best classic strategy's, by set of workers. */
interface Pairing {
  readonly rate: number;
  readonly own: readonly number[];
  readonly best: readonly number[];
}

/** The plain programs of a run. There are none unless it tried every classic strategy, since any may be the best. */
export function plainProgramsOf(workloads: readonly WorkloadResult[]): PointResult[] {
  const points = pointsOf(workloads, 'target', plainPrograms.name);
  return points.filter(({ results }) => CLASSIC.every((name) => results.some(({ subject }) => subject === name)));
}

/** The best is chosen once, by its median: the least time in each set would be lower than any strategy's. */
export function pairingAt(point: PointResult, strategy: string): Pairing | undefined {
  const classics = CLASSIC.flatMap((name) => measuredAt(point, name) ?? []);
  const [best] = classics.sort((a, b) => a.timeMs.median - b.timeMs.median);
  const own = measuredAt(point, strategy);
  return own && best && { rate: point.x ?? 0, own: own.samplesMs, best: best.samplesMs };
}

function worstUpTo(most: number, pairings: readonly Pairing[]): Estimate {
  const ratios = pairings.filter(({ rate }) => rate <= most).map(({ own, best }) => ratioOf(own, best));
  return ratios.reduce((a, b) => (b.median > a.median ? b : a));
}

function meanOf(pairings: readonly Pairing[]): Estimate {
  const means = (side: 'own' | 'best'): number[] =>
    pairings[0][side].map((_, set) => geometricMean(pairings.map((pairing) => pairing[side][set])));
  return ratioOf(means('own'), means('best'));
}

const SUMMARIES: readonly [work: string, limit: LimitName, (pairings: readonly Pairing[]) => Estimate][] = [
  ['Worst program, rate to 1,000', 'worstProgramTo1000', (pairings) => worstUpTo(1000, pairings)],
  ['Worst program, rate to 10,000', 'worstProgramTo10000', (pairings) => worstUpTo(10_000, pairings)],
  ['Programs, geometric mean', 'meanOfPrograms', meanOf],
];

/** A strategy that was too slow to finish a program has no rows, since leaving that program out would flatter it. */
export function programTargetsOf(workloads: readonly WorkloadResult[]): Target[] {
  const points = plainProgramsOf(workloads);
  return SUMMARIES.flatMap(([work, limitName, summarize]) =>
    DESCRIPTORS.flatMap(({ name: strategy, targets: { [limitName]: limit } }) => {
      const pairings = points.flatMap((point) => pairingAt(point, strategy) ?? []);
      if (limit === undefined || points.length === 0 || pairings.length < points.length) return [];
      return { work, baseline: 'best classic', strategy, limit, ratio: summarize(pairings) };
    }),
  );
}
