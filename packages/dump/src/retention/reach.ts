// What the roots keep alive, and by which shortest paths. Dumps, images and replayed traces are all walked here.
import { Column } from '../graph/column.js';
import type { Graph, LastResorts } from '../graph/graph.js';

const UNREACHED = -2;
const FROM_ROOT = -1;

/** Strong references alone, as in a `Graph`. */
export type Links = Pick<Graph, 'firstEdge' | 'edges' | 'roots'>;

export interface Reach {
  /** The live objects, each after its holder: breadth first, apart from the graph's last resorts. */
  readonly order: Uint32Array;
  /** By object: the one through which it was first reached, `FROM_ROOT` or `UNREACHED`. */
  readonly holders: Int32Array;
}

export const isReached = ({ holders }: Reach, object: number): boolean => holders[object] > UNREACHED;

/** The objects on the path to a live one, starting with the object that a root holds. */
export function chainTo({ holders }: Reach, goal: number): number[] {
  const chain: number[] = [];
  for (let object = goal; object !== FROM_ROOT; object = holders[object]) chain.push(object);
  return chain.reverse();
}

/**
 * An ephemeron's value lives only while both its holder and its key do, but a dominator tree gives an object one owner. So
 * the value is charged to the key, since a table usually lives on and the key is what a program should have let go of.
 * `ephemeronEdges` lists those charges, as pairs of owner and value. With `viaHolder`, paths lead through the holder anyway.
 */
export function reachOf(
  graph: Links & Pick<Graph, 'ephemerons'> & LastResorts,
  viaHolder = false,
): Reach & { readonly ephemeronEdges: Uint32Array } {
  const { firstEdge, edges, roots, ephemerons, lastResorts, firstLateRoot = roots.length } = graph;
  const count = firstEdge.length - 1;
  const holders = new Int32Array(count).fill(UNREACHED);
  const order = new Uint32Array(count);
  let found = 0;
  const postponed = [new Column(), new Column()];
  const reach = (object: number, holder: number): void => {
    if (holders[object] !== UNREACHED) return;
    holders[object] = holder;
    if (lastResorts?.[object]) postponed[lastResorts[object] - 1].push(object);
    else order[found++] = object;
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

  let lateRoot = firstLateRoot;
  /** Queues the next of the last resorts. False if none is left. */
  const resort = (next: number): boolean => {
    while (next === found) {
      const waiting = postponed.find(({ length }) => length > 0);
      if (waiting !== undefined) for (const object of waiting.take()) order[found++] = object;
      else if (lateRoot === roots.length) return false;
      else while (lateRoot < roots.length) reach(roots[lateRoot++], FROM_ROOT);
    }
    return true;
  };

  for (const root of roots.subarray(0, firstLateRoot)) reach(root, FROM_ROOT);
  for (let next = 0; next < found || resort(next); next++) {
    const object = order[next];
    for (let edge = firstEdge[object]; edge < firstEdge[object + 1]; edge++) reach(edges[edge], object);
    for (let link = ephemerons.length === 0 ? 0 : firstPlace[object]; link !== 0; link = nextPlace[link - 1]) {
      const entry = Math.floor((link - 1) / 3);
      if (++halvesReached[entry] < 2) continue;
      reach(ephemerons[3 * entry + 2], ephemerons[3 * entry + Number(!viaHolder)]);
      extra.push(ephemerons[3 * entry + 1]);
      extra.push(ephemerons[3 * entry + 2]);
    }
  }
  return { order: order.subarray(0, found), holders, ephemeronEdges: extra.take() };
}

/** The same links, and one more for each pair of holder and target. */
export function withEdges({ firstEdge, edges, roots }: Links, pairs: Uint32Array): Links {
  if (pairs.length === 0) return { firstEdge, edges, roots };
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
