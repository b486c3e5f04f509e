import { type Address, layout, type Space } from '@swapheap/heap';
import type { LiveMap } from '../live-map.js';
import { rewriteObject } from '../rewrite.js';

const { copyWords, sizeOf } = layout;

/**
 * Sliding compaction, as a course would assign it: each live object between `start` and `end` in turn gets its slots
 * updated, and moves down. Returns where the objects then end.
 */
export function slide(space: Space, live: LiveMap, start: number, end: number): number {
  const { words, work } = space;
  let to = start as Address;
  for (let address = live.nextLive(start, end); address < end; ) {
    const size = sizeOf(words, address);
    // A handle stays the same when its object moves.
    if (space.collector.direct) rewriteObject(space, address, live.newReferenceOf);
    if (to < address) {
      copyWords(words, address, to, size);
      work.objectsMoved++;
      work.wordsMoved += size;
      space.onStep?.({ type: 'move', address, to });
    }
    to = (to + size) as Address;
    address = live.nextLive(address + size, end);
  }
  return to;
}
