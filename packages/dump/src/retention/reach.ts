// What the roots keep alive, and by which shortest paths.
import { Column } from '../graph/column.js';
import type { Graph } from '../graph/graph.js';

export const UNREACHED = -2;
const FROM_ROOT = -1;

/** Strong references alone, as in a `Graph`. */
export type Links = Pick<Graph, 'firstEdge' | 'edges' | 'roots'>;

export interface Reach {
  /** The live objects, breadth first. */
  readonly order: Uint32Array;
  /** By object: the one through which it was first reached, `FROM_ROOT` or `UNREACHED`. */
  readonly holders: Int32Array;
  /** The graph, with a reference in place of each ephemeron that holds on. */
  readonly links: Links;
}

/**
 * An ephemeron's value needs both its holder and its key, which no tree of owners can say. It is charged to whichever of
 * the two is further from the roots: for a table that lives on, that is the key.
 */
export function reachOf(graph: Graph): Reach {
  const { firstEdge, edges, roots, ephemerons } = graph;
  const count = graph.sizes.length;
  const holders = new Int32Array(count).fill(UNREACHED);
  const order = new Uint32Array(count);
  let found = 0;
  const reach = (object: number, holder: number): void => {
    if (holders[object] !== UNREACHED) return;
    holders[object] = holder;
    order[found++] = object;
  };
  // Each object has a list of the places in `ephemerons` where it is a holder or a key, each plus one.
  const firstPlace = new Uint32Array(ephemerons.length === 0 ? 0 : count);
  const nextPlace = new Uint32Array(ephemerons.length);
  for (let place = 0; place < ephemerons.length; place++) {
    if (place % 3 === 2) continue;
    nextPlace[place] = firstPlace[ephemerons[place]];
    firstPlace[ephemerons[place]] = place + 1;
  }
  const halvesReached = new Uint8Array(ephemerons.length / 3);
  const extra = new Column();

  for (const root of roots) reach(root, FROM_ROOT);
  for (let next = 0; next < found; next++) {
    const object = order[next];
    for (let edge = firstEdge[object]; edge < firstEdge[object + 1]; edge++) reach(edges[edge], object);
    for (let link = ephemerons.length === 0 ? 0 : firstPlace[object]; link !== 0; link = nextPlace[link - 1]) {
      const entry = Math.floor((link - 1) / 3);
      if (++halvesReached[entry] < 2) continue;
      reach(ephemerons[3 * entry + 2], object);
      extra.push(object);
      extra.push(ephemerons[3 * entry + 2]);
    }
  }
  return {
    order: order.subarray(0, found),
    holders,
    links: extra.length === 0 ? graph : withEdges(graph, extra.take()),
  };
}

function withEdges({ firstEdge, edges, roots }: Links, pairs: Uint32Array): Links {
  const first = new Uint32Array(firstEdge.length);
  const all = new Uint32Array(edges.length + pairs.length / 2);
  for (let at = 0; at < pairs.length; at += 2) first[pairs[at]]++;
  // Each entry is first the end of the object's edges, and counts down to their start.
  for (let object = 0, end = 0; object < first.length; object++) {
    const own = object + 1 < first.length ? firstEdge[object + 1] - firstEdge[object] : 0;
    end += first[object] + own;
    first[object] = end;
    for (let edge = firstEdge[object]; edge < firstEdge[object] + own; edge++) all[--first[object]] = edges[edge];
  }
  for (let at = 0; at < pairs.length; at += 2) all[--first[pairs[at]]] = pairs[at + 1];
  return { firstEdge: first, edges: all, roots };
}
