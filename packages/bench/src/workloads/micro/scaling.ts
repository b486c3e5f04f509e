// Each kind of thing that a program can have a million of. Ten times as many should cost about ten times as much.
import { type Heap, int, NIL, type Root } from '@swapheap/heap';
import { type Experiment, MIB, type Point, type Trial } from '../workload.js';
import { Pads } from './pads.js';

const COUNTS = [100_000, 1_000_000] as const;
const MAX_BYTES = 1024 * MIB;

/** Makes the thing with this index, and keeps it. `kept` is an array with a slot for each. */
type Make = (heap: Heap, kept: Root, index: number) => unknown;

const keepObject: Make = (heap, kept, index) => {
  const object = heap.newArray(2);
  heap.set(kept, index, object);
};
const ignore = (): undefined => undefined;

const MAKERS: Readonly<Record<string, Make>> = {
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
};

/** A whole program on a heap with the default sizes, so that growth and its collections count. It makes garbage as it goes. */
function scalingPoint(make: Make, count: number): Point {
  return {
    label: count.toLocaleString('en-US'),
    maxBytes: MAX_BYTES,
    strategies: ['handles', 'forwarding'],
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

export const SCALED_KINDS: readonly string[] = Object.keys(MAKERS);
export const scalingName = (kind: string): string => `target-${kind.replace(' ', '-')}`;

/** A million objects of one kind, with garbage between them, and one call to time. */
function burdenPoint(kind: string, call: 'collection' | 'sweep'): Point {
  return {
    label: `${call}, ${kind}`,
    maxBytes: 96 * MIB,
    operations: 1,
    strategies: ['sweep'],
    prepare(heap: Heap): Trial {
      const pads = new Pads(heap);
      const [a, b] = [0, 1].map(() => heap.root(heap.newArray(2)));
      const kept = heap.root(heap.newArray(COUNTS[1]));
      for (let index = 0; index < COUNTS[1]; index++) {
        MAKERS[kind](heap, kept, index);
        heap.newArray(0);
      }
      const run = (): number => {
        if (call === 'sweep') heap.become(a, b);
        else heap.collect();
        return 0;
      };
      return { run, reset: () => (call === 'sweep' ? undefined : pads.dropOne()) };
    },
  };
}

export const SCALING_EXPERIMENTS: readonly Experiment[] = [
  ...Object.entries(MAKERS).map(
    ([kind, make]): Experiment => ({
      name: scalingName(kind),
      description: `A program that makes and keeps this many ${kind}`,
      group: 'target',
      points: () => COUNTS.map((count) => scalingPoint(make, count)),
    }),
  ),
  {
    name: 'target-burden',
    description: 'A collection and a sweep beside a million plain objects, finalizers or pins',
    group: 'target',
    points: () => [
      ...['objects', 'finalizers', 'pins'].map((kind) => burdenPoint(kind, 'collection')),
      ...['objects', 'pins'].map((kind) => burdenPoint(kind, 'sweep')),
    ],
  },
];
