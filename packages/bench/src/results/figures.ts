import type { Estimate, Measured, PointResult, WorkloadResult } from './format.js';
import { estimateOf, withoutDrift } from './statistics.js';

/** One subject's result at one point, with where it came from. */
export interface Figure {
  readonly workload: WorkloadResult;
  readonly point: PointResult;
  readonly result: PointResult['results'][number];
}

/** The points of a built-in workload, if it was run. In stored results a user's workload may have its name, but not its group. */
export function pointsOf(workloads: readonly WorkloadResult[], group: string, name: string): PointResult[] {
  return workloads.find((each) => each.group === group && each.name === name)?.points ?? [];
}

export function figuresOf(workloads: readonly WorkloadResult[]): Figure[] {
  return workloads.flatMap((workload) =>
    workload.points.flatMap((point) => point.results.map((result) => ({ workload, point, result }))),
  );
}

export function measuredFiguresOf(workloads: readonly WorkloadResult[]): (Figure & { readonly result: Measured })[] {
  return figuresOf(workloads).flatMap(({ result, ...rest }) => (result.status === 'ok' ? [{ ...rest, result }] : []));
}

export function nameOf({ workload, point }: Figure): string {
  return point.label === workload.name ? point.label : `${workload.name}, ${point.label}`;
}

/** A time whose interval leaves out the drift between sets that every subject at the point shared. */
export function steadyTimeOf(result: Measured, { results }: PointResult): Estimate {
  const all = results.filter((each) => each.status === 'ok');
  const sets = result.samplesMs.map((_, set) => all.map(({ samplesMs }) => samplesMs[set]));
  return estimateOf(withoutDrift(sets)[all.indexOf(result)]);
}
