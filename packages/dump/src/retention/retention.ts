// What keeps each object alive, and how many bytes each retains. The viewer runs this too, so it uses nothing of Node.

import type { Dump } from '../graph/graph.js';
import { dominatorsOf } from './dominators.js';
import { type Branch, type Dominance, holderTreeOf, type TreeOptions } from './holder-tree.js';
import { type Holder, holdersAmong } from './holders.js';
import { type CommonPath, commonestPathsTo } from './paths.js';
import { isReached, type Reach, reachOf, withEdges } from './reach.js';

export const HOLDERS_LISTED = 8;
const LEAST_SHARE_WORTH_NAMING = 0.01;

export class Retention {
  /** By class: what its instances dominate, each byte counted once. */
  readonly retainedByClass: Float64Array;
  private readonly reach: Reach;
  private readonly tree: Dominance;

  constructor(private readonly dump: Dump) {
    const { order, holders, ephemeronEdges } = reachOf(dump.graph);
    this.reach = { order, holders };
    const tree = dominatorsOf(withEdges(dump.graph, ephemeronEdges), order.length);
    const { objects, dominators } = tree;
    const retained = new Float64Array(objects.length);
    const retainedObjects = new Uint32Array(objects.length).fill(1);
    for (let rank = objects.length - 1; rank > 0; rank--) {
      retained[rank] += dump.bytes[objects[rank]];
      retained[dominators[rank]] += retained[rank];
      retainedObjects[dominators[rank]] += retainedObjects[rank];
    }
    this.tree = { ...tree, retained, retainedObjects };
    this.retainedByClass = this.sumByClass();
  }

  isLive(object: number): boolean {
    return isReached(this.reach, object);
  }

  pathsTo(className: string, most?: number): CommonPath[] {
    return commonestPathsTo(this.dump, this.reach, this.dump.classNames.indexOf(className), most);
  }

  /** The objects and groups of roots that retain most, biggest first. */
  holders(most = HOLDERS_LISTED): Holder[] {
    return holdersAmong(this.holderTree({ leastShare: LEAST_SHARE_WORTH_NAMING }), {
      bytesOf: ({ retainedBytes }) => retainedBytes,
      areElements: ({ areElements }) => areElements,
      least: LEAST_SHARE_WORTH_NAMING * this.tree.retained[0],
    }).slice(0, most);
  }

  holderTree(options: TreeOptions): Branch[] {
    return holderTreeOf(this.dump, this.reach, this.tree, options);
  }

  /** In a walk of the dominator tree, an instance counts unless it lies under another of its class. */
  private sumByClass(): Float64Array {
    const { classes, classNames } = this.dump;
    const { objects, dominators, retained, retainedObjects } = this.tree;
    const [walk, nextFree] = [new Uint32Array(objects.length), new Uint32Array(objects.length).fill(1, 0, 1)];
    for (let rank = 1; rank < objects.length; rank++) {
      const place = nextFree[dominators[rank]];
      nextFree[dominators[rank]] += retainedObjects[rank];
      walk[place] = rank;
      nextFree[rank] = place + 1;
    }
    const [sums, coveredUntil] = [new Float64Array(classNames.length), new Uint32Array(classNames.length)];
    for (let place = 1; place < walk.length; place++) {
      const rank = walk[place];
      const cls = classes[objects[rank]];
      if (place < coveredUntil[cls]) continue;
      sums[cls] += retained[rank];
      coveredUntil[cls] = place + retainedObjects[rank];
    }
    return sums;
  }
}
