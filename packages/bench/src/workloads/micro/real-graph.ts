// A real program's object graph, made ready to be measured.

import type { Graph } from '@swapheap/dump';
import { bytesFor, loadGraph } from '@swapheap/dump';
import { type Heap, isObject, NIL, type Root } from '@swapheap/heap';
import { BenchError } from '../../errors.js';
import { MIB, mix, type Scale, type WorkloadContext } from '../workload.js';
import type { SampledGraph } from './fixture.js';
import { MOST_SLOTS } from './loads.js';

/** A dump with fewer live objects than this is topped up with empty ones. */
export const OPERANDS = 2000;
const MOST_OPERAND_SLOTS = 1024;
const MOST_STARTS = 65_536;
const HEADROOM = 3;
/** How many copies of each operand the highest rate of become makes between two collections. */
const COPIES_OF_OPERANDS = 12;
const LARGEST_BUDGET_BYTES = 2 ** 31;

export function graphOf({ graph }: Scale): Graph {
  if (graph === undefined) throw new BenchError('RUN_FAILED', 'this workload needs a heap dump');
  return graph;
}

export function budgetFor(graph: Graph): number {
  const operandShare = Math.min(1, OPERANDS / graph.sizes.length);
  return Math.min(LARGEST_BUDGET_BYTES, bytesFor(graph, HEADROOM + COPIES_OF_OPERANDS * operandShare) + MIB);
}

/** An array of `count` distinct objects, drawn at random from `nodes`. */
function sampleOf(heap: Heap, objects: Root, nodes: Uint32Array, count: number, { random }: WorkloadContext): Root {
  const sample = heap.root(heap.newArray(count));
  for (let index = 0; index < count; index++) {
    if (index >= nodes.length) {
      heap.set(sample, index, heap.newArray(0));
      continue;
    }
    const chosen = index + random(nodes.length - index);
    heap.set(sample, index, heap.get(objects, nodes[chosen]));
    [nodes[index], nodes[chosen]] = [nodes[chosen], nodes[index]];
  }
  return sample;
}

export function loadRealGraph(heap: Heap, graph: Graph, context: WorkloadContext): SampledGraph {
  const emptyBytes = heap.stats().usedBytes;
  const { roots, objects } = loadGraph(heap, graph);
  heap.collect();
  const live = graph.sizes.map((_, node) => node).filter((node) => heap.get(objects, node) !== NIL);
  const survivors = { objects: live.length, bytes: heap.stats().usedBytes - emptyBytes - 4 * graph.sizes.length };
  const upTo = (slots: number): Uint32Array => live.filter((node) => heap.length(heap.get(objects, node)) <= slots);
  const startCount = Math.min(MOST_STARTS, Math.max(1, Math.ceil(live.length / 8)));
  const starts = sampleOf(heap, objects, upTo(MOST_SLOTS), startCount, context);
  const operands = sampleOf(heap, objects, upTo(MOST_OPERAND_SLOTS), OPERANDS, context);
  objects.release();
  // Each object may bring a weak array and a byte object.
  const visited = new Uint8Array(3 * graph.sizes.length + graph.ephemerons.length + 4);
  const digest = (): number => traverse(heap, roots, visited);
  // This gives every object its id, in the same order under each strategy.
  digest();
  return { starts, operands, survivors, digest };
}

/** Visits everything that `root` holds strongly, and returns a checksum of its shape. */
function traverse(heap: Heap, root: Root, visited: Uint8Array): number {
  const { Array: array, Ephemeron: ephemeron } = heap.builtins;
  const pending = [root.value];
  let checksum = 0;
  visited.fill(0);
  for (let object = pending.pop(); object !== undefined; object = pending.pop()) {
    const cls = heap.classOf(object);
    if (cls !== array && cls !== ephemeron) continue;
    for (let slot = 0, length = heap.length(object); slot < length; slot++) {
      const item = heap.get(object, slot);
      if (!isObject(item)) continue;
      const id = heap.id(item);
      checksum = mix(checksum, id);
      if (visited[id] === 0) pending.push(item);
      visited[id] = 1;
    }
  }
  return checksum;
}
