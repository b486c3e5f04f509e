// Lengauer and Tarjan's algorithm (1979), in its simple form: O(m log n), here with no recursion. An object *dominates*
// another if every path from the roots to that one passes through it, so that it alone keeps it alive.
import type { Links } from './reach.js';

/** Objects are ranked in depth-first order from 1. Rank 0 stands for all the roots together. */
export interface DominatorTree {
  /** By rank, the object. */
  readonly objects: Uint32Array;
  /** By rank, the rank of its nearest dominator, which is lower. */
  readonly dominators: Uint32Array;
}

/** `live` is how many objects the roots reach. */
export function dominatorsOf(links: Links, live: number): DominatorTree {
  const size = live + 1;
  const { objects, parents, ranks, stack } = search(links, size);
  const { firstHolder, holders } = reversed(links, objects, ranks);
  const semis = objects.map((_, rank) => rank);
  /** The rank of least semidominator on the way up from this one to its ancestor. */
  const labels = semis.slice();
  const ancestors = parents.slice();
  /** Lists of the ranks that have one semidominator. Until it is known, a rank's dominator is its link in that list. */
  const buckets = ranks.subarray(0, size).fill(0);
  const dominators = new Uint32Array(size);

  /** The ranks from `linked` up are in the forest. */
  const least = (start: number, linked: number): number => {
    let height = 0;
    for (let rank = start; ancestors[rank] >= linked; rank = ancestors[rank]) stack[height++] = rank;
    while (height > 0) {
      const rank = stack[--height];
      const above = ancestors[rank];
      if (semis[labels[above]] < semis[labels[rank]]) labels[rank] = labels[above];
      ancestors[rank] = ancestors[above];
    }
    return labels[start];
  };

  for (let rank = live; rank > 0; rank--) {
    let semi = parents[rank];
    for (let at = firstHolder[rank]; at < firstHolder[rank + 1] && semi > 0; at++) {
      const holder = holders[at];
      semi = Math.min(semi, holder <= rank ? holder : semis[least(holder, rank + 1)]);
    }
    semis[rank] = semi;
    dominators[rank] = buckets[semi];
    buckets[semi] = rank;
    const parent = parents[rank];
    for (let waiting = buckets[parent]; waiting !== 0; ) {
      const next = dominators[waiting];
      const best = least(waiting, rank);
      dominators[waiting] = semis[best] < semis[waiting] ? best : parent;
      waiting = next;
    }
    buckets[parent] = 0;
  }
  for (let rank = 1; rank <= live; rank++)
    if (dominators[rank] !== semis[rank]) dominators[rank] = dominators[dominators[rank]];
  return { objects, dominators };
}

interface Search extends Pick<DominatorTree, 'objects'> {
  readonly parents: Uint32Array;
  /** By object; 0 for garbage. */
  readonly ranks: Uint32Array;
  /** Scratch, with a place for each rank. */
  readonly stack: Uint32Array;
}

function search({ firstEdge, edges, roots }: Links, size: number): Search {
  const [objects, parents, nextEdge] = [0, 1, 2].map(() => new Uint32Array(size));
  const ranks = new Uint32Array(firstEdge.length);
  let last = 0;
  const enter = (object: number, parent: number): number => {
    ranks[object] = ++last;
    objects[last] = object;
    parents[last] = parent;
    nextEdge[last] = firstEdge[object];
    return last;
  };
  for (const root of roots) {
    for (let rank = ranks[root] === 0 ? enter(root, 0) : 0; rank !== 0; ) {
      const end = firstEdge[objects[rank] + 1];
      let edge = nextEdge[rank];
      while (edge < end && ranks[edges[edge]] !== 0) edge++;
      nextEdge[rank] = edge + 1;
      rank = edge < end ? enter(edges[edge], rank) : parents[rank];
    }
  }
  return { objects, parents, ranks, stack: nextEdge };
}

/** By rank, the ranks of its holders. */
function reversed(
  { firstEdge, edges, roots }: Links,
  objects: Uint32Array,
  ranks: Uint32Array,
): { firstHolder: Uint32Array; holders: Uint32Array } {
  const firstHolder = new Uint32Array(objects.length + 1);
  const eachLink = (visit: (holder: number, rank: number) => void): void => {
    for (const root of roots) visit(0, ranks[root]);
    // In order of object, which reads the edges straight through.
    for (let object = 0; object + 1 < firstEdge.length; object++) {
      for (let edge = firstEdge[object]; ranks[object] !== 0 && edge < firstEdge[object + 1]; edge++)
        visit(ranks[object], ranks[edges[edge]]);
    }
  };
  eachLink((_, rank) => firstHolder[rank]++);
  for (let rank = 1; rank < firstHolder.length; rank++) firstHolder[rank] += firstHolder[rank - 1];
  const holders = new Uint32Array(firstHolder[objects.length]);
  eachLink((holder, rank) => {
    holders[--firstHolder[rank]] = holder;
  });
  return { firstHolder, holders };
}
