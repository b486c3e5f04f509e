// The workloads on a real program's object graph.
import { type Heap, NIL, type Root } from '@swapheap/heap';
import type { Graph } from '../dump/graph.js';
import { bytesFor, loadGraph } from '../dump/load-graph.js';
import { BenchError } from '../errors.js';
import type { Experiment, Point, Trial, WorkloadContext } from '../workload.js';
import { collectTrial, forwardTrial, swapTrial, traverse } from './become-trials.js';
import { RATE_AXIS, ratePoints } from './rate.js';

const HEADROOM = 3;
const MOST_OPERANDS = 100_000;
const LARGEST_BATCH = 1000;

interface RealHeap {
  readonly roots: Root;
  /** An array of live objects, chosen at random. */
  readonly operands: Root;
  digest(): number;
}

/** An even number: a tenth of the objects, within limits. */
const operandCountFor = (graph: Graph): number => 2 * Math.ceil(Math.min(MOST_OPERANDS, graph.sizes.length / 10) / 2);

function loadRealHeap(heap: Heap, graph: Graph, { random }: WorkloadContext): RealHeap {
  const { roots, objects } = loadGraph(heap, graph);
  heap.collect();
  const count = operandCountFor(graph);
  const operands = heap.root(heap.newArray(count));
  const live = graph.sizes.map((_, node) => node).filter((node) => heap.get(objects, node) !== NIL);
  for (let index = 0; index < count; index++) {
    // A dump that is nearly all garbage is topped up with empty objects.
    if (index >= live.length) {
      heap.set(operands, index, heap.newArray(0));
      continue;
    }
    const chosen = index + random(live.length - index);
    heap.set(operands, index, heap.get(objects, live[chosen]));
    live[chosen] = live[index];
  }
  objects.release();
  // Each object may bring a weak array and a byte object, and each operand a copy.
  const visited = new Uint8Array(3 * graph.sizes.length + graph.ephemerons.length + 2 * count + 2);
  return { roots, operands, digest: () => traverse(heap, roots, visited) };
}

function graphOrFail(graph: Graph | undefined): Graph {
  if (graph === undefined) throw new BenchError('RUN_FAILED', 'this workload needs a heap dump');
  return graph;
}

const budgetFor = (graph: Graph): number => bytesFor(graph, HEADROOM);

export const realHeap: Experiment = {
  name: 'heap',
  description: 'Traversal, each form of become and a full collection, on a real object graph',
  group: 'real',
  points(scale): Point[] {
    const graph = graphOrFail(scale.graph);
    const maxBytes = budgetFor(graph);
    const count = operandCountFor(graph);
    const batch = Math.min(LARGEST_BATCH, count);
    const point = (
      label: string,
      operations: number,
      trial: (heap: Heap, real: RealHeap) => Trial,
      step = 1,
    ): Point => ({
      label,
      maxBytes,
      operations,
      step,
      prepare(heap, context): Trial {
        const real = loadRealHeap(heap, graph, context);
        return { digest: real.digest, ...trial(heap, real) };
      },
    });
    return [
      point('traversal', 1, (_, real) => ({ run: real.digest })),
      point('two-way become', count / 2, (heap, real) => swapTrial(heap, real.operands, 1)),
      point('one-way become', count, (heap, real) => forwardTrial(heap, real.operands, 1)),
      point(
        'bulk become, per pair',
        count - (count % batch),
        (heap, real) => forwardTrial(heap, real.operands, batch),
        batch,
      ),
      point('full collection', 1, collectTrial),
    ];
  },
};

export const realHeapRate: Experiment = {
  name: 'heap-rate',
  description: 'A million accesses and a collection, by rate of become, on the real heap',
  group: 'real',
  axis: RATE_AXIS,
  rising: true,
  points(scale): Point[] {
    const graph = graphOrFail(scale.graph);
    return ratePoints(scale.full, budgetFor(graph), (heap, context) => loadRealHeap(heap, graph, context));
  },
};
