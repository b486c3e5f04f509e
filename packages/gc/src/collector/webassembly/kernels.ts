import type { Address, Space } from '@swapheap/heap';
import type { Kernels, Marker, UpdatedHandles } from '../kernels.js';
import type { LiveMap } from '../live-map.js';
import type { WeakObjects } from '../weak-objects.js';
import { type Exports, instantiate } from './instance.js';

/** Calls the kernels that the build compiles from assembly/. */
export class WebAssemblyKernels implements Kernels, Marker {
  /** Until the kernel starts to mark, a root need only be noted in the bitmap, where the kernel will find it. */
  private isTracing = false;

  private constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
    private readonly exports: Exports,
    readonly memory: ArrayBuffer,
  ) {}

  /** Returns undefined if the host refuses to instantiate the kernels. */
  static create(
    memory: WebAssembly.Memory,
    space: Space,
    live: LiveMap,
    weak: WeakObjects,
  ): WebAssemblyKernels | undefined {
    const exports = instantiate(memory, {
      scanUnusual: (address) => weak.meet(address, kernels as Marker),
      // The holder's address is only for listeners to steps, and these kernels never run while there is one.
      repairSlot: (position) => space.loadSlot(0 as Address, position),
      newAddressNearPin: (address) => live.newAddressNearPin(address),
    });
    const kernels: WebAssemblyKernels | undefined =
      exports && new WebAssemblyKernels(space, live, exports, memory.buffer);
    return kernels;
  }

  /** Call this once the live map's tables lie in `memory`. */
  attach(): void {
    const { bits, found, offsets, stack } = this.live;
    this.exports.attach(bits.byteOffset, found.byteOffset, offsets.byteOffset, stack.byteOffset, stack.length);
  }

  startMarking(): Marker {
    this.exports.setBoundary(this.live.boundary);
    return this;
  }

  shade(address: Address): void {
    if (this.isTracing) this.exports.shade(address);
    else if (!this.live.isFound(address)) this.live.setFound(address);
  }

  trace(): void {
    const { top, collector, tableEnd, tableWords, work } = this.space;
    this.isTracing = true;
    work.objectsMarked += this.exports.mark(top, collector.direct ? 0 : tableEnd, tableWords);
    this.isTracing = false;
  }

  planBlocks(start: number, end: number, firstFree: number): void {
    this.exports.planBlocks(start, end, firstFree);
  }

  slide(start: number, end: number): number {
    const { exports, live, space } = this;
    const from = Math.max(start, Math.min(end, live.denseEnd));
    if (!space.collector.direct) return exports.slide(from, end);
    // The live objects at the start do not move. Their slots need one pass, and only if some other object moves.
    if (start === live.boundary && from > start && live.nextLive(live.denseEnd, space.top) < space.top)
      exports.rewriteDensePrefix(live.denseEnd);
    return exports.slideAndRewrite(from, end);
  }

  finishSliding(): void {
    for (const name of ['objectsMoved', 'wordsMoved'] as const) {
      this.space.work[name] += this.exports[name].value;
      this.exports[name].value = 0;
    }
  }

  handlesToKeep(): number {
    return this.exports.handlesToKeep(this.space.tableEnd, this.space.tableWords);
  }

  updateHandles(low: number, high: number, restOfList: number): UpdatedHandles {
    const { exports } = this;
    exports.updateHandles(this.space.tableEnd, low, high, restOfList);
    return {
      vacant: exports.vacantHandles.value,
      firstVacant: exports.firstVacantHandle.value,
      survivorsEnd: exports.survivorsEnd.value,
    };
  }

  scan(start: number, end: number, sources: Int32Array, onHit: (position: number) => void): void {
    const { exports } = this;
    const { stack: hits } = this.live;
    for (let at = start; at < end; ) {
      at =
        sources.length > 2
          ? exports.findFlagged(at, end, this.space.words.length)
          : exports.findEither(at, end, sources[0], sources[sources.length - 1]);
      for (let hit = 0, count = exports.hits.value; hit < count; hit++) onHit(hits[hit]);
    }
  }
}
