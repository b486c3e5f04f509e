// Paths from the roots, written as `heap.pathTo` writes them: `vm → VM.cache → Pair.cdr ×3 → Pair`.
import type { Dump, Step } from '../graph/graph.js';
import { chainTo, type Reach } from './reach.js';

/**
 * Describes live objects of one class whose shortest paths from the roots are alike. Paths are alike if they differ only
 * in the indexes of arrays and in the number of links that they follow along a list.
 *
 * @category Inspecting dumps
 */
export interface CommonPath {
  /** The path to the furthest of the objects. It names a root, and then the class and slot of each object on the way. */
  readonly path: string;
  /** The number of objects that have such a path. */
  readonly objects: number;
  /** The total size of those objects, without what they refer to. */
  readonly bytes: number;
}

const PATHS_LISTED = 5;
const MOST_STEPS_SHOWN = 12;
/** The most steps in one turn of a loop, as in a list or a tree. */
const LONGEST_LOOP = 8;
/** Past this many groups, paths are told apart no further. */
const MOST_GROUPS = 500_000;

/** Finds the repeating run of steps at `start` that covers most of the path. If nothing repeats, it is one step, once. */
function loopAt(steps: readonly string[], start: number): { length: number; turns: number } {
  let best = { length: 1, turns: 1 };
  for (let length = 1; length <= LONGEST_LOOP; length++) {
    let end = start + length;
    while (end < steps.length && steps[end] === steps[end - length]) end++;
    const turns = Math.floor((end - start) / length);
    if (turns > 1 && turns * length > best.turns * best.length) best = { length, turns };
  }
  return best;
}

/** `steps` has each holder with its slot. Steps that repeat are counted, and the middle of a long path is left out. */
export function pathText(root: string, steps: readonly string[], goal: string): string {
  const parts: { text: string; steps: number }[] = [];
  for (let start = 0; start < steps.length; ) {
    const { length, turns } = loopAt(steps, start);
    const turn = steps.slice(start, start + length).join(' → ');
    parts.push({ text: turns === 1 ? turn : `${length === 1 ? turn : `(${turn})`} ×${turns}`, steps: length * turns });
    start += length * turns;
  }
  const texts = parts.map(({ text }) => text);
  const [first, hidden] = [MOST_STEPS_SHOWN / 2, parts.length + 1 - MOST_STEPS_SHOWN];
  if (hidden > 1) {
    const total = parts.slice(first, first + hidden).reduce((sum, part) => sum + part.steps, 0);
    texts.splice(first, hidden, `(${total} more)`);
  }
  return [root, ...texts, goal].filter((text) => text !== '').join(' → ');
}

const rootNameOf = ({ rootNames }: Dump, index: number): string => rootNames?.[index] || 'a root';

/** With no `edge`, the holder keeps the next object alive as the key of an ephemeron. */
function stepOf({ wording, format, classNames, classes }: Dump, last: string, holder: number, edge?: number): Step {
  if (edge !== undefined) return wording.stepOf(last, holder, edge);
  const key = wording.nameOf(holder) ?? classNames[classes[holder]];
  return { adds: `${key} (as a ${format === 'v8' ? 'WeakMap' : 'weak'} key)` };
}

/** The path by which a live object was reached. An inner object is part of its owner, so its path ends at the owner. */
export function pathTo(dump: Dump, reach: Reach, goal: number): string {
  const { roots, firstEdge, edges } = dump.graph;
  const chain = chainTo(reach, goal);
  const steps = [rootNameOf(dump, roots.indexOf(chain[0]))];
  for (let at = 1; at < chain.length; at++) {
    const holder = chain[at - 1];
    const slot = edges.subarray(firstEdge[holder], firstEdge[holder + 1]).indexOf(chain[at]);
    const step = stepOf(dump, steps[steps.length - 1], holder, slot < 0 ? undefined : firstEdge[holder] + slot);
    if ('adds' in step) steps.push(step.adds);
    else steps[steps.length - 1] = step.replaces;
  }
  return pathText(steps[0], steps.slice(1), dump.wording.nameOf(goal) ?? '') || 'a root';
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

/** The commonest paths to the live objects of a class. */
export function commonestPathsTo(dump: Dump, reach: Reach, cls: number, most = PATHS_LISTED): CommonPath[] {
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
  const groupThrough = (holder: number, edge?: number): number => {
    const from = groups[groupOf[holder]];
    return groupAfter(groups, from, stepOf(dump, from.step, holder, edge)).number;
  };
  for (const [index, root] of roots.entries()) {
    if (isOnTheWay[root] && holders[root] < 0)
      groupOf[root] ||= groupAfter(groups, groups[0], { adds: rootNameOf(dump, index) }).number;
  }
  for (const object of order) {
    if (!isOnTheWay[object]) continue;
    // If no slot of its holder led here, an ephemeron did.
    groupOf[object] ||= groupThrough(holders[object]);
    for (let edge = firstEdge[object]; edge < firstEdge[object + 1]; edge++) {
      const target = edges[edge];
      if (isOnTheWay[target] && holders[target] === object) groupOf[target] ||= groupThrough(object, edge);
    }
    if (dump.classes[object] !== cls) continue;
    const group = groupAfter(groups, groups[groupOf[object]], { adds: dump.wording.nameOf(object) ?? '' });
    group.objects++;
    group.bytes += dump.bytes[object];
    group.furthest = object;
  }
  return groups
    .filter(({ objects }) => objects > 0)
    .sort((a, b) => b.objects - a.objects)
    .slice(0, most)
    .map(({ furthest, objects, bytes }) => ({ path: pathTo(dump, reach, furthest), objects, bytes }));
}

/** If a group's path ends with two whole turns of a loop, this is the group after the first turn. */
function withoutSecondTurn(group: PathGroup): PathGroup {
  let earlier = group.previous;
  for (let length = 1; length <= LONGEST_LOOP && earlier !== undefined; length++, earlier = earlier.previous) {
    let second: PathGroup | undefined = group;
    let first: PathGroup | undefined = earlier;
    while (second !== earlier && first?.previous !== undefined && first.step === second?.step) {
      second = second.previous;
      first = first.previous;
    }
    if (second === earlier) return earlier;
  }
  return group;
}

/** The group that one more step leads to. If that group is new, it is added to `groups`. */
function groupAfter(groups: PathGroup[], last: PathGroup, step: Step): PathGroup {
  const from = 'adds' in step ? withoutSecondTurn(last) : (last.previous ?? last);
  const text = 'adds' in step ? step.adds : step.replaces;
  let group = from.next?.get(text);
  if (group !== undefined) return group;
  if (groups.length > MOST_GROUPS && last.number !== 0) return last;
  group = new PathGroup(groups.length, text, from);
  groups.push(group);
  from.next ??= new Map();
  from.next.set(text, group);
  return group;
}
