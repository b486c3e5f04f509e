// The targets for the read barrier: what it costs a loop before V8 has seen it fire, while it is on, and once it is off
// again. All strategies share `heap.get`, which tests whether the barrier is on. The bare array is a loop with no test.

import { spaceOf } from '@swapheap/dump';
import { Heap, isObject, layout, NIL, toInt, type Value } from '@swapheap/heap';
import { type BigGraph, buildBigGraph, LEFT, NUMBER, RANDOM, RIGHT, tightBudgetFor } from '../micro/big-graph.js';
import { RIVAL } from '../strategies.js';
import { mix, type Point, type Trial, type WorkloadContext } from '../workload.js';
import { BIG, strategiesWith, withTargets } from './target.js';

const { HEADER_WORDS, NIL_WORD, indexOf, intOf, isReference } = layout;
const MAX_BYTES = tightBudgetFor(BIG);
const SHAPE = { nodes: BIG, operands: 2 };

function sumOf(heap: Heap, node: Value): number {
  if (node === NIL) return 0;
  const own = toInt(heap.get(node, NUMBER)) + Number(isObject(heap.get(node, RANDOM)));
  return mix(mix(own, sumOf(heap, heap.get(node, LEFT))), sumOf(heap, heap.get(node, RIGHT)));
}

function bareSumOf(words: Int32Array, node: number): number {
  if (node === NIL_WORD) return 0;
  const body = indexOf(node) + HEADER_WORDS;
  const own = intOf(words[body + NUMBER]) + Number(isReference(words[body + RANDOM]));
  return mix(mix(own, bareSumOf(words, words[body + LEFT])), bareSumOf(words, words[body + RIGHT]));
}

function forwardOne(heap: Heap, { operands }: BigGraph): void {
  const copy = heap.clone(heap.get(operands, 0));
  heap.becomeForward(heap.get(operands, 0), copy);
}

function bareArray(context: WorkloadContext): Trial {
  const heap = new Heap(RIVAL.create(), { initialBytes: MAX_BYTES, maxBytes: MAX_BYTES, checked: false });
  const root = buildBigGraph(heap, SHAPE, context).root.value;
  const { words } = spaceOf(heap);
  return { run: () => bareSumOf(words, root) };
}

const readingPoint = (label: string, reset?: (heap: Heap, graph: BigGraph) => void): Point => ({
  label,
  maxBytes: MAX_BYTES,
  operations: 1,
  strategies: [RIVAL.name, ...strategiesWith('readIdle', 'readPending')],
  beforeBecome: reset === undefined,
  prepare(heap: Heap, context: WorkloadContext): Trial {
    const graph = buildBigGraph(heap, SHAPE, context);
    return { reset: () => reset?.(heap, graph), run: () => sumOf(heap, graph.root.value) };
  },
  baselines: { 'bare array': bareArray },
});

const before = readingPoint('before');
const pending: Point = {
  ...readingPoint('pending', (heap, graph) => {
    if (heap.stats().becomes === 0) forwardOne(heap, graph);
  }),
  keepsBarrierOn: true,
};
const after = readingPoint('after', (heap, graph) => {
  if (heap.stats().becomes > 0) return;
  forwardOne(heap, graph);
  sumOf(heap, graph.root.value);
  heap.collect();
});

export const reading = withTargets(
  'target-read',
  'Reading every slot of the big graph: before any become, with a forwarder pending, and after',
  [before, pending, after],
  [
    { names: ['Reading, before any become', RIVAL.name], point: before, over: RIVAL, limit: 'readIdle' },
    { names: ['Reading, a forwarder pending', RIVAL.name], point: pending, over: RIVAL, limit: 'readPending' },
    { names: ['Reading, after it has gone', RIVAL.name], point: after, over: RIVAL, limit: 'readIdle' },
  ],
);
