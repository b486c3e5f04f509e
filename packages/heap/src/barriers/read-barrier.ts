import type { Listeners } from '../atomic/listeners.js';
import { bodyOf } from '../bits/header.js';
import { type Address, isReference, type Word } from '../bits/word.js';
import type { Collector, RootSet } from '../contract/collector.js';
import type { Generations } from '../contract/generations.js';
import type { Arena } from '../memory/arena.js';

/** While any reference is redirected, every load goes through here: it follows the redirect, and repairs the place. */
export class ReadBarrier {
  /** Called through a field, so that V8 does not inline it into every load: see `objects/fast-paths.ts`. */
  private readonly slowStore = this.store;

  constructor(
    private readonly arena: Arena,
    private readonly collector: Collector,
    private readonly listeners: Listeners,
    private readonly generations: Generations,
  ) {}

  loadSlot(address: Address, position: number): Word {
    return this.arena.redirects === 0 ? (this.arena.words[position] as Word) : this.repairSlot(address, position);
  }

  loadRoot(set: RootSet, index: number): Word {
    return this.arena.redirects === 0 ? (set.words[index] as Word) : this.repairRoot(set, index);
  }

  repairSlot(address: Address, position: number): Word {
    const stored = this.arena.words[position] as Word;
    const word = isReference(stored) ? this.collector.resolve(stored) : stored;
    if (word !== stored) this.slowStore.call(this, address, position, word);
    return word;
  }

  private store(address: Address, position: number, word: Word): void {
    const { words } = this.arena;
    this.generations.noteWrite(position, word);
    words[position] = word;
    this.listeners.onStep?.({
      type: 'follow',
      place: { holder: address, index: position - bodyOf(words, address) },
      word,
    });
  }

  private repairRoot(set: RootSet, index: number): Word {
    const stored = set.words[index] as Word;
    const word = isReference(stored) ? this.collector.resolve(stored) : stored;
    if (word !== stored) {
      set.words[index] = word;
      this.listeners.onStep?.({ type: 'follow', place: { holder: set.name, index }, word });
    }
    return word;
  }
}
