// What generations do to the price of a become, on a real program's object graph, which is old. Loads cost what they did.

import { count } from '@swapheap/common';
import { strategies } from '@swapheap/gc';
import { NIL } from '@swapheap/heap';
import { AGES, type Age, generationalParts } from '../../results/cost-model.js';
import { check, type Experiment, type Point, type Scale, type Trial } from '../workload.js';
import type { Becomer, Form } from './become-trials.js';
import { loadAndBecome } from './rate.js';
import { bulkCallsFor, onRealHeap } from './real-heap.js';
import { OPERANDS } from './real-specimen.js';
import type { OnRig, Rig } from './rig.js';

const LEAST_CALLS = 16;
const WARM_UP_LAPS = 2;
const RATES = [10, 1000];

/** Makes becomes of objects of one age. */
interface Operands {
  readonly becomer: Becomer;
  /** Leaves the graph old, and in the nursery a partner for each operand. Young operands are copies of the old ones. */
  prepare(forms: readonly Form[]): void;
}

function operandsOf(rig: Rig, age: Age): Operands {
  const { heap, specimen } = rig;
  const holder = heap.root(NIL);
  const becomer = age === 'old' ? rig.becomer : rig.becomer.forCopiesIn(holder);
  const copyOperands = (): void => {
    holder.value = heap.newArray(OPERANDS);
    for (let index = 0; index < OPERANDS; index++)
      heap.set(holder, index, heap.clone(heap.get(specimen.operands, index)));
  };
  const release = (): void => {
    becomer.release();
    holder.value = NIL;
  };
  return {
    becomer,
    prepare(forms: readonly Form[]): void {
      rig.empty(release);
      const { collections } = heap.stats();
      if (age === 'young') copyOperands();
      becomer.prepare(OPERANDS, forms);
      check(heap.stats().collections === collections, 'the nursery is too small for the operands');
    },
  };
}

/** A user's own strategy may not allow generations, so it is tried only if they were asked for. */
function onOldHeap(scale: Scale): OnRig {
  const onRig = onRealHeap(scale, 'generational');
  const only = scale.generational ? {} : { strategies: Object.keys(strategies) };
  return (figure, trial) => onRig({ ...figure, ...only, generational: true }, trial);
}

/**
 * A young sweep has code of its own, which takes three times as long until V8 has compiled it. A default run's few rounds
 * would be over by then. `warmUps` counts slices, which hold few calls while they are slow, so even its most can fall short.
 */
function warmUp({ becomer, prepare }: Operands, form: Form): void {
  for (let lap = 0; lap < WARM_UP_LAPS; lap++) {
    prepare([form]);
    for (let index = 0; index < OPERANDS; index++) becomer.become(index);
  }
}

/** The first call goes untimed, to warm the cache. */
function callTrial({ becomer, prepare }: Operands, form: Form): Trial {
  return {
    reset(): void {
      prepare([form]);
      becomer.become(OPERANDS - 1);
    },
    run(operations: number): number {
      for (let index = 0; index < operations; index++) becomer.become(index);
      return operations;
    },
    digest(): number {
      becomer.verify(LEAST_CALLS);
      return 0;
    },
  };
}

function collectionTrial({ heap }: Rig, { becomer, prepare }: Operands, becomes: number): Trial {
  return {
    reset(): void {
      prepare(['one-way', 'two-way']);
      for (const indexes of bulkCallsFor(becomes)) becomer.becomeAll(indexes);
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
    const onRig = onOldHeap(scale);
    return AGES.flatMap((age) => {
      const parts = generationalParts(age);
      const call = (label: string, form: Form): Point =>
        onRig({ label, operations: OPERANDS / 2, step: LEAST_CALLS, warmUps: 4 }, (rig) => {
          const operands = operandsOf(rig, age);
          if (age === 'young') warmUp(operands, form);
          return callTrial(operands, form);
        });
      const collection = (label: string, becomes: number): Point =>
        onRig({ label, x: becomes, operations: 1, joinsPrevious: becomes > 0 }, (rig) =>
          collectionTrial(rig, operandsOf(rig, age), becomes),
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
        onOldHeap(scale)({ label: `${age}, at ${count(rate)}`, x: rate, operations: 1, weight: 0.4 }, (rig) => {
          const { becomer, prepare } = operandsOf(rig, age);
          return {
            reset: () => prepare(['one-way', 'two-way']),
            run: () => loadAndBecome(rig.loaders.chase, becomer, rate),
            collect: () => rig.heap.collectYoung(),
          };
        }),
      ),
    ),
};
