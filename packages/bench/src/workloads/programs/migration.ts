// Every instance of a class changes shape at once. The heap has to find them; the baselines already hold a list.
import { type Heap, int, migrate, toInt } from '@swapheap/heap';
import { check, type Experiment, MIB, mix, program, type Trial, type WorkloadContext } from '../workload.js';
import { baselinesFrom, type Indirection } from './indirection.js';

const INSTANCES = 20_000;

function onHeap(heap: Heap, { random }: WorkloadContext): Trial {
  const shapes = [
    ['x', 'y'],
    ['y', 'z', 'x'],
  ].map((fields) => heap.defineClass('Point', { fields }));
  const all = heap.root(heap.newArray(INSTANCES));
  for (let index = 0; index < INSTANCES; index++)
    heap.set(all, index, heap.alloc(shapes[0], [int(random(1000)), int(index)]));
  return {
    run(): number {
      const [from, to] = shapes;
      shapes.reverse();
      check(migrate(heap, from, to) === INSTANCES, 'an instance was missed');
      const [points, x] = [all.value, to.field('x')];
      let checksum = 0;
      for (let index = 0; index < INSTANCES; index++)
        checksum = mix(checksum, toInt(heap.get(heap.get(points, index), x)));
      return checksum;
    },
  };
}

interface PlainPoint {
  readonly x: number;
  readonly y: number;
  readonly z?: null;
}

function inJavaScript({ wrap, open, retarget }: Indirection, { random }: WorkloadContext): Trial {
  const all = Array.from({ length: INSTANCES }, (_, y) => wrap<PlainPoint>({ x: random(1000), y }));
  let wide = false;
  return {
    run(): number {
      wide = !wide;
      for (const point of all) {
        const { x, y } = open(point);
        retarget<PlainPoint>(point, wide ? { y, z: null, x } : { x, y });
      }
      let checksum = 0;
      for (const point of all) checksum = mix(checksum, open(point).x);
      check((open(all[0]).z === null) === wide, 'an instance was missed');
      return checksum;
    },
  };
}

export const migration: Experiment = program({
  name: 'migration',
  group: 'with-become',
  description: '20,000 instances change class in one bulk become',
  maxBytes: 4 * MIB,
  prepare: onHeap,
  baselines: baselinesFrom(inJavaScript),
});
