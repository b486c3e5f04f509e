// The speed targets: each a ratio of two figures from one run, and the most that it should be.
import { strategies as builtIn } from '@swapheap/gc';
import { type Collector, Heap, HeapError } from '@swapheap/heap';
import { measuredAt, type Target, type WorkloadResult } from '../results/format.js';
import { estimateOf, ratioOf } from '../results/statistics.js';
import { buildBigGraph, NODE_BYTES } from '../workloads/micro/big-graph.js';
import { SCALED_KINDS, scalingName } from '../workloads/micro/scaling.js';
import { BIG } from '../workloads/micro/targets.js';
import { contextFor } from '../workloads/workload.js';

/** A workload, the index of one of its points, and a subject if it is not the strategy in question. */
type Source = readonly [workload: string, point: number, subject?: string];

interface Row {
  readonly work: string;
  readonly figure: Source;
  readonly baseline: Source;
  readonly baselineName: string;
  /** Whether the figure is not its time, but the pause that nine in ten do not exceed. */
  readonly ofPauses?: boolean;
  /** By strategy. */
  readonly limits: Readonly<Record<string, number>>;
}

const all = (limit: number, handles: number = limit): Row['limits'] => ({ sweep: limit, handles, forwarding: limit });
const sweepRow = (work: string, point: number, limit: number): Row => ({
  work,
  figure: ['target-sweep', point],
  baseline: ['target-sweep', point, 'copy'],
  baselineName: 'one copy',
  limits: { sweep: limit },
});
const fewRow = (work: string, small: number): Row => ({
  work,
  figure: ['target-few', small + 1],
  baseline: ['target-few', small],
  baselineName: '1,000 objects',
  limits: { handles: 2, forwarding: 2 },
});

const readingRow = (work: string, point: number, limit: number): Row => ({
  work,
  figure: ['target-read', point],
  baseline: ['target-read', point, 'sweep'],
  baselineName: 'sweep',
  limits: { forwarding: limit },
});

/**
 * The aim is at most 1.0 and 0.7 of the time of a TypeScript collector tuned for V8. The plain one, which can run beside
 * the kernels, takes 1.05 and 1.45 times as long as that, so these limits are divided by as much: see docs/choosing.md.
 */
const LIST_LIMITS = all(0.95);
const DUMP_LIMITS = all(0.48);
const scalingRow = (kind: string): Row => ({
  work: `1,000,000 ${kind}`,
  figure: [scalingName(kind), 1],
  baseline: [scalingName(kind), 0],
  baselineName: '100,000',
  limits: all(13),
});
const burdenRow = (work: string, point: number, plain: number): Row => ({
  work,
  figure: ['target-burden', point],
  baseline: ['target-burden', plain],
  baselineName: 'plain objects',
  limits: { sweep: 4 },
});

const pairRow = (work: string, workload: string, baselineName: string, limits: Row['limits'], first = 0): Row => ({
  work,
  figure: [workload, first],
  baseline: [workload, first + 1],
  baselineName,
  limits,
});
const youngRow = (work: string, point: number): Row => ({
  work,
  figure: ['target-young-become', point],
  baseline: ['target-young-become', 0],
  baselineName: 'old',
  limits: { sweep: 0.05 },
});

const plainRow = (work: string, [workload, point]: Source, baselineName: string, limits: Row['limits']): Row => ({
  work,
  figure: [workload, point],
  baseline: [workload, point, 'plain'],
  baselineName,
  limits,
});

const ROWS: readonly Row[] = [
  plainRow('GCBench', ['target-gcbench', 0], 'plain objects', all(1.2, 1.6)),
  plainRow('Full collection', ['target-collect', 0], "V8's gc()", all(0.4, 0.55)),
  pairRow('Collecting a shuffled list', 'target-list', 'plain TypeScript', LIST_LIMITS),
  pairRow('Collecting a real heap', 'target-dump', 'plain TypeScript', DUMP_LIMITS),
  sweepRow('One become', 0, 1),
  sweepRow('One become, first after a GC', 2, 1),
  sweepRow('10,000 pairs', 1, 6),
  fewRow('Two-way become', 0),
  fewRow('One-way become', 2),
  readingRow('Reading, before any become', 0, 1.05),
  readingRow('Reading, a forwarder pending', 1, 3),
  readingRow('Reading, after it has gone', 2, 1.05),
  pairRow('An interpreter, checked', 'target-checked', 'unchecked', all(1.4)),
  {
    work: 'Collecting 10,000,000',
    figure: ['target-tree', 1],
    baseline: ['target-tree', 0],
    baselineName: '1,000,000',
    limits: all(13),
  },
  ...SCALED_KINDS.map((kind) => scalingRow(kind)),
  burdenRow('Collecting 1,000,000 finalizers', 1, 0),
  burdenRow('Collecting 1,000,000 pins', 2, 0),
  burdenRow('Sweeping 1,000,000 pins', 4, 3),
  { ...pairRow('Nine in ten pauses', 'target-pauses', 'a full collection', all(0.05)), ofPauses: true },
  youngRow('Young become, made often', 1),
  youngRow('Young become, made seldom', 2),
  pairRow('GCBench with generations', 'target-young-gcbench', 'without', all(1)),
  pairRow('Writes into young objects', 'target-writes', 'no generations', all(1.1)),
  pairRow('Writes into old objects', 'target-writes', 'no generations', all(1.1), 2),
  plainRow('A table of objects', ['target-table', 0], 'Map', all(2)),
  plainRow('A table of integers', ['target-table', 1], 'Map', all(2)),
  plainRow('Saving an image', ['target-image', 0], 'v8.serialize', all(1)),
  plainRow('Loading an image', ['target-image', 1], 'v8.deserialize', all(1)),
];

const MEMORY_LIMITS = all(1.15, 1.45);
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

/** Each set of isolates gives one ratio, from figures that were taken in the same rounds. */
export function targetsOf(workloads: readonly WorkloadResult[], strategies: readonly string[], seed: number): Target[] {
  const samplesOf = ([workload, index, subject]: Source, strategy: string, ofPauses = false): number[] | undefined => {
    const point = workloads.find(({ name }) => name === workload)?.points[index];
    const measured = point && measuredAt(point, subject ?? strategy);
    return measured?.samplesMs.map((ms) => (ofPauses ? (measured.pauses.p90Ms ?? ms) : ms));
  };
  const timed = ROWS.flatMap(({ work, figure, baseline, baselineName, limits, ofPauses }) =>
    Object.entries(limits).flatMap(([strategy, limit]): Target[] => {
      const [above, below] = [samplesOf(figure, strategy, ofPauses), samplesOf(baseline, strategy)];
      if (above === undefined || below === undefined) return [];
      return [
        {
          work,
          baseline: baselineName,
          strategy,
          limit,
          ratio: ratioOf(above, below),
        },
      ];
    }),
  );
  const memory = Object.entries(builtIn).flatMap(([strategy, make]): Target[] => {
    if (!strategies.includes(strategy)) return [];
    const ratio = estimateOf([leastBudgetRatio(make, seed)]);
    return [
      {
        work: 'Least maxBytes',
        baseline: `${NODE_BYTES} B an object`,
        strategy,
        limit: MEMORY_LIMITS[strategy],
        ratio,
      },
    ];
  });
  return [...timed, ...memory];
}
