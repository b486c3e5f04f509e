import { BYTES_PER_WORD } from '../bits/header.js';
import { MAX_ARENA_WORDS } from '../bits/word.js';
import type { Settings } from '../contract/options.js';
import type { Arena } from '../memory/arena.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { CollectionPolicy } from './collection-policy.js';

/** Gives the arena and its tables new memory: of another size, or in WebAssembly. */
export class Resizer {
  isInWebAssembly = false;
  private hasAskedForWebAssembly = false;
  private readonly arena: Arena;

  constructor(
    private readonly space: HeapSpace,
    private readonly policy: CollectionPolicy,
    private readonly settings: Settings,
  ) {
    this.arena = space.arena;
  }

  /** A small heap that has turned out to be busy moves to WebAssembly memory of the same size. */
  enterWebAssemblyIfBusy(): void {
    const size = this.arena.words.length;
    if (!this.hasAskedForWebAssembly && this.policy.wantsWebAssembly(this.settings.webAssembly, size))
      this.resize(size);
  }

  /** False, with the arena unchanged, if the system has no such memory or the collector cannot take that size. */
  resize(size: number): boolean {
    const { collector } = this.space;
    const oldSize = this.arena.words.length;
    const wanted = this.policy.wantsWebAssembly(this.settings.webAssembly, size);
    this.hasAskedForWebAssembly = wanted;
    let words: Int32Array | undefined;
    try {
      const shared = wanted ? collector.resizeInWebAssembly?.(size) : undefined;
      words = shared ?? new Int32Array(size);
      if (shared === undefined) collector.resize(size);
      if (this.settings.generational && size !== oldSize) this.space.generations.remembered.resize(size);
      this.isInWebAssembly = shared !== undefined;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      // It may have made some of its tables already.
      if (oldSize > 0) collector.resize(oldSize);
      this.isInWebAssembly = false;
      return false;
    }
    this.arena.moveTo(words);
    if (size !== oldSize) this.space.onPhase?.({ type: 'grow', words: size });
    return true;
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
