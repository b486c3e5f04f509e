// The figures that the cost model is made of, and those that it is checked against, on a real program's object graph.

import { BenchError } from '../../errors.js';
import { ACCESS_KINDS, type Access, COMPILED_PARTS, PARTS, SHOWN_ONLY } from '../../results/cost-model.js';
import type { Experiment, Point, Scale, Trial } from '../workload.js';
import { becomeTrial, type Form } from './become-trials.js';
import { canCompile, compiledTrials, copyOf } from './compiled-loads.js';
import type { Loader } from './loads.js';
import { RATE_AXIS, ratePoints } from './rate.js';
import { budgetFor, loadSpecimen, OPERANDS } from './real-specimen.js';
import { type OnRig, pointsSharing, type Rig } from './rig.js';

const BATCH = 1000;
const MANY_BECOMES = 10_000;
const LOADS = 125_000;
const LEAST_CALLS = 16;

export function onRealHeap({ graph }: Scale, name = 'real'): OnRig {
  if (graph === undefined) throw new BenchError('RUN_FAILED', 'this workload needs a heap dump');
  return pointsSharing(name, budgetFor(graph), (heap, context) => loadSpecimen(heap, graph, context));
}

function loadTrial(loader: Loader, putInState: () => void): Trial {
  return {
    reset(): void {
      putInState();
      // The other isolates have had the cache since this one's last turn.
      loader.load(LOADS);
    },
    run(loads: number): number {
      loader.load(loads);
      return 0;
    },
    digest(): number {
      loader.rewind();
      return loader.load(LOADS);
    },
  };
}

/** They must be set up before any two-way become, which may make an object too long for the compiled loops. */
function compiledPoints(onRig: OnRig): Point[] {
  let made: { readonly rig: Rig; readonly trials: Record<Access, Trial> } | undefined;
  return ACCESS_KINDS.map((access) =>
    onRig({ label: COMPILED_PARTS[access], operations: LOADS, step: LOADS, weight: 4, warmUps: 3 }, (rig) => {
      if (made?.rig !== rig) made = { rig, trials: compiledTrials(copyOf(rig)) };
      return made.trials[access];
    }),
  );
}

/** One call goes untimed, since the other isolates have had the cache since this one's last turn. */
function callTrial(rig: Rig, form: Form, batch: number): Trial {
  const trial = becomeTrial(rig.becomer, form, batch);
  return {
    ...trial,
    reset(operations: number): void {
      rig.tidy();
      trial.reset(batch);
      trial.run(batch);
      trial.reset(operations);
    },
  };
}

/** The partners' indexes for this many becomes of alternating forms. One call can hold each operand once, and one form. */
export function bulkCallsFor(becomes: number): number[][] {
  const calls: number[][] = [];
  for (let index = 0; index < becomes; index++) {
    const call = 2 * Math.floor(index / OPERANDS) + (index % 2);
    calls[call] ??= [];
    calls[call].push(index);
  }
  return calls;
}

/** A collection that moves every object, after this many becomes. Bulk calls leave what single ones would, sooner. */
function collectionTrial(rig: Rig, becomes: number): Trial {
  const calls = bulkCallsFor(becomes);
  return {
    reset(): void {
      // Even with no garbage, so that each of these starts with as much in the cache.
      rig.collect();
      rig.loosen();
      rig.becomer.prepare(becomes, ['one-way', 'two-way']);
      for (const indexes of calls) rig.becomer.becomeAll(indexes);
    },
    run(): number {
      rig.collect();
      return 0;
    },
    digest: becomes > 1 ? rig.specimen.digest : () => 0,
  };
}

export const realHeap: Experiment = {
  name: 'heap',
  description: 'Loads, each form of become and a full collection, on a real object graph',
  group: 'real',
  usesDump: true,
  points(scale): Point[] {
    const onRig = onRealHeap(scale);
    const loads = (state: 'before' | 'idle' | 'pending', reset: (rig: Rig) => void): Point[] =>
      ACCESS_KINDS.map((access) =>
        onRig(
          { label: PARTS[access][state], operations: LOADS, step: LOADS, weight: 2, beforeBecome: state === 'before' },
          (rig) => loadTrial(rig.loaders[access], () => reset(rig)),
        ),
      );
    const call = (label: string, form: Form): Point =>
      onRig({ label, operations: OPERANDS, step: LEAST_CALLS, warmUps: 6, weight: 2.3 }, (rig) =>
        callTrial(rig, form, 1),
      );
    const collection = (label: string, becomes: number): Point =>
      onRig({ label, x: becomes, operations: 1, joinsPrevious: becomes > 0 }, (rig) => collectionTrial(rig, becomes));
    return [
      ...loads('before', () => undefined),
      onRig({ label: SHOWN_ONLY.traversal, operations: 1, weight: 0.4 }, (rig) => ({
        reset: () => rig.settle(),
        run: rig.specimen.digest,
      })),
      ...loads('idle', (rig) => rig.settle()),
      ...loads('pending', (rig) => rig.keepPending()),
      ...(canCompile() ? compiledPoints(onRig) : []),
      call(PARTS.twoWay, 'two-way'),
      call(PARTS.oneWay, 'one-way'),
      onRig({ label: SHOWN_ONLY.bulk, operations: OPERANDS, step: BATCH, warmUps: 4 }, (rig) =>
        callTrial(rig, 'one-way', BATCH),
      ),
      collection(PARTS.collection, 0),
      collection(PARTS.afterOne, 1),
      collection(PARTS.afterMany, MANY_BECOMES),
    ];
  },
};

export const realHeapRate: Experiment = {
  name: 'heap-rate',
  description: 'A million accesses and a collection, by rate of become, on the real heap',
  group: 'real',
  usesDump: true,
  axis: RATE_AXIS,
  rising: true,
  points: (scale) => ratePoints(scale.full, onRealHeap(scale)),
};

export const dumpTarget: Experiment = {
  name: 'target-dump',
  description: 'A full collection of a real heap, with the kernels and without',
  group: 'target',
  usesDump: true,
  points: (scale) =>
    ['kernels', 'TypeScript'].map((label, index) =>
      onRealHeap(scale, label)(
        { label, operations: 1, warmUps: 5, withoutKernels: index > 0, joinsPrevious: index > 0 },
        (rig) => collectionTrial(rig, 0),
      ),
    ),
};
