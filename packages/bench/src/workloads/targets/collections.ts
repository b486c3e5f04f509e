// The targets for a full collection.
import { type Heap, int, NIL } from '@swapheap/heap';
import { type BigGraph, buildBigGraph, digestOf, tightBudgetFor } from '../micro/big-graph.js';
import { Filler } from '../micro/filler.js';
import { collectionTrial, onRealHeap } from '../micro/real-heap.js';
import { check, type Point, shuffled, type Trial, type WorkloadContext } from '../workload.js';
import { BIG, type TargetExperiment, withTargets } from './target.js';

function collected(heap: Heap): number {
  heap.collect();
  return 0;
}

class PlainNode {
  left: PlainNode | null = null;
  right: PlainNode | null = null;
  random: PlainNode | null = null;

  constructor(readonly number: number) {}
}

/** V8 is given its best case: one object a node, and no garbage left to clear. */
function plainCollection({ random }: WorkloadContext): Trial {
  const all = Array.from({ length: BIG }, (_, number) => new PlainNode(number));
  for (const [number, node] of all.entries()) {
    Object.assign(node, {
      left: all[2 * number + 1] ?? null,
      right: all[2 * number + 2] ?? null,
      random: all[random(BIG)],
    });
  }
  const [root] = all.splice(0);
  return {
    run(): number {
      if (globalThis.gc === undefined) throw new Error('this baseline needs node --expose-gc');
      globalThis.gc();
      return root.number;
    },
  };
}

const fullCollection: Point = {
  label: 'collection',
  maxBytes: tightBudgetFor(2 * BIG),
  operations: 1,
  prepare(heap: Heap, context: WorkloadContext): Trial {
    let graph: BigGraph | undefined;
    return {
      reset(): void {
        graph?.root.release();
        heap.collect();
        graph = buildBigGraph(heap, { nodes: BIG, operands: 0, garbage: true }, context);
        graph.operands.release();
      },
      run(): number {
        const { objectsMarked } = heap.stats();
        heap.collect();
        check(heap.stats().objectsMarked - objectsMarked === BIG, 'the graph is not all live');
        return 0;
      },
    };
  },
  baselines: { plain: plainCollection },
};

export const bigGraph = withTargets(
  'target-collect',
  'A full collection of the big graph',
  [fullCollection],
  [{ names: ['Full collection', "V8's gc()"], point: fullCollection, over: 'plain', limit: 'fullCollection' }],
);

/** A list whose nodes lie in no order, so that each hop misses the cache and half of them lead backwards. */
const shuffledList: Point = {
  label: 'kernels',
  maxBytes: tightBudgetFor(BIG),
  operations: 1,
  prepare(heap: Heap, context: WorkloadContext): Trial {
    const filler = new Filler(heap);
    const all = heap.root(heap.newArray(BIG));
    for (let number = 0; number < BIG; number++) heap.set(all, number, heap.array([NIL, int(number)]));
    const list = heap.root(NIL);
    for (const number of shuffled(BIG, context)) {
      heap.set(heap.get(all, number), 0, list);
      list.value = heap.get(all, number);
    }
    all.release();
    return { run: () => collected(heap), reset: () => filler.dropOne() };
  },
};

const TYPESCRIPT = { label: 'TypeScript', withoutKernels: true, joinsPrevious: true };

/**
 * The aim is at most 1.0 and 0.7 of the time of a TypeScript collector tuned for V8. The plain TypeScript collector
 * takes 1.05 and 1.45 times as long as a tuned one, so the limits are divided by those factors: see docs/measurements.md.
 */
const LIMITS = { list: 0.95, realHeap: 0.48 };

export const list = withTargets(
  'target-list',
  'A full collection of a list of 1,000,000 in shuffled order, with the kernels and without',
  [shuffledList, { ...shuffledList, ...TYPESCRIPT }],
  [
    {
      names: ['Collecting a shuffled list', 'plain TypeScript'],
      point: shuffledList,
      over: TYPESCRIPT,
      limit: LIMITS.list,
    },
  ],
);

const KERNELS = { label: 'kernels' };

export const realHeap: TargetExperiment = {
  name: 'target-dump',
  description: 'A full collection of a real heap, with the kernels and without',
  group: 'target',
  usesDump: true,
  points: (scale) =>
    [KERNELS, TYPESCRIPT].map((point) =>
      onRealHeap(scale, point.label)({ ...point, operations: 1, warmUps: 5 }, (fixture) => collectionTrial(fixture, 0)),
    ),
  targets: [
    { names: ['Collecting a real heap', 'plain TypeScript'], point: KERNELS, over: TYPESCRIPT, limit: LIMITS.realHeap },
  ],
};

function treePoint(nodes: number): Point {
  return {
    label: `${nodes.toLocaleString('en-US')} objects`,
    maxBytes: tightBudgetFor(nodes),
    operations: 1,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const filler = new Filler(heap);
      const graph = buildBigGraph(heap, { nodes, operands: 0, treeOnly: true }, context);
      return { run: () => collected(heap), reset: () => filler.dropOne(), digest: () => digestOf(heap, graph) };
    },
  };
}

const [smallTree, largeTree] = [BIG, 10 * BIG].map(treePoint);

export const tree = withTargets(
  'target-tree',
  'A full collection that moves a whole tree',
  [smallTree, largeTree],
  [{ names: ['Collecting 10,000,000', '1,000,000'], point: largeTree, over: smallTree, limit: 13 }],
);
