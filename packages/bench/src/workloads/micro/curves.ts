import type { Heap } from '@swapheap/heap';
import { gcBenchPoint } from '../programs/gcbench.js';
import { type Experiment, MIB, type Trial, type TrialPoint, type WorkloadContext } from '../workload.js';
import { BecomePairs, becomeTrial, type Form } from './become-trials.js';
import { buildBigGraph, digestOf, NODE_BYTES } from './big-graph.js';
import { pointsSharing, type SampledGraph } from './fixture.js';
import { RATE_AXIS, ratePoints } from './rate.js';

export const BATCH_AXIS = 'pairs per call';
export const BUDGET_AXIS = 'budget / peak live bytes';

const NODES = 100_000;
const MOST_OPERAND_WORDS = 2 ** 17;
const SMALL_GCBENCH = { depth: 14, doubles: 30_000 };

const budgetFor = (nodes: number): number => 3 * nodes * NODE_BYTES;

function pointAt(x: number, nodes: number, form: Form, shape: { batch?: number; slots?: number } = {}): TrialPoint {
  const { batch = 1, slots } = shape;
  const count = Math.min(nodes / 10, Math.floor(MOST_OPERAND_WORDS / (slots ?? 1)));
  return {
    label: x.toLocaleString('en-US'),
    x,
    maxBytes: budgetFor(nodes) + (slots === undefined ? 0 : 4 * MIB),
    operations: count,
    step: batch,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const graph = buildBigGraph(heap, { nodes, operands: count }, context);
      if (slots !== undefined)
        for (let index = 0; index < count; index++) heap.set(graph.operands, index, heap.newArray(slots));
      const trial = becomeTrial(new BecomePairs(heap, graph.operands), form, batch);
      return { ...trial, digest: () => trial.digest() + digestOf(heap, graph) };
    },
  };
}

function syntheticGraph(heap: Heap, context: WorkloadContext): SampledGraph {
  const graph = buildBigGraph(heap, { nodes: NODES, operands: NODES / 10 }, context);
  // The chase answers with an id, so each must be given out in the same order under every strategy.
  for (const node of heap.instances(heap.builtins.Array)) heap.id(node);
  return { starts: heap.root(graph.operands), operands: graph.operands, digest: () => digestOf(heap, graph) };
}

const heapSizes = (full: boolean): number[] => (full ? [1e3, 1e4, 1e5, 1e6] : [1e3, 1e5]);

export const CURVES: readonly Experiment[] = [
  {
    name: 'rate',
    description: 'A million accesses and a collection, by rate of become, among 100,000 objects',
    group: 'curve',
    axis: RATE_AXIS,
    rising: true,
    onlyInFull: true,
    points: ({ full }) => ratePoints(full, pointsSharing('synthetic', budgetFor(NODES), syntheticGraph)),
  },
  {
    name: 'forward-by-heap',
    description: 'One one-way become, the call alone, by heap size',
    group: 'curve',
    axis: 'objects',
    points: ({ full }) => heapSizes(full).map((nodes) => pointAt(nodes, nodes, 'one-way')),
  },
  {
    name: 'swap-by-heap',
    description: 'One two-way become of equal sizes, the call alone, by heap size',
    group: 'curve',
    axis: 'objects',
    onlyInFull: true,
    points: ({ full }) => heapSizes(full).map((nodes) => pointAt(nodes, nodes, 'two-way, equal')),
  },
  {
    name: 'swap-by-size',
    description: 'One two-way become of unequal sizes, the call alone, by object size, among 100,000 objects',
    group: 'curve',
    axis: 'slots',
    onlyInFull: true,
    points: ({ full }) =>
      (full ? [4, 32, 256, 2048, 16_384] : [4, 256, 16_384]).map((slots) =>
        pointAt(slots, NODES, 'two-way', { slots }),
      ),
  },
  {
    name: 'batch',
    description: 'One-way become per pair, the calls alone, by batch size, among 100,000 objects',
    group: 'curve',
    axis: BATCH_AXIS,
    onlyInFull: true,
    points: ({ full }) =>
      (full ? [1, 10, 100, 1000, 10_000] : [1, 100, 10_000]).map((batch) =>
        pointAt(batch, NODES, 'one-way', { batch }),
      ),
  },
  {
    name: 'budget',
    description: 'A small GCBench, by heap budget',
    group: 'curve',
    axis: BUDGET_AXIS,
    points: ({ full }) =>
      (full ? [1.1, 1.3, 1.5, 2, 3, 4, 6] : [1.1, 3]).map((factor) => ({
        ...gcBenchPoint(SMALL_GCBENCH, factor),
        label: `${factor}×`,
        x: factor,
        mayNotFit: true,
        baselines: {},
      })),
  },
];
