// Which strategy to choose. Each time is divided by the fastest on its program, and the least worst ratio wins.
import { ACCESSES } from '../results/cost-model.js';
import { pointsOf } from '../results/figures.js';
import { measuredAt, type PointResult, type ProgramResult, type WorkloadResult } from '../results/format.js';
import { isAtGivenRate, PROGRAMS } from '../results/programs.js';
import { rankAt } from '../results/ranking.js';
import { ratioOf } from '../results/statistics.js';

const CLEAR_LEAD = 1.1;

/** A strategy's worst result among the programs that decide. */
export interface Worst {
  readonly strategy: string;
  /** Its time over the fastest strategy's. Infinite if it was too slow to finish. */
  readonly time: number;
}

export function programPointsOf(workloads: readonly WorkloadResult[]): PointResult[] {
  return pointsOf(workloads, 'real', PROGRAMS);
}

function programAt(point: PointResult, strategies: readonly string[]): ProgramResult {
  const [fastest] = rankAt(point, strategies).best;
  const ratios = strategies.map((strategy) => {
    const own = measuredAt(point, strategy);
    return own === undefined ? Number.POSITIVE_INFINITY : ratioOf(own.samplesMs, fastest.samplesMs).median;
  });
  // A median of ratios can fall a little below 1.
  const least = Math.min(...ratios);
  const times = ratios.map((each, place) => [strategies[place], Number.isFinite(each) ? each / least : null]);
  // The strategies collect at different times, so the counts are those of the fastest.
  const { accesses = 0, becomes = 0, collections = 0 } = fastest?.work ?? {};
  return {
    name: point.label,
    rate: accesses === 0 ? (point.x ?? 0) : (ACCESSES * becomes) / accesses,
    accessesPerCollection: collections === 0 ? null : Math.round(accesses / collections),
    times: Object.fromEntries(times),
  };
}

export function programsOf(workloads: readonly WorkloadResult[], strategies: readonly string[]): ProgramResult[] {
  return programPointsOf(workloads).map((point) => programAt(point, strategies));
}

/** Each strategy's worst result, least first. The first is the choice. */
export function worstOf(programs: readonly ProgramResult[], strategies: readonly string[]): Worst[] {
  const atGivenRate = programs.filter(({ name }) => isAtGivenRate(name));
  const deciders = atGivenRate.length > 0 ? atGivenRate : programs;
  const worstTime = (strategy: string): number =>
    Math.max(...deciders.map(({ times }) => times[strategy] ?? Number.POSITIVE_INFINITY));
  return strategies
    .map((strategy) => ({ strategy, time: worstTime(strategy) }))
    .sort((a, b) => (a.time === b.time ? 0 : a.time - b.time));
}

/** Whether the choice leads by so much that more measuring would not change it. */
export function isClear(workloads: readonly WorkloadResult[], strategies: readonly string[]): boolean {
  const [first, second] = worstOf(programsOf(workloads, strategies), strategies);
  return second === undefined || second.time > CLEAR_LEAD * first.time;
}
