// What keeps each object alive, and how many bytes each retains. The viewer runs this too, so it uses nothing of Node.

import type { Dump } from '../graph/graph.js';
import { type DominatorTree, dominatorsOf } from './dominators.js';
import { type CommonPath, commonestPathsTo, pathTo } from './paths.js';
import { isReached, type Reach, reachOf, withEdges } from './reach.js';

/** An object, or a group of roots, that alone keeps much alive. */
export interface Holder {
  /** From a root to it. */
  readonly path: string;
  /** What would be freed without it. */
  readonly retainedBytes: number;
}

const MOST_HOLDERS = 3;
/** If one object accounts for this share of what a holder retains, that object is reported in the holder's place. */
const SHARE_TO_DESCEND = 0.6;
const LEAST_SHARE_WORTH_NAMING = 0.05;

export class Retention {
  /** By class: what its instances dominate, each byte counted once. */
  readonly retainedByClass: Float64Array;
  private readonly reach: Reach;
  private readonly tree: DominatorTree;
  /** By rank. */
  private readonly retained: Float64Array;

  constructor(private readonly dump: Dump) {
    const { order, holders, ephemeronEdges } = reachOf(dump.graph);
    this.reach = { order, holders };
    this.tree = dominatorsOf(withEdges(dump.graph, ephemeronEdges), order.length);
    const { objects, dominators } = this.tree;
    this.retained = new Float64Array(objects.length);
    for (let rank = objects.length - 1; rank > 0; rank--) {
      this.retained[rank] += dump.bytes[objects[rank]];
      this.retained[dominators[rank]] += this.retained[rank];
    }
    this.retainedByClass = this.sumByClass();
  }

  isLive(object: number): boolean {
    return isReached(this.reach, object);
  }

  pathsTo(className: string): CommonPath[] {
    return commonestPathsTo(this.dump, this.reach, this.dump.classNames.indexOf(className));
  }

  /** The objects and groups of roots that retain most, biggest first. */
  holders(): Holder[] {
    const { dump, retained } = this;
    const { objects, dominators } = this.tree;
    const heaviest = new Uint32Array(objects.length);
    const nameOfRoot = new Map(
      Array.from(dump.rootNames ?? [], (name, index) => [dump.graph.roots[index], name] as const).reverse(),
    );
    const groups = new Map<string, { ranks: number[]; bytes: number }>();
    const tops: { ranks: number[]; bytes: number; name?: string }[] = [];
    const least = LEAST_SHARE_WORTH_NAMING * retained[0];
    for (let rank = 1; rank < objects.length; rank++) {
      const above = dominators[rank];
      if (heaviest[above] === 0 || retained[rank] > retained[heaviest[above]]) heaviest[above] = rank;
      // A V8 snapshot's only root is an object that dominates everything, so holders are sought one level below it.
      if (above !== Number(dump.format === 'v8')) continue;
      const name = nameOfRoot.get(objects[rank]);
      if (name === undefined) {
        if (retained[rank] >= least) tops.push({ ranks: [rank], bytes: retained[rank] });
        continue;
      }
      const group = groups.get(name) ?? { ranks: [], bytes: 0 };
      groups.set(name, group);
      group.ranks.push(rank);
      group.bytes += retained[rank];
    }
    return [...tops, ...Array.from(groups, ([name, group]) => ({ ...group, name }))]
      .filter(({ bytes }) => bytes >= least)
      .sort((a, b) => b.bytes - a.bytes)
      .slice(0, MOST_HOLDERS)
      .map(({ ranks, bytes, name = '' }) =>
        ranks.length > 1 ? { path: name, retainedBytes: bytes } : this.holderUnder(ranks[0], heaviest),
      );
  }

  /** Descends the dominator tree while one child retains most of the bytes, but stops at the head of a list. */
  private holderUnder(top: number, heaviest: Uint32Array): Holder {
    const { dump, retained } = this;
    const { objects } = this.tree;
    const classAt = (rank: number): number => dump.classes[objects[rank]];
    let rank = top;
    for (
      const seen = new Set<string>();
      retained[heaviest[rank]] >= SHARE_TO_DESCEND * retained[rank] && heaviest[rank] !== 0;
      rank = heaviest[rank]
    ) {
      const next = heaviest[rank];
      const isList =
        classAt(next) === classAt(rank) && heaviest[next] !== 0 && classAt(heaviest[next]) === classAt(rank);
      const step = `${classAt(rank)} ${classAt(next)}`;
      if (isList || seen.has(step)) break;
      seen.add(step);
    }
    return { path: pathTo(dump, this.reach, objects[rank]), retainedBytes: retained[rank] };
  }

  /** In a walk of the dominator tree, an instance counts unless it lies under another of its class. */
  private sumByClass(): Float64Array {
    const { classes, classNames } = this.dump;
    const { objects, dominators } = this.tree;
    const sizes = new Uint32Array(objects.length).fill(1);
    for (let rank = objects.length - 1; rank > 0; rank--) sizes[dominators[rank]] += sizes[rank];
    const [walk, nextFree] = [new Uint32Array(objects.length), new Uint32Array(objects.length).fill(1, 0, 1)];
    for (let rank = 1; rank < objects.length; rank++) {
      const place = nextFree[dominators[rank]];
      nextFree[dominators[rank]] += sizes[rank];
      walk[place] = rank;
      nextFree[rank] = place + 1;
    }
    const [sums, coveredUntil] = [new Float64Array(classNames.length), new Uint32Array(classNames.length)];
    for (let place = 1; place < walk.length; place++) {
      const rank = walk[place];
      const cls = classes[objects[rank]];
      if (place < coveredUntil[cls]) continue;
      sums[cls] += this.retained[rank];
      coveredUntil[cls] = place + sizes[rank];
    }
    return sums;
  }
}
