// Paths from the roots, written as `heap.pathTo` writes them: `vm → VM.cache → Pair.cdr ×3 → Pair`.
import type { Dump } from '../graph/graph.js';
import { chainTo, type Reach } from './reach.js';

/** Live objects of one class that are reached in the same way. */
export interface CommonPath {
  /** The path to the furthest of them: a root, and then each holder's class and slot. */
  readonly path: string;
  /** How many objects are nearest to the roots by such a path. */
  readonly objects: number;
  /** Their own size in all. */
  readonly bytes: number;
}

const MOST_PATHS = 5;
const MOST_STEPS_SHOWN = 12;
/** A step that matches one of this many before it closes a loop, as in a list or a tree. */
const LONGEST_LOOP = 8;
/** Past this many groups, paths are told apart no further. */
const MOST_GROUPS = 500_000;

/** `steps` has each holder with its slot. A run of equal steps is counted, and the middle of a long path is left out. */
export function pathText(root: string, steps: readonly string[], goal: string): string {
  const texts: string[] = [];
  for (let start = 0, end = 0; start < steps.length; start = end) {
    while (steps[end] === steps[start]) end++;
    texts.push(end - start === 1 ? steps[start] : `${steps[start]} ×${end - start}`);
  }
  const hidden = texts.length + 1 - MOST_STEPS_SHOWN;
  if (hidden > 0) texts.splice(MOST_STEPS_SHOWN / 2, hidden, `(${hidden} more)`);
  return [root, ...texts, goal].join(' → ');
}

const classNameOf = ({ classNames, classes }: Dump, object: number): string => classNames[classes[object]];
const rootNameOf = ({ rootNames }: Dump, index: number): string => rootNames?.[index] || 'a root';

/** With no `edge`, the holder keeps the next object alive as the key or the owner of an ephemeron. */
const stepText = (dump: Dump, holder: number, edge?: number): string =>
  classNameOf(dump, holder) + (edge === undefined ? ' (by a weak entry)' : (dump.nameOfEdge?.(edge) ?? ''));

/** The shortest path to a live object. */
export function pathTo(dump: Dump, reach: Reach, goal: number): string {
  const { roots, firstEdge, edges } = dump.graph;
  const chain = chainTo(reach, goal);
  const steps = chain.slice(0, -1).map((holder, index) => {
    let edge = firstEdge[holder];
    while (edge < firstEdge[holder + 1] && edges[edge] !== chain[index + 1]) edge++;
    return stepText(dump, holder, edge < firstEdge[holder + 1] ? edge : undefined);
  });
  return pathText(rootNameOf(dump, roots.indexOf(chain[0])), steps, classNameOf(dump, goal));
}

/** The objects whose paths are the same, apart from the indexes of arrays and the number of turns round a loop. */
class PathGroup {
  next: Map<string, PathGroup> | undefined = undefined;
  objects = 0;
  bytes = 0;
  furthest = 0;

  /** `step` is the last of the path: a root's name, or a holder's class and slot. */
  constructor(
    readonly number: number,
    readonly step: string,
    readonly previous: PathGroup | undefined,
  ) {}
}

/** The commonest shortest paths to the live objects of a class. */
export function commonestPathsTo(dump: Dump, reach: Reach, cls: number): CommonPath[] {
  const { order, holders } = reach;
  const { roots, firstEdge, edges } = dump.graph;
  const isOnTheWay = new Uint8Array(holders.length);
  for (let at = order.length - 1; at >= 0; at--) {
    const object = order[at];
    if (dump.classes[object] === cls) isOnTheWay[object] = 1;
    if (isOnTheWay[object] && holders[object] >= 0) isOnTheWay[holders[object]] = 1;
  }
  const groups = [new PathGroup(0, '', undefined)];
  /** By object, the number of its group, or 0 until it has one. */
  const groupOf = new Uint32Array(holders.length);
  for (const [index, root] of roots.entries())
    if (isOnTheWay[root]) groupOf[root] ||= groupAfter(groups, 0, rootNameOf(dump, index));
  for (const object of order) {
    if (!isOnTheWay[object]) continue;
    // If no slot of its holder led here, an ephemeron did.
    groupOf[object] ||= groupAfter(groups, groupOf[holders[object]], stepText(dump, holders[object]));
    for (let edge = firstEdge[object]; edge < firstEdge[object + 1]; edge++) {
      const target = edges[edge];
      if (isOnTheWay[target] && holders[target] === object)
        groupOf[target] ||= groupAfter(groups, groupOf[object], stepText(dump, object, edge));
    }
    if (dump.classes[object] !== cls) continue;
    const group = groups[groupOf[object]];
    group.objects++;
    group.bytes += dump.bytes[object];
    group.furthest = object;
  }
  return groups
    .filter(({ objects }) => objects > 0)
    .sort((a, b) => b.objects - a.objects)
    .slice(0, MOST_PATHS)
    .map(({ furthest, objects, bytes }) => ({ path: pathTo(dump, reach, furthest), objects, bytes }));
}

/** The number of the group that one more step leads to. If that group is new, it is added to `groups`. */
function groupAfter(groups: PathGroup[], number: number, step: string): number {
  const from = groups[number];
  let group = from.next?.get(step);
  if (group !== undefined) return group.number;
  group = from;
  for (let back = 0; group !== undefined && group.step !== step; back++)
    group = back < LONGEST_LOOP ? group.previous : undefined;
  if (group === undefined) {
    if (groups.length > MOST_GROUPS && number !== 0) return number;
    group = new PathGroup(groups.length, step, from);
    groups.push(group);
  }
  from.next ??= new Map();
  from.next.set(step, group);
  return group.number;
}
