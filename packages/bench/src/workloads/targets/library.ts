// The targets for tables and images, against what JavaScript itself has.

import { deserialize, serialize } from 'node:v8';
import { spaceOf } from '@swapheap/dump';
import { strategies } from '@swapheap/gc';
import { type Heap, int, loadImage, NIL, saveImage, toInt } from '@swapheap/heap';
import { buildBigGraph } from '../micro/big-graph.js';
import { BUILT_IN_STRATEGIES } from '../strategies.js';
import { MIB, mix, type Point, shuffled, type Trial, type WorkloadContext } from '../workload.js';
import { BIG, type TargetExperiment, withTargets } from './target.js';

const MAX_BYTES = 256 * MIB;

/** Fills a new table, and then looks each key up in another order. */
function tablePoint(label: string, keysAreObjects: boolean): Point {
  return {
    label,
    maxBytes: MAX_BYTES,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const order = shuffled(BIG, context);
      const keys = heap.root(heap.newArray(BIG));
      for (let index = 0; index < BIG; index++)
        heap.set(keys, index, keysAreObjects ? heap.newArray(1) : int(7 * index));
      const table = heap.root(NIL);
      return {
        run(): number {
          let checksum = 0;
          table.value = heap.tables.create();
          for (let index = 0; index < BIG; index++) heap.tables.set(table, heap.get(keys, index), int(index));
          for (const index of order)
            checksum = mix(checksum, toInt(heap.tables.get(table, heap.get(keys, index)) ?? NIL));
          table.value = NIL;
          return checksum;
        },
      };
    },
    baselines: {
      plain(context: WorkloadContext): Trial {
        const order = shuffled(BIG, context);
        const keys = Array.from({ length: BIG }, (_, index): unknown => (keysAreObjects ? { item: null } : 7 * index));
        return {
          run(): number {
            let checksum = 0;
            const table = new Map<unknown, number>();
            for (let index = 0; index < BIG; index++) table.set(keys[index], index);
            for (const index of order) checksum = mix(checksum, table.get(keys[index]) ?? Number.NaN);
            return checksum;
          },
        };
      },
    },
  };
}

type PlainTree = [PlainTree | null, PlainTree | null, null, number];

/** A tree, since V8's serializer recurses, and random references would overflow its stack. */
function plainTree(number = 0): PlainTree | null {
  return number < BIG ? [plainTree(2 * number + 1), plainTree(2 * number + 2), null, number] : null;
}

function imagePoint(label: 'save' | 'load'): Point {
  return {
    label,
    maxBytes: MAX_BYTES,
    operations: 1,
    strategies: BUILT_IN_STRATEGIES,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const { root } = buildBigGraph(heap, { nodes: BIG, operands: 0, treeOnly: true }, context);
      const image = saveImage(heap, { root });
      const strategy = strategies[spaceOf(heap).collector.name as keyof typeof strategies];
      const load = (): number => Number(loadImage(image, strategy(), { checked: false }).roots.root.value !== NIL);
      return { run: label === 'save' ? () => Number(saveImage(heap, { root }).length === image.length) : load };
    },
    baselines: {
      plain(): Trial {
        const tree = plainTree();
        const bytes = serialize(tree);
        return {
          run: () => Number(label === 'save' ? serialize(tree).length === bytes.length : deserialize(bytes) !== null),
        };
      },
    },
  };
}

const [objects, integers] = [tablePoint('objects', true), tablePoint('integers', false)];
const [saving, loading] = [imagePoint('save'), imagePoint('load')];

export const LIBRARY: readonly TargetExperiment[] = [
  withTargets(
    'target-table',
    "Filling a table of 1,000,000 keys and looking each up, and the same with JavaScript's Map",
    [objects, integers],
    [
      { names: ['A table of objects', 'Map'], point: objects, over: 'plain', limit: 2 },
      { names: ['A table of integers', 'Map'], point: integers, over: 'plain', limit: 2 },
    ],
  ),
  withTargets(
    'target-image',
    'An image of a tree of 1,000,000, and the same with v8.serialize',
    [saving, loading],
    [
      { names: ['Saving an image', 'v8.serialize'], point: saving, over: 'plain', limit: 1 },
      { names: ['Loading an image', 'v8.deserialize'], point: loading, over: 'plain', limit: 1 },
    ],
  ),
];
