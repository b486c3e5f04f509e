// Builds a graph in a heap. Each object is an array with a slot for each strong reference, then a weak array of its weak
// ones, then its ephemerons, then padding up to its size. The source is modelled word for word, whether its words
// have 8 bytes or, like the arena's, 4.

import { badFile } from '@swapheap/common';
import { type Heap, int, layout, type Root, type Value } from '@swapheap/heap';
import type { Graph } from './graph.js';

const { BYTES_PER_WORD, HEADER_WORDS } = layout;

/** More padding than this is raw data in the source, such as text or code, and so is a byte object here. */
const MOST_PADDING_SLOTS = 16;
/** Larger sizes count memory outside the source's heap, such as a buffer's. */
const MOST_PADDING_BYTES = 1 << 20;
/** What any one object may need besides its body: a header, a length and a handle. */
const OVERHEAD_WORDS = HEADER_WORDS + 2;
const LARGEST_BUDGET_BYTES = 2 ** 31;
/** Room for the mark tables, which take a sixteenth, and a little to spare. */
const TABLE_ALLOWANCE = 1.07;

function paddingOf({ sizes, firstEdge, wordBytes }: Graph, node: number): number {
  const words = Math.ceil(sizes[node] / wordBytes[0]) - HEADER_WORDS;
  return Math.min(MOST_PADDING_BYTES / wordBytes[0], Math.max(0, words - (firstEdge[node + 1] - firstEdge[node])));
}

/** A heap size in which any strategy can load the graph, times `headroom` so far as an arena allows. */
export function bytesFor(graph: Graph, headroom: number): number {
  let words = graph.edges.length + graph.roots.length + 1024;
  words += (graph.weakEdges.length / 2) * (OVERHEAD_WORDS + 2) + (graph.ephemerons.length / 3) * (OVERHEAD_WORDS + 3);
  for (let node = 0; node < graph.sizes.length; node++) {
    const padding = paddingOf(graph, node);
    words += OVERHEAD_WORDS + 1 + padding + (padding > MOST_PADDING_SLOTS ? OVERHEAD_WORDS + 1 : 0);
  }
  const bytes = Math.ceil(words * BYTES_PER_WORD * TABLE_ALLOWANCE);
  if (bytes > LARGEST_BUDGET_BYTES) {
    const gibibytes = (bytes / 2 ** 30).toFixed(1);
    throw badFile(`this heap needs ${gibibytes} GiB in the arena, and the limit is 2 GiB`);
  }
  return Math.min(LARGEST_BUDGET_BYTES, Math.ceil(bytes * headroom));
}

export interface LoadedGraph {
  /** An array of the graph's roots. */
  readonly roots: Root;
  /** A weak array of every object, by number. */
  readonly objects: Root;
}

/** The heap must have `bytesFor(graph, 1)` from the start: nothing is rooted until the end, so there may be no full collection. */
export function loadGraph(heap: Heap, graph: Graph): LoadedGraph {
  const { firstEdge, edges, weakEdges, ephemerons } = graph;
  const count = graph.sizes.length;
  const objects = heap.root(heap.newWeakArray(count));
  // With generations this makes the array old, and young collections then keep what it holds.
  heap.collect();
  const fullCollections = (): number => heap.stats().collections - heap.stats().youngCollections;
  const before = fullCollections();
  const objectAt = (node: number): Value => heap.get(objects, node);
  const store = (node: number, slot: number, value: Value): void => heap.set(objectAt(node), slot, value);

  for (let node = 0, weak = 0, ephemeron = 0; node < count; node++) {
    const [weakEnd, ephemeronEnd] = [runEnd(weakEdges, weak, 2, node), runEnd(ephemerons, ephemeron, 3, node)];
    const padding = paddingOf(graph, node);
    const extras = (weakEnd > weak ? 1 : 0) + (ephemeronEnd - ephemeron) / 3;
    const length = firstEdge[node + 1] - firstEdge[node] + extras + (padding > MOST_PADDING_SLOTS ? 1 : padding);
    const object = heap.newArray(length);
    heap.set(objects, node, object);
    if (padding > MOST_PADDING_SLOTS) store(node, length - 1, heap.newBytes(padding * BYTES_PER_WORD));
    else for (let slot = length - padding; slot < length; slot++) heap.set(object, slot, int(slot));
    [weak, ephemeron] = [weakEnd, ephemeronEnd];
  }

  for (let node = 0, weak = 0, ephemeron = 0; node < count; node++) {
    const object = objectAt(node);
    let slot = 0;
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++)
      heap.set(object, slot++, objectAt(edges[edge]));
    const weakEnd = runEnd(weakEdges, weak, 2, node);
    if (weakEnd > weak) {
      const targets = heap.newWeakArray((weakEnd - weak) / 2);
      for (let at = 0; weak < weakEnd; weak += 2) heap.set(targets, at++, objectAt(weakEdges[weak + 1]));
      store(node, slot++, targets);
    }
    for (const end = runEnd(ephemerons, ephemeron, 3, node); ephemeron < end; ephemeron += 3) {
      store(node, slot++, heap.ephemeron(objectAt(ephemerons[ephemeron + 1]), objectAt(ephemerons[ephemeron + 2])));
    }
  }

  const roots = heap.root(heap.array(Array.from(graph.roots, objectAt)));
  if (fullCollections() !== before) {
    throw new Error('the heap collected while the graph was loading: its tables are too large');
  }
  return { roots, objects };
}

/** The end of the records, `width` numbers each and starting at `start`, that belong to `holder`. */
function runEnd(records: Uint32Array, start: number, width: number, holder: number): number {
  let end = start;
  while (end < records.length && records[end] === holder) end += width;
  return end;
}
