// What the read barrier costs a loop: before V8 has seen it fire, while it is on, and after it is off again. The
// strategies share `heap.get`, so even `sweep()` tests whether the barrier is on; the bare array shows a loop with no test.

import { spaceOf } from '@swapheap/dump';
import { sweep } from '@swapheap/gc';
import { Heap, isObject, layout, NIL, toInt, type Value } from '@swapheap/heap';
import { mix, type Point, type Trial, type WorkloadContext } from '../workload.js';
import { type BigGraph, buildBigGraph, LEFT, NUMBER, RANDOM, RIGHT } from './big-graph.js';

const { HEADER_WORDS, NIL_WORD, indexOf, intOf, isReference } = layout;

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

export function readingPoints(nodes: number, maxBytes: number): Point[] {
  const bareArray = (context: WorkloadContext): Trial => {
    const heap = new Heap(sweep(), { initialBytes: maxBytes, maxBytes, checked: false });
    const root = buildBigGraph(heap, { nodes, operands: 2 }, context).root.value;
    const { words } = spaceOf(heap);
    return { run: () => bareSumOf(words, root) };
  };
  const point = (label: string, reset?: (heap: Heap, graph: BigGraph) => void): Point => ({
    label,
    maxBytes,
    operations: 1,
    strategies: ['sweep', 'forwarding'],
    beforeBecome: reset === undefined,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const graph = buildBigGraph(heap, { nodes, operands: 2 }, context);
      return { reset: () => reset?.(heap, graph), run: () => sumOf(heap, graph.root.value) };
    },
    baselines: { 'bare array': bareArray },
  });
  return [
    point('before', undefined),
    point('pending', (heap, graph) => {
      if (heap.stats().becomes === 0) forwardOne(heap, graph);
    }),
    point('after', (heap, graph) => {
      if (heap.stats().becomes > 0) return;
      forwardOne(heap, graph);
      sumOf(heap, graph.root.value);
      heap.collect();
    }),
  ];
}
