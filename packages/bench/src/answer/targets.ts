// Holds a run's results against the speed targets, and measures the one target for memory.
import { DESCRIPTORS } from '@swapheap/gc';
import { type Collector, Heap, HeapError } from '@swapheap/heap';
import { pointsOf } from '../results/figures.js';
import { type Measured, measuredAt, type PointResult, type Target, type WorkloadResult } from '../results/format.js';
import { estimateOf, ratioOf } from '../results/statistics.js';
import { buildBigGraph, NODE_BYTES } from '../workloads/micro/big-graph.js';
import { TARGET_EXPERIMENTS } from '../workloads/targets/all.js';
import { BIG, type SpeedTarget } from '../workloads/targets/target.js';
import { contextFor } from '../workloads/workload.js';
import { programTargetsOf } from './program-targets.js';

const MEMORY_PRECISION = 0.002;

/** The smallest `maxBytes` in which the big graph can be built and collected, over its objects' own bytes. */
function leastBudgetRatio(strategy: () => Collector, seed: number): number {
  let [tooSmall, enough] = [0.5, 2];
  while (enough - tooSmall > MEMORY_PRECISION) {
    const ratio = (tooSmall + enough) / 2;
    const maxBytes = Math.round(ratio * BIG * NODE_BYTES);
    const heap = new Heap(strategy(), { initialBytes: maxBytes, maxBytes, checked: false });
    try {
      buildBigGraph(heap, { nodes: BIG, operands: 0 }, contextFor(seed));
      heap.collect();
      enough = ratio;
    } catch (error) {
      if (!(error instanceof HeapError && error.code === 'OUT_OF_MEMORY')) throw error;
      tooSmall = ratio;
    }
  }
  return enough;
}

/** A row for each strategy that has a limit and was measured. Each set of workers gives one ratio. */
function rowsOf({ names, point, over, limit, ofPauses }: SpeedTarget, points: readonly PointResult[]): Target[] {
  const resultAt = ({ label }: SpeedTarget['point'], subject: string): Measured | undefined => {
    const found = points.find((each) => each.label === label);
    return found && measuredAt(found, subject);
  };
  return DESCRIPTORS.flatMap(({ name: strategy, targets }) => {
    const most = typeof limit === 'number' ? limit : targets[limit];
    const above = resultAt(point, strategy);
    const below =
      typeof over === 'string'
        ? resultAt(point, over)
        : 'label' in over
          ? resultAt(over, strategy)
          : resultAt(point, over.name);
    if (most === undefined || above === undefined || below === undefined) return [];
    const samplesMs = above.samplesMs.map((ms) => (ofPauses ? (above.pauses.p90Ms ?? ms) : ms));
    return { work: names[0], baseline: names[1], strategy, limit: most, ratio: ratioOf(samplesMs, below.samplesMs) };
  });
}

export function speedTargetsOf(workloads: readonly WorkloadResult[]): Target[] {
  const rows = TARGET_EXPERIMENTS.flatMap(({ name, targets }) =>
    targets.flatMap((target) => rowsOf(target, pointsOf(workloads, 'target', name))),
  );
  return [...rows, ...programTargetsOf(workloads)];
}

export function memoryTargetsOf(strategies: readonly string[], seed: number): Target[] {
  return DESCRIPTORS.filter(({ name }) => strategies.includes(name)).map(({ name, create, targets }) => ({
    work: 'Least maxBytes',
    baseline: `${NODE_BYTES} B an object`,
    strategy: name,
    limit: targets.leastMaxBytes,
    ratio: estimateOf([leastBudgetRatio(create, seed)]),
  }));
}
