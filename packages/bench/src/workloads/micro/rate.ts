// A million loads with becomes spread evenly among them, then a collection: what the cost model is checked against.
import { count } from '@swapheap/common';
import { ACCESSES } from '../../results/cost-model.js';
import type { Trial, TrialPoint } from '../workload.js';
import type { BecomePairs } from './become-trials.js';
import type { Fixture, OnFixture } from './fixture.js';
import type { Loader } from './loads.js';

export const RATE_AXIS = 'becomes per million accesses';
const RATES = { quick: [0, 10, 50, 1000], full: [0, 1, 3, 10, 30, 100, 300, 1000, 10_000] };

export function loadAndBecome(loader: Loader, pairs: BecomePairs, rate: number): number {
  let loads = 0;
  loader.rewind();
  for (let index = 0; index < rate; index++) {
    const due = Math.round(((index + 0.5) * ACCESSES) / rate);
    loader.load(due - loads);
    loads = due;
    pairs.become(index);
  }
  return loader.load(ACCESSES - loads);
}

/** The loads are a chase. Half of the becomes are one-way, starting with the first, and half are two-way. */
function rateTrial(fixture: Fixture, rate: number): Trial {
  return {
    reset(): void {
      fixture.collectIfNeeded();
      fixture.dropFiller();
      fixture.pairs.prepare(rate, ['one-way', 'two-way']);
    },
    run: () => loadAndBecome(fixture.loaders.chase, fixture.pairs, rate),
    collect: () => fixture.collect(),
  };
}

export function ratePoints(full: boolean, onFixture: OnFixture): TrialPoint[] {
  return RATES[full ? 'full' : 'quick'].map((rate) =>
    onFixture(
      {
        label: count(rate),
        x: rate,
        operations: 1,
        weight: rate < 100 ? 0.7 : 0.4,
        warmUps: rate < 100 ? 1 : 3,
      },
      (fixture) => rateTrial(fixture, rate),
    ),
  );
}
