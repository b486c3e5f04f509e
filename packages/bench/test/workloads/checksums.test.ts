import { Heap, sweep } from 'swapheap';
import { expect, it } from 'vitest';
import { STRATEGIES } from '../../../../test/helpers/strategies.js';
import { loadCatalog } from '../../src/workloads/catalog.js';
import { checkValues, heapForest } from '../../src/workloads/programs/binary-trees.js';
import { gcBenchPoint } from '../../src/workloads/programs/gcbench.js';

const { experiments } = await loadCatalog([]);

function context() {
  let state = 1;
  return {
    random(limit) {
      state = (state * 48_271) % 2_147_483_647;
      return state % limit;
    },
  };
}

const programs = experiments.filter(({ group }) => group.endsWith('become') || group === 'curve');
const pointOf = (experiment) =>
  experiment.name === 'gcbench'
    ? gcBenchPoint({ depth: 12, doubles: 4000 }, 3)
    : (experiment.points({ full: false })[1] ?? experiment.points({})[0]);

it.each(programs.map((experiment) => [experiment.name, pointOf(experiment)]))(
  '%s reaches one checksum under every strategy and baseline, with no stale Value',
  { tags: 'slow' },
  (_name, point) => {
    const operations = Math.min(point.operations ?? 1, point.step > 1 ? point.step : 3);
    const twice = (trial) =>
      [1, 2].map(() => {
        trial.reset?.(operations);
        return [trial.run(operations), trial.digest?.()];
      });
    const heaps = Object.values(STRATEGIES).map(
      (strategy) => new Heap(strategy(), { initialBytes: point.maxBytes, maxBytes: point.maxBytes }),
    );
    const [first, ...others] = [
      ...heaps.map((heap) => twice(point.prepare(heap, context()))),
      ...Object.values(point.baselines ?? {}).map((prepare) => twice(prepare(context()))),
    ];
    expect(others).toEqual(others.map(() => first));
  },
);

it('binary-trees gives the published check values at N = 10', () => {
  expect(checkValues(heapForest(new Heap(sweep())), 10)).toEqual([4095, 31744, 32512, 32704, 32752, 2047]);
});
