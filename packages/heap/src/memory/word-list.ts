import type { Reference, Word } from '../bits/word.js';
import type { Pairs, RootSet } from '../contract/collector.js';
import type { RootSetName } from '../contract/events.js';

export const INITIAL_CAPACITY = 64;

export function doubled(words: Int32Array): Int32Array {
  const larger = new Int32Array(2 * words.length);
  larger.set(words);
  return larger;
}

/** A growing list of words that the collector treats as roots. */
export class WordList implements RootSet {
  words: Int32Array = new Int32Array(INITIAL_CAPACITY);
  size = 0;
  readonly names: (string | undefined)[] = [];

  constructor(readonly name: RootSetName) {}

  push(word: Word): void {
    if (this.size === this.words.length) this.words = doubled(this.words);
    this.words[this.size++] = word;
  }
}

/** The operands of the become in progress, two words a pair. */
export class PairList extends WordList implements Pairs {
  get count(): number {
    return this.size >> 1;
  }

  first(pair: number): Reference {
    return this.words[2 * pair] as Reference;
  }

  second(pair: number): Word {
    return this.words[2 * pair + 1] as Word;
  }

  /** An object paired with itself is left alone. */
  dropSelfPairs(): void {
    const { words, size } = this;
    this.size = 0;
    for (let index = 0; index < size; index += 2) {
      if (words[index] === words[index + 1]) continue;
      words[this.size++] = words[index];
      words[this.size++] = words[index + 1];
    }
  }
}
