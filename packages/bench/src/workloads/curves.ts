import type { Heap, Root } from '@swapheap/heap';
import { type Experiment, MIB, type Point, type Trial, type WorkloadContext } from '../workload.js';
import { forwardTrial, swapTrial } from './become-trials.js';
import { buildBigGraph, digestOf, NODE_BYTES } from './big-graph.js';
import { gcBenchPoint } from './gcbench.js';
import { RATE_AXIS, ratePoints } from './rate.js';

export const BATCH_AXIS = 'pairs per call';
export const BUDGET_AXIS = 'budget / peak live bytes';

const NODES = 100_000;
const SMALL_GCBENCH = { depth: 14, doubles: 30_000 };

const budgetFor = (nodes: number): number => 3 * nodes * NODE_BYTES;

function loaded(heap: Heap, nodes: number, context: WorkloadContext): { operands: Root; digest(): number } {
  const graph = buildBigGraph(heap, { nodes, operands: nodes / 10 }, context);
  return { operands: graph.operands, digest: () => digestOf(heap, graph) };
}

function pointAt(x: number, nodes: number, operations: number, trial: (heap: Heap, operands: Root) => Trial): Point {
  return {
    label: x.toLocaleString('en-US'),
    x,
    maxBytes: budgetFor(nodes),
    operations,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const { operands, digest } = loaded(heap, nodes, context);
      return { ...trial(heap, operands), digest };
    },
  };
}

const heapSizes = (full: boolean): number[] => (full ? [1e3, 1e4, 1e5, 1e6] : [1e3, 1e4, 1e5]);

export const CURVES: readonly Experiment[] = [
  {
    name: 'rate',
    description: 'A million accesses and a collection, by rate of become, among 100,000 objects',
    group: 'curve',
    axis: RATE_AXIS,
    rising: true,
    onlyInFull: true,
    points: ({ full }) => ratePoints(full, budgetFor(NODES), (heap, context) => loaded(heap, NODES, context)),
  },
  {
    name: 'forward-by-heap',
    description: 'One one-way become, by heap size',
    group: 'curve',
    axis: 'objects',
    points: ({ full }) =>
      heapSizes(full).map((nodes) =>
        pointAt(nodes, nodes, nodes / 10, (heap, operands) => forwardTrial(heap, operands, 1)),
      ),
  },
  {
    name: 'swap-by-heap',
    description: 'One two-way become of equal sizes, by heap size',
    group: 'curve',
    axis: 'objects',
    onlyInFull: true,
    points: ({ full }) =>
      heapSizes(full).map((nodes) =>
        pointAt(nodes, nodes, nodes / 20, (heap, operands) => swapTrial(heap, operands, 1)),
      ),
  },
  {
    name: 'swap-by-size',
    description: 'One two-way become of unequal sizes, by object size, among 100,000 objects',
    group: 'curve',
    axis: 'slots',
    onlyInFull: true,
    points: ({ full }) =>
      (full ? [4, 32, 256, 2048, 16_384] : [4, 256, 16_384]).map((slots) => {
        const pairs = Math.min(NODES / 20, Math.floor(2 ** 17 / slots));
        const trial = (heap: Heap, operands: Root): Trial => {
          for (let index = 0; index < 2 * pairs; index++) heap.set(operands, index, heap.newArray(slots + (index % 2)));
          return swapTrial(heap, operands, 1);
        };
        return { ...pointAt(slots, NODES, pairs, trial), maxBytes: budgetFor(NODES) + 3 * MIB };
      }),
  },
  {
    name: 'batch',
    description: 'One-way become per pair, by batch size, among 100,000 objects',
    group: 'curve',
    axis: BATCH_AXIS,
    onlyInFull: true,
    points: ({ full }) =>
      (full ? [1, 10, 100, 1000, 10_000] : [1, 100, 10_000]).map((batch) => ({
        ...pointAt(batch, NODES, NODES / 10, (heap, operands) => forwardTrial(heap, operands, batch)),
        step: batch,
      })),
  },
  {
    name: 'budget',
    description: 'A small GCBench, by heap budget',
    group: 'curve',
    axis: BUDGET_AXIS,
    points: ({ full }) =>
      (full ? [1.1, 1.3, 1.5, 2, 3, 4, 6] : [1.1, 1.5, 6]).map((factor) => ({
        ...gcBenchPoint(SMALL_GCBENCH, factor),
        label: `${factor}×`,
        x: factor,
        mayNotFit: true,
        baselines: {},
      })),
  },
];
