// The targets for a become on a heap without generations.
import { type Heap, toInt, type Value } from '@swapheap/heap';
import { buildBigGraph, digestOf, NODE_BYTES, NUMBER, tightBudgetFor } from '../micro/big-graph.js';
import { MIB, type Point, type Trial, type WorkloadContext } from '../workload.js';
import { BIG, strategiesWith, withTargets } from './target.js';

const PAIRS = 10_000;
const FEW = 8;
const BECOMES = 20_000;

function copyTrial(): Trial {
  const [from, to] = [1, 2].map((word) => new Int32Array((BIG * NODE_BYTES) / Int32Array.BYTES_PER_ELEMENT).fill(word));
  return {
    run(): number {
      to.set(from);
      return 0;
    },
  };
}

function sweepPoint(label: string, pairs: number, afterCollection: boolean): Point {
  return {
    label,
    maxBytes: tightBudgetFor(BIG),
    operations: 1,
    strategies: strategiesWith('oneBecome', 'bulkBecome'),
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const { operands } = buildBigGraph(heap, { nodes: BIG, operands: 2 * PAIRS }, context);
      let sides: Value[][] = [];
      return {
        reset(): void {
          if (afterCollection) heap.collect();
          const start = context.random(PAIRS - pairs + 1);
          sides = [0, PAIRS].map((side) =>
            Array.from({ length: pairs }, (_, pair) => heap.get(operands, side + start + pair)),
          );
        },
        run(): number {
          heap.becomeAll(sides[0], sides[1]);
          return 0;
        },
      };
    },
    baselines: { copy: copyTrial },
  };
}

const onePair = sweepPoint('1 pair', 1, false);
const manyPairs = sweepPoint('10,000 pairs', PAIRS, false);
const firstPair = sweepPoint('1 pair, first after a collection', 1, true);

export const sweeps = withTargets(
  'target-sweep',
  'Two-way become on the compacted big graph',
  [onePair, manyPairs, firstPair],
  [
    { names: ['One become', 'one copy'], point: onePair, over: 'copy', limit: 'oneBecome' },
    { names: ['One become, first after a GC', 'one copy'], point: firstPair, over: 'copy', limit: 'oneBecome' },
    { names: ['10,000 pairs', 'one copy'], point: manyPairs, over: 'copy', limit: 'bulkBecome' },
  ],
);

/** Times only the calls. The other workloads measure what a become adds to later loads and collections. */
function fewPoint(form: 'two-way' | 'one-way', nodes: number): Point {
  return {
    label: `${form}, ${nodes.toLocaleString('en-US')} objects`,
    maxBytes: tightBudgetFor(nodes) + 4 * MIB,
    operations: BECOMES,
    strategies: strategiesWith('becomeInLargeHeap'),
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const graph = buildBigGraph(heap, { nodes, operands: FEW }, context);
      const few = Array.from({ length: FEW }, (_, index) => heap.root(heap.get(graph.operands, index)));
      return {
        // Garbage is collected between runs only for a trial that has a reset.
        reset: () => undefined,
        run(operations: number): number {
          for (let count = 0; count < operations; count++) {
            const object = few[count % FEW];
            if (form === 'two-way') heap.become(object, few[(count + 1) % FEW]);
            else heap.becomeForward(object, heap.clone(object));
          }
          return toInt(heap.get(few[0], NUMBER));
        },
        digest: () => digestOf(heap, graph),
      };
    },
  };
}

const [smallSwap, largeSwap] = [1000, BIG].map((nodes) => fewPoint('two-way', nodes));
const [smallForward, largeForward] = [1000, BIG].map((nodes) => fewPoint('one-way', nodes));

export const fewBecomes = withTargets(
  'target-few',
  'Become on a few objects, in a small heap and in the big graph',
  [smallSwap, largeSwap, smallForward, largeForward],
  [
    { names: ['Two-way become', '1,000 objects'], point: largeSwap, over: smallSwap, limit: 'becomeInLargeHeap' },
    { names: ['One-way become', '1,000 objects'], point: largeForward, over: smallForward, limit: 'becomeInLargeHeap' },
  ],
);
