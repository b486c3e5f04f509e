import type { Address, Space } from '@swapheap/heap';
import type { Kernels } from './kernels.js';
import type { LiveMap } from './live-map.js';

/** Does what `Marker` and `Slider` do, with the kernels, and leaves the same arena. It tells listeners of no steps. */
export class KernelDriver {
  /** Whether the kernel is marking. Until then a root need only be noted in the bitmap, where the kernel will find it. */
  private isTracing = false;

  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
    readonly kernels: Kernels,
  ) {}

  shade(address: Address): void {
    if (this.isTracing) this.kernels.shade(address);
    else if (!this.live.isFound(address)) this.live.setFound(address);
  }

  trace(): void {
    const { space } = this;
    this.isTracing = true;
    space.work.objectsMarked += this.kernels.mark(
      space.top,
      space.collector.direct ? 0 : space.tableEnd,
      space.tableWords,
    );
    this.isTracing = false;
  }

  slide(start: number, end: number): number {
    const { kernels, live, space } = this;
    const { direct } = space.collector;
    // The dense prefix stays put. It needs one visit, and only if it may point at something that moves.
    if (
      direct &&
      start === live.boundary &&
      Math.min(end, live.denseEnd) > start &&
      live.nextLive(live.denseEnd, space.top) < space.top
    )
      kernels.rewriteDensePrefix(live.denseEnd);
    const from = Math.max(start, Math.min(end, live.denseEnd));
    return direct ? kernels.slideAndRewrite(from, end) : kernels.slide(from, end);
  }

  /** Adds what the calls of `slide` moved to the heap's counts. */
  countMoves(): void {
    for (const name of ['objectsMoved', 'wordsMoved'] as const) {
      this.space.work[name] += this.kernels[name].value;
      this.kernels[name].value = 0;
    }
  }
}
