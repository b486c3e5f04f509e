// Measurements on a real program's object graph: the parts of the cost model, and the runs that check the model.

import { ACCESS_KINDS, COMPILED_CODES, COMPILED_PARTS, PARTS, SHOWN_ONLY } from '../../results/cost-model.js';
import type { Experiment, Point, Scale, Trial } from '../workload.js';
import { becomeTrial, type Form } from './become-trials.js';
import { type CompiledTrials, canCompile, compiledTrials, copyOf } from './compiled-loads.js';
import { type Fixture, type OnFixture, pointsSharing } from './fixture.js';
import type { Loader } from './loads.js';
import { RATE_AXIS, ratePoints } from './rate.js';
import { budgetFor, graphOf, loadRealGraph, OPERANDS } from './real-graph.js';

const BATCH = 1000;
const MANY_BECOMES = 10_000;
const LOADS = 125_000;
export const LEAST_CALLS = 16;

export function onRealHeap(scale: Scale, name = 'real'): OnFixture {
  const graph = graphOf(scale);
  return pointsSharing(name, budgetFor(graph), (heap, context) => loadRealGraph(heap, graph, context));
}

function loadTrial(loader: Loader, putInState: () => void): Trial {
  return {
    reset(): void {
      putInState();
      // Warms the cache, which the other workers have used since this worker's last turn.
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

/** A two-way become may make an object too long for the compiled loops, so these points must be set up before any. */
function compiledPoints(onFixture: OnFixture): Point[] {
  let made: { readonly fixture: Fixture; readonly trials: CompiledTrials } | undefined;
  const settings = { operations: LOADS, step: LOADS, weight: 3, warmUps: 3, keepsBarrierOn: true };
  return COMPILED_CODES.flatMap((code) =>
    ACCESS_KINDS.map((access) =>
      onFixture({ ...settings, label: COMPILED_PARTS[code][access] }, (fixture) => {
        if (made?.fixture !== fixture) made = { fixture, trials: compiledTrials(copyOf(fixture)) };
        return made.trials(code, access);
      }),
    ),
  );
}

/** One untimed call warms the cache, which the other workers have used since this worker's last turn. */
function callTrial(fixture: Fixture, form: Form, batch: number): Trial {
  const trial = becomeTrial(fixture.pairs, form, batch);
  return {
    ...trial,
    reset(operations: number): void {
      fixture.tidy();
      trial.reset(batch);
      trial.run(batch);
      trial.reset(operations);
    },
  };
}

/** Divides becomes of alternating forms among bulk calls, by index. A call has one form, and each operand at most once. */
export function bulkCallsFor(becomes: number): number[][] {
  const calls: number[][] = [];
  for (let index = 0; index < becomes; index++) {
    const call = 2 * Math.floor(index / OPERANDS) + (index % 2);
    calls[call] ??= [];
    calls[call].push(index);
  }
  return calls;
}

/** A collection that moves every object, after this many becomes. They are made in bulk, which only saves time. */
export function collectionTrial(fixture: Fixture, becomes: number): Trial {
  const calls = bulkCallsFor(becomes);
  return {
    reset(): void {
      // Collects even if there is no garbage, so that every such trial starts with the same data in the cache.
      fixture.collect();
      fixture.dropFiller();
      fixture.pairs.prepare(becomes, ['one-way', 'two-way']);
      for (const indexes of calls) fixture.pairs.becomeAll(indexes);
    },
    run(): number {
      fixture.collect();
      return 0;
    },
    digest: becomes > 1 ? fixture.graph.digest : () => 0,
  };
}

export const realHeap: Experiment = {
  name: 'heap',
  description: 'Loads, each form of become and a full collection, on a real object graph',
  group: 'real',
  usesDump: true,
  points(scale): Point[] {
    const onFixture = onRealHeap(scale);
    const loads = (state: 'before' | 'idle' | 'pending', reset: (fixture: Fixture) => void): Point[] =>
      ACCESS_KINDS.map((access) =>
        onFixture(
          {
            label: PARTS[access][state],
            operations: LOADS,
            step: LOADS,
            weight: 2,
            beforeBecome: state === 'before',
            keepsBarrierOn: state === 'pending',
          },
          (fixture) => loadTrial(fixture.loaders[access], () => reset(fixture)),
        ),
      );
    const call = (label: string, form: Form): Point =>
      onFixture({ label, operations: OPERANDS, step: LEAST_CALLS, warmUps: 6, weight: 2.3 }, (fixture) =>
        callTrial(fixture, form, 1),
      );
    const collection = (label: string, becomes: number): Point =>
      onFixture({ label, x: becomes, operations: 1, joinsPrevious: becomes > 0 }, (fixture) =>
        collectionTrial(fixture, becomes),
      );
    return [
      ...loads('before', () => undefined),
      onFixture({ label: SHOWN_ONLY.traversal, operations: 1, weight: 0.4 }, (fixture) => ({
        reset: () => fixture.collectIfNeeded(),
        run: fixture.graph.digest,
      })),
      ...loads('idle', (fixture) => fixture.collectIfNeeded()),
      ...loads('pending', (fixture) => fixture.leaveRedirect()),
      ...(canCompile() ? compiledPoints(onFixture) : []),
      call(PARTS.twoWay, 'two-way'),
      call(PARTS.oneWay, 'one-way'),
      onFixture({ label: SHOWN_ONLY.bulk, operations: OPERANDS, step: BATCH, warmUps: 4 }, (fixture) =>
        callTrial(fixture, 'one-way', BATCH),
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
