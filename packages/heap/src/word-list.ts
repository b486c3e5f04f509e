import type { Pairs, RootSet, RootSetName } from './collector.js';
import type { Reference, Word } from './word.js';

const INITIAL_CAPACITY = 64;

/** A growing list of words that the collector treats as roots. */
export class WordList implements RootSet {
  words: Int32Array = new Int32Array(INITIAL_CAPACITY);
  size = 0;
  readonly names: (string | undefined)[] = [];

  constructor(readonly name: RootSetName) {}

  push(word: Word): void {
    if (this.size === this.words.length) this.grow();
    this.words[this.size++] = word;
  }

  private grow(): void {
    const words = new Int32Array(this.size * 2);
    words.set(this.words);
    this.words = words;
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
