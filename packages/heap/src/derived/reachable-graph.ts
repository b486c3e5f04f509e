import { type Address, isReference } from '../bits/word.js';
import { HeapError } from '../contract/errors.js';
import type { Value } from '../contract/value.js';
import { Census } from '../diagnostics/census.js';
import { type Heap, INTERNALS } from '../heap.js';

export const NOT_IN_GRAPH = -1;
/** The most that a `Set` can hold. */
const MOST_OBJECTS = 2 ** 24;

/** The edges of a graph, by the numbers of its objects, so that they stay meaningful when the Values go stale. */
export class Edges {
  constructor(
    private readonly starts: Float64Array,
    private readonly targets: Int32Array,
  ) {}

  get objectCount(): number {
    return this.starts.length - 1;
  }

  slotCountOf(object: number): number {
    return this.starts[object + 1] - this.starts[object];
  }

  /** The number of the object in a slot, or `NOT_IN_GRAPH`. */
  targetOf(object: number, slot: number): number {
    return this.targets[this.starts[object] + slot];
  }
}

interface ReachableGraph {
  /** Starting with the object itself. */
  readonly objects: readonly Value[];
  readonly edges: Edges;
}

/** Follows strong slots, and the values of ephemerons and weak tables. Never collects. */
export function reachableGraph(heap: Heap, start: Value): ReachableGraph {
  const { codec, contents } = heap[INTERNALS];
  const objects = [start];
  const census: Census = new Census(codec.space, contents, {
    isForCopy: true,
    onReach(holder, slot): void {
      if (objects.push(codec.fromWord(census.load(holder, slot))) <= MOST_OBJECTS) return;
      throw new HeapError(
        'OUT_OF_MEMORY',
        `The graph has more than ${MOST_OBJECTS} objects. Take it a part at a time.`,
      );
    },
  });
  census.add(codec.wordOf(start));
  census.trace();
  const addresses = census.objects.words.subarray(0, census.objects.size) as ArrayLike<number> as ArrayLike<Address>;
  // A JavaScript array could not hold a number for every slot of a large graph.
  const starts = new Float64Array(objects.length + 1);
  for (let number = 0; number < addresses.length; number++)
    starts[number + 1] = starts[number] + census.lengthOf(addresses[number]);
  const targets = new Int32Array(starts[addresses.length]);
  for (let number = 0; number < addresses.length; number++) {
    for (let at = starts[number], slot = 0; at < starts[number + 1]; at++, slot++) {
      const word = census.load(addresses[number], slot);
      targets[at] = isReference(word) ? census.numberAt(codec.space.addressOf(word)) : NOT_IN_GRAPH;
    }
  }
  return { objects, edges: new Edges(starts, targets) };
}
