import type { Space } from '@swapheap/heap';
import { countBits } from '../bitmap.js';
import type { Kernels, Marker, UpdatedHandles } from '../kernels.js';
import type { LiveMap } from '../live-map.js';
import type { WeakObjects } from '../weak-objects.js';
import { handlesToKeep, updateHandles } from './handle-updates.js';
import { TriColorMarker } from './marker.js';
import { findFlagged } from './scan.js';
import { slide } from './slider.js';

/** The textbook algorithms. They tell a listener of every step. */
export class TypeScriptKernels implements Kernels {
  private readonly marker: Marker;

  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
    weak: WeakObjects,
  ) {
    this.marker = new TriColorMarker(space, live, weak);
  }

  startMarking(): Marker {
    return this.marker;
  }

  planBlocks(start: number, end: number, firstFree: number): void {
    const { offsets, bits } = this.live;
    for (let block = start, free = firstFree; block < end; block++) {
      offsets[block] = free;
      free += countBits(bits[block]);
    }
  }

  slide(start: number, end: number): number {
    return slide(this.space, this.live, start, end);
  }

  finishSliding(): void {
    // `slide` counts each move as it makes it.
  }

  handlesToKeep(): number {
    return handlesToKeep(this.space, this.live);
  }

  updateHandles(low: number, high: number, restOfList: number): UpdatedHandles {
    return updateHandles(this.space, this.live, low, high, restOfList);
  }

  scan(start: number, end: number, _sources: Int32Array, onHit: (position: number) => void): void {
    const { words } = this.space;
    const { bits } = this.live;
    for (let at = findFlagged(words, start, end, bits); at < end; at = findFlagged(words, at + 1, end, bits)) onHit(at);
  }
}
