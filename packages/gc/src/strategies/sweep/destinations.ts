import { layout, type Reference, type Word } from '@swapheap/heap';

const { NIL_WORD } = layout;

const HASH_MULTIPLIER = -0x61c8_864f;
const LEAST_BUCKETS = 16;

/** Where each source of one sweep is going: a hash table with open addressing, of a source and its target a bucket. */
export class Destinations {
  private buckets = new Int32Array(2 * LEAST_BUCKETS);
  private shift = Math.clz32(LEAST_BUCKETS - 1);

  /** Empties the table, and makes it the right size for this many sources. */
  reset(sources: number): void {
    this.shift = Math.clz32(Math.max(LEAST_BUCKETS, 2 * sources) - 1);
    const length = 2 * ((-1 >>> this.shift) + 1);
    if (length === this.buckets.length) this.buckets.fill(NIL_WORD);
    else this.buckets = new Int32Array(length);
  }

  set(source: Reference, target: Word): void {
    const at = this.find(source);
    this.buckets[at] = source;
    this.buckets[at + 1] = target;
  }

  /** Any word at all may be asked about, and is its own answer unless it is a source. */
  get(word: number): Word {
    const at = this.find(word);
    return (this.buckets[at] === NIL_WORD ? word : this.buckets[at + 1]) as Word;
  }

  private find(word: number): number {
    const { buckets } = this;
    let at = 2 * (Math.imul(word, HASH_MULTIPLIER) >>> this.shift);
    while (buckets[at] !== NIL_WORD && buckets[at] !== word) at = (at + 2) & (buckets.length - 1);
    return at;
  }
}
