// The cost of a become with generations, on a real program's object graph, which is old. Loads are not measured again,
// since generations do not change them.

import { count } from '@swapheap/common';
import { NIL } from '@swapheap/heap';
import { AGES, type Age, generationalParts } from '../../results/cost-model.js';
import { BUILT_IN_STRATEGIES } from '../strategies.js';
import { check, type Experiment, type Point, type Scale, type Trial } from '../workload.js';
import type { BecomePairs, Form } from './become-trials.js';
import type { Fixture, OnFixture } from './fixture.js';
import { loadAndBecome } from './rate.js';
import { OPERANDS } from './real-graph.js';
import { bulkCallsFor, LEAST_CALLS, onRealHeap } from './real-heap.js';

const WARM_UP_LAPS = 2;
const RATES = [10, 1000];

/** Makes becomes of objects of one age. */
interface Operands {
  readonly pairs: BecomePairs;
  /** Leaves the graph old, and in the nursery a partner for each operand. Young operands are copies of the old ones. */
  prepare(forms: readonly Form[]): void;
}

function operandsOf(fixture: Fixture, age: Age): Operands {
  const { heap, graph } = fixture;
  const holder = heap.root(NIL);
  const pairs = age === 'old' ? fixture.pairs : fixture.pairs.forCopiesIn(holder);
  const copyOperands = (): void => {
    holder.value = heap.newArray(OPERANDS);
    for (let index = 0; index < OPERANDS; index++) heap.set(holder, index, heap.clone(heap.get(graph.operands, index)));
  };
  const release = (): void => {
    pairs.release();
    holder.value = NIL;
  };
  return {
    pairs,
    prepare(forms: readonly Form[]): void {
      fixture.emptyNursery(release);
      const { collections } = heap.stats();
      if (age === 'young') copyOperands();
      pairs.prepare(OPERANDS, forms);
      check(heap.stats().collections === collections, 'the nursery is too small for the operands');
    },
  };
}

/** A user's own strategy may not allow generations, so it is tried only if they were asked for. */
function onOldHeap(scale: Scale): OnFixture {
  const onFixture = onRealHeap(scale, 'generational');
  const only = scale.generational ? {} : { strategies: BUILT_IN_STRATEGIES };
  return (settings, trial) => onFixture({ ...settings, ...only, generational: true }, trial);
}

/**
 * A young sweep has code of its own, which takes three times as long until V8 has compiled it. A default run's few rounds
 * would be over by then. A point's `warmUps` is not enough: it counts slices, and a slice holds few calls while they are slow.
 */
function warmUp({ pairs, prepare }: Operands, form: Form): void {
  for (let lap = 0; lap < WARM_UP_LAPS; lap++) {
    prepare([form]);
    for (let index = 0; index < OPERANDS; index++) pairs.become(index);
  }
}

/** The first call goes untimed, to warm the cache. */
function callTrial({ pairs, prepare }: Operands, form: Form): Trial {
  return {
    reset(): void {
      prepare([form]);
      pairs.become(OPERANDS - 1);
    },
    run(operations: number): number {
      for (let index = 0; index < operations; index++) pairs.become(index);
      return operations;
    },
    digest(): number {
      pairs.verify(LEAST_CALLS);
      return 0;
    },
  };
}

function collectionTrial({ heap }: Fixture, { pairs, prepare }: Operands, becomes: number): Trial {
  return {
    reset(): void {
      prepare(['one-way', 'two-way']);
      for (const indexes of bulkCallsFor(becomes)) pairs.becomeAll(indexes);
    },
    run(): number {
      heap.collectYoung();
      return 0;
    },
  };
}

export const generationalHeap: Experiment = {
  name: 'heap-generations',
  description: 'Becomes of young and of old objects, and young collections, on the real heap',
  group: 'real',
  usesDump: true,
  points(scale): Point[] {
    const onFixture = onOldHeap(scale);
    return AGES.flatMap((age) => {
      const parts = generationalParts(age);
      const call = (label: string, form: Form): Point =>
        onFixture({ label, operations: OPERANDS / 2, step: LEAST_CALLS, warmUps: 4 }, (fixture) => {
          const operands = operandsOf(fixture, age);
          if (age === 'young') warmUp(operands, form);
          return callTrial(operands, form);
        });
      const collection = (label: string, becomes: number): Point =>
        onFixture({ label, x: becomes, operations: 1, joinsPrevious: becomes > 0 }, (fixture) =>
          collectionTrial(fixture, operandsOf(fixture, age), becomes),
        );
      return [
        call(parts.twoWay, 'two-way'),
        call(parts.oneWay, 'one-way'),
        collection(parts.collection, 0),
        collection(parts.afterOne, 1),
        collection(parts.afterMany, OPERANDS),
      ];
    });
  },
};

export const generationalRate: Experiment = {
  name: 'heap-generations-rate',
  description: 'A million accesses and a young collection, by age of operand and rate of become',
  group: 'real',
  usesDump: true,
  points: (scale) =>
    AGES.flatMap((age) =>
      RATES.map((rate) =>
        onOldHeap(scale)({ label: `${age}, at ${count(rate)}`, x: rate, operations: 1, weight: 0.4 }, (fixture) => {
          const { pairs, prepare } = operandsOf(fixture, age);
          return {
            reset: () => prepare(['one-way', 'two-way']),
            run: () => loadAndBecome(fixture.loaders.chase, pairs, rate),
            collect: () => fixture.heap.collectYoung(),
          };
        }),
      ),
    ),
};
