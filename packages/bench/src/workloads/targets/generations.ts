// The targets for generations. All but GCBench run beside the big graph, which is old.

import { type Heap, int, NIL, type Root } from '@swapheap/heap';
import type { Age } from '../../results/cost-model.js';
import { type BigGraph, buildBigGraphInSteps, NODE_BYTES, RANDOM } from '../micro/big-graph.js';
import { gcBenchPoint, STANDARD } from '../programs/gcbench.js';
import { check, nextRandom, type Point, type Trial, type WorkloadContext } from '../workload.js';
import { BIG, strategiesWith, type TargetExperiment, withTargets } from './target.js';

const ALLOCATIONS = 2_000_000;
const ALLOCATIONS_PER_WRITE = 100;
/** The garbage that a program makes between two becomes: a little, or half a nursery. */
const OFTEN = 100;
const SELDOM = 22_000;
const WRITES = 1_000_000;
const HOLDERS = 64;

const MAX_BYTES = 4 * BIG * NODE_BYTES;

function withOldGraph(heap: Heap, context: WorkloadContext): BigGraph {
  const graph = buildBigGraphInSteps(heap, BIG, context);
  heap.collect();
  return graph;
}

function makeGarbage(heap: Heap, objects: number): void {
  for (let count = 0; count < objects; count++) heap.newArray(4);
}

const youngPauses: Point = {
  label: 'allocating, and writing into a large array',
  maxBytes: MAX_BYTES,
  generational: true,
  operations: 1,
  prepare(heap: Heap, context: WorkloadContext): Trial {
    const large = heap.root(heap.newArray(BIG));
    withOldGraph(heap, context);
    let state = 1 + context.random(2 ** 30);
    return {
      run(): number {
        const { collections } = heap.stats();
        for (let count = 0; count < ALLOCATIONS; count += ALLOCATIONS_PER_WRITE) {
          makeGarbage(heap, ALLOCATIONS_PER_WRITE - 1);
          state = nextRandom(state);
          heap.set(large, (state >>> 0) % BIG, heap.array([NIL, NIL, NIL, int(count)]));
        }
        check(heap.stats().collections >= collections + 10, 'there were too few pauses to judge');
        return state;
      },
    };
  },
};

const fullCollection: Point = {
  label: 'a full collection',
  maxBytes: MAX_BYTES,
  generational: true,
  joinsPrevious: true,
  prepare(heap: Heap, context: WorkloadContext): Trial {
    heap.root(heap.newArray(BIG));
    withOldGraph(heap, context);
    return { run: () => 0 };
  },
};

function becomePoint(label: string, trial: (heap: Heap, graph: BigGraph) => Trial, operations = 1): Point {
  return {
    label,
    maxBytes: MAX_BYTES,
    generational: true,
    operations,
    strategies: strategiesWith('youngBecome'),
    joinsPrevious: label !== 'old',
    prepare: (heap, context) => trial(heap, withOldGraph(heap, context)),
  };
}

/** Two new objects, and a third that holds them. */
function youngPair(heap: Heap, holder: Root): void {
  holder.value = heap.newArray(2);
  for (const slot of [0, 1]) heap.set(holder, slot, heap.newArray(4));
}

function swapFirstTwo(heap: Heap, holder: Root): number {
  heap.become(heap.get(holder, 0), heap.get(holder, 1));
  return 0;
}

const oldBecome = becomePoint('old', (heap, { operands }) => ({ run: () => swapFirstTwo(heap, operands) }));

/** Its time includes the program's allocation, and the young collections that follow. */
const frequentBecome = becomePoint(
  `young, one in ${OFTEN} objects`,
  (heap) => {
    const holder = heap.root(NIL);
    return {
      run(operations: number): number {
        for (let count = 0; count < operations; count++) {
          makeGarbage(heap, OFTEN);
          youngPair(heap, holder);
          swapFirstTwo(heap, holder);
        }
        return 0;
      },
    };
  },
  4096,
);

const rareBecome = becomePoint('young, in a half-full nursery', (heap) => {
  const holder = heap.root(NIL);
  return {
    reset(): void {
      heap.collectYoung();
      makeGarbage(heap, SELDOM);
      youngPair(heap, holder);
    },
    run: () => swapFirstTwo(heap, holder),
  };
});

/** Stores old and young objects by turns into holders of one age, with nothing else in the loop but the load of each. */
function writePoint(generational: boolean, age: Age): Point {
  return {
    label: `into ${age} objects, ${generational ? 'with generations' : 'without'}`,
    maxBytes: MAX_BYTES,
    generational,
    operations: 1,
    joinsPrevious: !generational,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const { operands } = withOldGraph(heap, context);
      const values = heap.root(heap.clone(operands));
      return {
        reset(): void {
          for (let index = 0; index < HOLDERS; index++) {
            if (age === 'young') heap.set(operands, index, heap.newArray(4));
            if (index % 2 === 0) heap.set(values, index, heap.newArray(4));
          }
        },
        run(): number {
          const [holders, items] = [operands.value, values.value];
          for (let count = 0; count < WRITES; count++)
            heap.set(heap.get(holders, count % HOLDERS), RANDOM, heap.get(items, (count >> 3) % HOLDERS));
          return 0;
        },
      };
    },
  };
}

const gcBenchWith = (generational: boolean): Point => ({
  ...gcBenchPoint(STANDARD, 3),
  label: generational ? 'with generations' : 'without',
  generational,
  joinsPrevious: !generational,
  baselines: {},
});

const [gcBench, plainGcBench] = [true, false].map(gcBenchWith);
const [intoYoung, plainIntoYoung] = [true, false].map((generational) => writePoint(generational, 'young'));
const [intoOld, plainIntoOld] = [true, false].map((generational) => writePoint(generational, 'old'));

export const GENERATIONS: readonly TargetExperiment[] = [
  withTargets(
    'target-pauses',
    'Young pauses beside 1,000,000 old objects, and a full collection',
    [youngPauses, fullCollection],
    [
      {
        names: ['Nine in ten pauses', 'a full collection'],
        point: youngPauses,
        over: fullCollection,
        limit: 0.05,
        ofPauses: true,
      },
    ],
  ),
  withTargets(
    'target-young-become',
    'Two-way become beside 1,000,000 old objects, by the age of its operands',
    [oldBecome, frequentBecome, rareBecome],
    [
      { names: ['Young become, made often', 'old'], point: frequentBecome, over: oldBecome, limit: 'youngBecome' },
      { names: ['Young become, made seldom', 'old'], point: rareBecome, over: oldBecome, limit: 'youngBecome' },
    ],
  ),
  withTargets(
    'target-young-gcbench',
    'GCBench, with generations and without',
    [gcBench, plainGcBench],
    [{ names: ['GCBench with generations', 'without'], point: gcBench, over: plainGcBench, limit: 1 }],
  ),
  withTargets(
    'target-writes',
    'A million writes, with generations and without',
    [intoYoung, plainIntoYoung, intoOld, plainIntoOld],
    [
      { names: ['Writes into young objects', 'no generations'], point: intoYoung, over: plainIntoYoung, limit: 1.1 },
      { names: ['Writes into old objects', 'no generations'], point: intoOld, over: plainIntoOld, limit: 1.1 },
    ],
  ),
];
