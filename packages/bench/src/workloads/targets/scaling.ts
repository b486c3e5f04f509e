// Each kind of thing that a program can have a million of. Ten times as many should cost about ten times as much.
import { type Heap, int, NIL, type Root } from '@swapheap/heap';
import { Filler } from '../micro/filler.js';
import { strategiesWhere } from '../strategies.js';
import { MIB, type Point, type Trial } from '../workload.js';
import { BIG, strategiesWith, type TargetExperiment, withTargets } from './target.js';

const MAX_BYTES = 1024 * MIB;

/** Makes the thing with this index, and keeps it. `kept` is an array with a slot for each. */
type Make = (heap: Heap, kept: Root, index: number) => unknown;

const keepObject: Make = (heap, kept, index) => {
  const object = heap.newArray(2);
  heap.set(kept, index, object);
};
const ignore = (): undefined => undefined;

const MAKERS = {
  objects: keepObject,
  roots: (heap) => heap.root(heap.newArray(2)),
  'stack entries': (heap, _, index) => heap.stack.push(int(index)),
  pins: (heap) => heap.pin(heap.newArray(2)),
  finalizers(heap, kept, index): void {
    keepObject(heap, kept, index);
    heap.onFinalize(heap.get(kept, index), ignore);
  },
  symbols: (heap, kept, index) => heap.set(kept, index, heap.symbol(`s${index}`)),
  ephemerons: (heap, kept, index) =>
    heap.set(kept, index, heap.ephemeron(index === 0 ? NIL : heap.get(kept, index - 1), kept)),
  'weak arrays': (heap, kept, index) => heap.set(kept, index, heap.newWeakArray(2)),
  classes: (heap, kept, index) => heap.set(kept, index, heap.alloc(heap.defineClass('Class'))),
  forwards(heap, kept, index): void {
    keepObject(heap, kept, index);
    const target = heap.newArray(2);
    heap.becomeForward(heap.get(kept, index), target);
  },
} satisfies Record<string, Make>;

/** A whole program on a heap with the default sizes, so that growth and its collections count. It makes garbage as it goes. */
function scalingPoint(make: Make, count: number): Point {
  return {
    label: count.toLocaleString('en-US'),
    maxBytes: MAX_BYTES,
    // Without redirects each become passes over the heap, and a million of them would take hours.
    strategies: strategiesWhere(({ leavesRedirects }) => leavesRedirects),
    options: {},
    scenario(heap: Heap): void {
      const kept = heap.root(heap.newArray(count));
      for (let index = 0; index < count; index++) {
        make(heap, kept, index);
        heap.newArray(8);
      }
    },
  };
}

function scalingOf([kind, make]: [string, Make]): TargetExperiment {
  const [few, many] = [BIG / 10, BIG].map((count) => scalingPoint(make, count));
  return withTargets(
    `target-${kind.replace(' ', '-')}`,
    `A program that makes and keeps this many ${kind}`,
    [few, many],
    [{ names: [`${many.label} ${kind}`, few.label], point: many, over: few, limit: 13 }],
  );
}

/** A million objects of one kind, with garbage between them, and one call to time. */
function callBeside(kind: keyof typeof MAKERS, call: 'collection' | 'sweep'): Point {
  return {
    label: `${call}, ${kind}`,
    maxBytes: 96 * MIB,
    operations: 1,
    strategies: strategiesWith('pinsAndFinalizers'),
    prepare(heap: Heap): Trial {
      const filler = new Filler(heap);
      const [a, b] = [0, 1].map(() => heap.root(heap.newArray(2)));
      const kept = heap.root(heap.newArray(BIG));
      for (let index = 0; index < BIG; index++) {
        MAKERS[kind](heap, kept, index);
        heap.newArray(0);
      }
      const run = (): number => {
        if (call === 'sweep') heap.become(a, b);
        else heap.collect();
        return 0;
      };
      return { run, reset: () => (call === 'sweep' ? undefined : filler.dropOne()) };
    },
  };
}

const collect = callBeside('objects', 'collection');
const collectFinalizers = callBeside('finalizers', 'collection');
const collectPins = callBeside('pins', 'collection');
const become = callBeside('objects', 'sweep');
const becomePins = callBeside('pins', 'sweep');
const limit = 'pinsAndFinalizers';

export const SCALING: readonly TargetExperiment[] = [
  ...Object.entries(MAKERS).map(scalingOf),
  withTargets(
    'target-burden',
    'A collection and a sweep beside a million plain objects, finalizers or pins',
    [collect, collectFinalizers, collectPins, become, becomePins],
    [
      { names: ['Collecting 1,000,000 finalizers', 'plain objects'], point: collectFinalizers, over: collect, limit },
      { names: ['Collecting 1,000,000 pins', 'plain objects'], point: collectPins, over: collect, limit },
      { names: ['Sweeping 1,000,000 pins', 'plain objects'], point: becomePins, over: become, limit },
    ],
  ),
];
