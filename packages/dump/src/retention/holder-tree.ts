// The top of the dominator tree, in which the objects that have one dominator and one path are merged. It refers to
// nothing in the dump, so it can be kept while the next dump is read.
import type { Dump } from '../graph/graph.js';
import type { DominatorTree } from './dominators.js';
import { pathTo } from './paths.js';
import type { Reach } from './reach.js';
import { hashOf, Routes, withoutCounts } from './routes.js';

/** The objects at the end of one path, or the roots that have one name. */
export interface Branch {
  readonly path: string;
  /** Hashes of the whole path, and of its last step. */
  readonly route: number;
  readonly step: number;
  /** The index of their class, or `NO_CLASS` for roots. */
  readonly cls: number;
  readonly objects: number;
  readonly retainedBytes: number;
  readonly retainedObjects: number;
  /** Whether the parent holds many of them side by side, as an array does. */
  readonly areElements: boolean;
  /** Biggest first. */
  readonly children: readonly Branch[];
}

export interface TreeOptions {
  /** A branch that retains less than this share of the heap is left out, unless it is on one of `routes`. */
  readonly leastShare: number;
  readonly routes?: ReadonlySet<number> | undefined;
  /** Whether to look inside the elements of collections. */
  readonly opensElements?: boolean;
}

export interface Dominance extends DominatorTree {
  /** By rank: the bytes that an object retains, and the number of objects. Both include the object itself. */
  readonly retained: Float64Array;
  readonly retainedObjects: Uint32Array;
}

interface Group {
  readonly route: number;
  readonly ranks: number[];
  bytes: number;
  biggest: number;
  /** Only a group of roots has a name. */
  readonly name?: string | undefined;
}

const NO_CLASS = -1;
const MOST_CHILDREN = 1000;
const MOST_DEPTH = 40;
/** Past this many paths under one parent, small objects start no new group. */
const MOST_GROUPS = 100_000;
/** A step that repeats this often on one path is the link of a list or a tree, and need not be followed further. */
export const MOST_TURNS = 3;
/** Up to this many big objects in one owner are taken for separate things, and not for its elements. */
const FEW = 3;

export function holderTreeOf(dump: Dump, reach: Reach, tree: Dominance, options: TreeOptions): Branch[] {
  const { objects, dominators, retained, retainedObjects } = tree;
  const routes = new Routes(dump, reach);
  const [firstChild, nextSibling] = [0, 1].map(() => new Uint32Array(objects.length));
  for (let rank = objects.length - 1; rank > 0; rank--) {
    nextSibling[rank] = firstChild[dominators[rank]];
    firstChild[dominators[rank]] = rank;
  }
  const rootNames = new Map(
    Array.from(dump.rootNames ?? [], (name, at) => [dump.graph.roots[at], name] as const).reverse(),
  );
  const least = options.leastShare * retained[0];

  const childrenOf = (parents: readonly number[]): number[] => {
    const [waiting, found]: number[][] = [[...parents], []];
    for (const parent of waiting)
      for (let rank = firstChild[parent]; rank !== 0; rank = nextSibling[rank])
        // What an inner object holds is counted as held by its owner.
        (dump.wording.isInner(objects[rank]) ? waiting : found).push(rank);
    return found;
  };

  const isSmallPart = (rank: number): boolean =>
    retained[rank] < least && reach.holders[objects[rank]] === objects[dominators[rank]];

  const groupsOf = (ranks: readonly number[], names?: ReadonlyMap<number, string>): Group[] => {
    const groups = new Map<number, Group>();
    for (const rank of ranks) {
      const name = names?.get(objects[rank]) || undefined;
      const route = name === undefined ? routes.routeOf(objects[rank]) : hashOf(withoutCounts(name));
      let group = groups.get(route);
      if (group === undefined) {
        if (groups.size >= MOST_GROUPS && retained[rank] < least && !options.routes?.has(route)) continue;
        group = { route, ranks: [], bytes: 0, biggest: rank, name };
        groups.set(route, group);
      }
      group.ranks.push(rank);
      group.bytes += retained[rank];
      if (retained[rank] > retained[group.biggest]) group.biggest = rank;
    }
    return [...groups.values()]
      .filter(({ bytes, route }) => bytes > 0 && (bytes >= least || options.routes?.has(route)))
      .sort((a, b) => b.bytes - a.bytes)
      .slice(0, MOST_CHILDREN);
  };

  /** `width` is how many objects of like size the parent stands for, and `above` has the steps that led to it. */
  const branchOf = ({ route, ranks, bytes, biggest, name }: Group, width: number, above: readonly number[]): Branch => {
    const object = objects[biggest];
    const isRoots = name !== undefined;
    const step = isRoots ? route : routes.stepOf(object);
    const ownWidth = isRoots ? 1 : bytes / retained[biggest];
    // An object that two owners share hangs under their common dominator, but is not one of that dominator's elements.
    const holder = reach.holders[object];
    const isHeldByParent = holder < 0 ? above.length > 0 : holder === objects[dominators[biggest]];
    const areElements = isHeldByParent && ownWidth > FEW * width;
    const steps = [...above, step];
    const isLeaf =
      (areElements && !options.opensElements) ||
      steps.length > MOST_DEPTH ||
      steps.filter((each) => each === step).length > MOST_TURNS;
    const inside = isLeaf ? [] : isRoots ? ranks : childrenOf(ranks);
    // A collection of small objects is itself the holder, so the paths to its millions of elements are not worked out.
    const groups = !options.opensElements && !isRoots && inside.every(isSmallPart) ? [] : groupsOf(inside);
    return {
      path: name ?? pathTo(dump, reach, object),
      route,
      step,
      cls: isRoots ? NO_CLASS : dump.classes[object],
      objects: ranks.length,
      retainedBytes: bytes,
      retainedObjects: ranks.reduce((sum, rank) => sum + retainedObjects[rank], 0),
      areElements,
      children: groups.map((group) => branchOf(group, ownWidth, steps)),
    };
  };
  return groupsOf(childrenOf([0]), rootNames).map((group) => branchOf(group, 1, []));
}

/** Every branch, each before its children. */
export const allOf = (branches: readonly Branch[]): Branch[] =>
  branches.flatMap((branch) => [branch, ...allOf(branch.children)]);
