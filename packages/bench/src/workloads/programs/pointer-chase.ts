import { type Heap, int, NIL, toInt } from '@swapheap/heap';
import { check, type Experiment, MIB, program, shuffled, type Trial, type WorkloadContext } from '../workload.js';
import { baselinesFrom, type Indirection, type Replaceable } from './indirection.js';

const NODES = 50_000;
const LAPS = 4;
const NEXT = 0;
const NUMBER = 1;

function checked(sum: number): number {
  check(sum === (LAPS * NODES * (NODES - 1)) / 2, 'a lap missed a node');
  return sum;
}

function onHeap(heap: Heap, context: WorkloadContext): Trial {
  const order = shuffled(NODES, context);
  const all = heap.root(heap.newArray(NODES));
  for (let number = 0; number < NODES; number++) heap.set(all, number, heap.array([NIL, int(number)]));
  for (const [place, number] of order.entries())
    heap.set(heap.get(all, number), NEXT, heap.get(all, order[(place + 1) % NODES]));
  const start = heap.root(heap.get(all, 0));
  all.release();
  return {
    run(): number {
      let sum = 0;
      for (let hop = 0, node = start.value; hop < LAPS * NODES; hop++, node = heap.get(node, NEXT))
        sum += toInt(heap.get(node, NUMBER));
      return checked(sum);
    },
  };
}

interface Link {
  next: Replaceable<Link>;
  readonly number: number;
}

function inJavaScript({ wrap, open }: Indirection, context: WorkloadContext): Trial {
  const order = shuffled(NODES, context);
  const all = Array.from({ length: NODES }, (_, number) => wrap<Link>({ next: {}, number }));
  for (const [place, number] of order.entries()) open(all[number]).next = all[order[(place + 1) % NODES]];
  const [start] = all;
  return {
    run(): number {
      let sum = 0;
      for (let hop = 0, node = start; hop < LAPS * NODES; hop++, node = open(node).next) sum += open(node).number;
      return checked(sum);
    },
  };
}

export const pointerChase: Experiment = program({
  name: 'pointer-chase',
  group: 'without-become',
  description: 'Four laps of a ring of 50,000 nodes linked in random order',
  maxBytes: 4 * MIB,
  prepare: onHeap,
  baselines: baselinesFrom(inJavaScript, ['plain', 'cell', 'proxy']),
});
