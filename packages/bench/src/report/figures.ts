import type { Measured, PointResult, WorkloadResult } from '../results.js';

/** One subject's result at one point, with where it came from. */
export interface Figure {
  readonly workload: WorkloadResult;
  readonly point: PointResult;
  readonly result: PointResult['results'][number];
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
