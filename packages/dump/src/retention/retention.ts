// What keeps each object alive, and how many bytes each retains. The viewer runs this too, so it uses nothing of Node.

import type { Dump } from '../graph/graph.js';
import { type DominatorTree, dominatorsOf } from './dominators.js';
import { type Branch, holderTreeOf, type TreeOptions } from './holder-tree.js';
import { type Holder, holdersAmong } from './holders.js';
import { type CommonPath, commonestPathsTo } from './paths.js';
import { isReached, type Reach, reachOf, withEdges } from './reach.js';

export const HOLDERS_LISTED = 8;
const LEAST_SHARE_WORTH_NAMING = 0.01;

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
  holders(most = HOLDERS_LISTED): Holder[] {
    return holdersAmong(this.holderTree({ leastShare: LEAST_SHARE_WORTH_NAMING }), {
      bytesOf: ({ retainedBytes }) => retainedBytes,
      areElements: ({ areElements }) => areElements,
      least: LEAST_SHARE_WORTH_NAMING * this.retained[0],
    }).slice(0, most);
  }

  holderTree(options: TreeOptions): Branch[] {
    return holderTreeOf(this.dump, this.reach, { ...this.tree, retained: this.retained }, options);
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
