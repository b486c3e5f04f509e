import { layout, type Space } from '@swapheap/heap';
import type { Kernels } from './kernels.js';
import { LiveMap } from './live-map.js';
import { TypeScriptKernels } from './typescript/kernels.js';
import type { WeakObjects } from './weak-objects.js';
import { canRunKernels } from './webassembly/instance.js';
import { WebAssemblyKernels } from './webassembly/kernels.js';
import { memoryFor } from './webassembly/memories.js';

const { BYTES_PER_WORD } = layout;

/** Chooses between the TypeScript and the WebAssembly kernels, and sizes the live map, which may share their memory. */
export class KernelChoice {
  private readonly typeScript: TypeScriptKernels;
  /** Undefined unless the arena is in WebAssembly memory. */
  private webAssembly: WebAssemblyKernels | undefined = undefined;
  /** The kernels that `resizeInWebAssembly` made, for the `resize` that follows. */
  private incoming: WebAssemblyKernels | undefined = undefined;

  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
    private readonly weak: WeakObjects,
  ) {
    this.typeScript = new TypeScriptKernels(space, live, weak);
  }

  /** The WebAssembly kernels tell listeners nothing, and follow only the redirects that the built-in strategies leave. */
  choose(hasOwnRedirects: boolean): Kernels {
    return (this.space.onStep === undefined && !hasOwnRedirects && this.webAssembly) || this.typeScript;
  }

  resize(arenaWords: number): void {
    const { incoming } = this;
    this.live.resize(arenaWords, incoming?.memory);
    incoming?.attach();
    this.webAssembly = incoming;
  }

  /**
   * Makes a WebAssembly memory for a new arena, and runs the collector's `resize`, which then puts the live map after
   * that arena. (A subclass may have extended `resize`.) Returns the arena, or undefined if no such memory is
   * available.
   */
  resizeInWebAssembly(arenaWords: number, resize: () => void): Int32Array | undefined {
    const bytes = arenaWords * BYTES_PER_WORD + LiveMap.sharedBytesFor(arenaWords);
    const memory = canRunKernels() ? memoryFor(bytes, this.webAssembly !== undefined) : undefined;
    const kernels = memory && WebAssemblyKernels.create(memory, this.space, this.live, this.weak);
    if (kernels === undefined) return undefined;
    this.incoming = kernels;
    try {
      resize();
    } finally {
      this.incoming = undefined;
    }
    return new Int32Array(kernels.memory, 0, arenaWords);
  }
}
