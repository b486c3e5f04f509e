import { BYTES_PER_WORD } from '../bits/header.js';
import { MAX_ARENA_WORDS } from '../bits/word.js';
import type { Settings } from '../contract/options.js';
import type { Arena } from '../memory/arena.js';
import type { HeapSpace } from '../space/heap-space.js';

/** A host has few WebAssembly memories to give, so by default a smaller arena than this does not take one. */
const LEAST_WORDS_FOR_WEBASSEMBLY = 2 ** 16;

/** Gives the arena and its tables new memory: of another size, or in WebAssembly. */
export class Resizer {
  private isInWebAssembly = false;
  private readonly arena: Arena;

  constructor(
    private readonly space: HeapSpace,
    private readonly settings: Settings,
  ) {
    this.arena = space.arena;
  }

  /** Moves the arena into a WebAssembly memory, if it was refused one earlier and one is available now. */
  retryWebAssembly(): void {
    if (!this.isInWebAssembly) this.resize(this.arena.words.length, true);
  }

  /** Returns false, with the arena unchanged, if the system refuses the memory or the collector refuses the size. */
  resize(size: number, needsWebAssembly = false): boolean {
    const { collector } = this.space;
    const oldSize = this.arena.words.length;
    let words: Int32Array | undefined;
    try {
      const shared = this.inWebAssembly(size);
      if (shared === undefined && needsWebAssembly) return false;
      words = shared ?? new Int32Array(size);
      if (shared === undefined) collector.resize(size);
      if (this.settings.generational && size !== oldSize) this.space.generations.remembered.resize(size);
      this.isInWebAssembly = shared !== undefined;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      // The collector may have resized some of its tables already.
      if (oldSize > 0) collector.resize(oldSize);
      this.isInWebAssembly = false;
      return false;
    }
    this.arena.moveTo(words);
    if (size !== oldSize) this.space.onPhase?.({ type: 'grow', words: size });
    return true;
  }

  private inWebAssembly(size: number): Int32Array | undefined {
    const { webAssembly } = this.settings;
    const isWanted = webAssembly === 'auto' ? size >= LEAST_WORDS_FOR_WEBASSEMBLY : webAssembly;
    return isWanted ? this.space.collector.resizeInWebAssembly?.(size) : undefined;
  }
}

/** The largest arena that fits in `bytes` together with the collector's tables. */
export function wordsWithin(space: HeapSpace, bytes: number): number {
  let fits = 0;
  let tooLarge = MAX_ARENA_WORDS + 1;
  while (tooLarge - fits > 1) {
    const words = (fits + tooLarge) >>> 1;
    if (words * BYTES_PER_WORD + space.tableBytesFor(words) <= bytes) fits = words;
    else tooLarge = words;
  }
  return fits;
}
