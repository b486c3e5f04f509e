import type { Reference } from '../bits/word.js';
import { doubled, INITIAL_CAPACITY } from '../memory/word-list.js';

/** One bit in four can stand for a reference, so at most one other reference in 128 is a false positive. */
const WORDS_PER_MEMBER = 16;
const LEAST_WORDS = 128;
/** 512 KiB. Past this, the filter would miss the cache as often as the header that it saves reading. */
const MOST_WORDS = 2 ** 17;

/** Whether a word's bit is set. The tag is part of the index, so an immediate is never a false positive. */
export const isInFilter = (bits: Int32Array, mask: number, word: number): boolean =>
  (bits[(word >> 5) & mask] & (1 << word)) !== 0;

/**
 * The references that are redirected, as a Bloom filter whose one hash is a reference's low bits. It is only as large as
 * its members need, so it stays in the cache, where the header of a load's target often is not.
 */
export class RedirectFilter {
  bits: Int32Array = new Int32Array(LEAST_WORDS);
  mask = LEAST_WORDS - 1;
  private members: Int32Array = new Int32Array(INITIAL_CAPACITY);
  private size = 0;
  /** The members before this index were there at the last collection. */
  private lasting = 0;
  /** How many former members still have their bits set. */
  private stale = 0;

  redirected(): Int32Array {
    return this.members.subarray(0, this.size);
  }

  add(reference: Reference): void {
    if (this.size === this.members.length) this.members = doubled(this.members);
    if (this.size * WORDS_PER_MEMBER > this.mask && this.mask < MOST_WORDS - 1) this.rebuild();
    this.members[this.size++] = reference;
    this.bits[(reference >> 5) & this.mask] |= 1 << reference;
  }

  clear(): void {
    if (this.size === 0) return;
    if (this.members.length > MOST_WORDS) this.members = new Int32Array(INITIAL_CAPACITY);
    this.size = 0;
    this.lasting = 0;
    this.rebuild();
  }

  /** Tests the members added since the last call, and drops those that fail, in amortised constant time for each. */
  prune(lasts: (reference: Reference) => boolean): void {
    const { members, size } = this;
    for (let index = this.lasting; index < size; index++)
      if (lasts(members[index] as Reference)) members[this.lasting++] = members[index];
    this.stale += size - this.lasting;
    this.size = this.lasting;
    if (4 * this.stale > this.size) this.rebuild();
  }

  /** Sizes the filter for twice its members. No call follows the first change, so it cannot be cut short. */
  private rebuild(): void {
    const { members, size } = this;
    let words = LEAST_WORDS;
    while (words < 2 * size * WORDS_PER_MEMBER && words < MOST_WORDS) words *= 2;
    const bits = words > this.bits.length ? new Int32Array(words) : this.bits.fill(0, 0, words);
    for (let index = 0; index < size; index++) bits[(members[index] >> 5) & (words - 1)] |= 1 << members[index];
    this.bits = bits;
    this.mask = words - 1;
    this.stale = 0;
  }
}
