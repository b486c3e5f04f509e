import type { StrategyDescriptor } from '@swapheap/gc';
import { strategiesWhere } from '../strategies.js';
import type { BaselineName, Experiment, Point } from '../workload.js';

/** The objects in the big graph, and in most other heaps that the targets are measured on. */
export const BIG = 1_000_000;

export type LimitName = keyof StrategyDescriptor['targets'];

/** A speed target: the most that the ratio of two times from one run should be. */
export interface SpeedTarget {
  /** What the report calls the two sides of the ratio. */
  readonly names: readonly [work: string, baseline: string];
  readonly point: Pick<Point, 'label'>;
  /** The divisor: the same strategy at another point, or else a baseline or another strategy at the same point. */
  readonly over: Pick<Point, 'label'> | BaselineName | StrategyDescriptor;
  /** One limit for all the built-in strategies, or the name of the limit that each has in its descriptor. */
  readonly limit: number | LimitName;
  /** Whether to take the 90th percentile of the point's pauses in place of its time. */
  readonly ofPauses?: boolean;
}

/** An experiment, and the targets that are set on its points. It is run in workers of its own. */
export interface TargetExperiment extends Experiment {
  readonly targets: readonly SpeedTarget[];
}

export function withTargets(
  name: string,
  description: string,
  points: Point[],
  targets: readonly SpeedTarget[],
): TargetExperiment {
  return { name, description, group: 'target', points: () => points, targets };
}

/** The built-in strategies whose descriptors have any of these limits. */
export const strategiesWith = (...limits: LimitName[]): string[] =>
  strategiesWhere(({ targets }) => limits.some((limit) => limit in targets));
