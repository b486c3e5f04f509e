import { BYTES_PER_WORD } from '../bits/header.js';

const SHIFT = 5;
const IN_WORD = 31;

const lengthFor = (bits: number): number => (bits >> SHIFT) + 1;
export const hasBit = (bits: Int32Array, index: number): boolean => (bits[index >> SHIFT] & (1 << index)) !== 0;
const lowestBitOf = (bits: number): number => IN_WORD - Math.clz32(bits & -bits);

/**
 * A set of positions in the arena: a bit for each word, and a summary with a bit for every 32 of those. It names slots
 * and not cards, so one write into a huge array costs one visit, and nothing need parse the old objects around it.
 */
export class RememberedSet {
  size = 0;
  bits: Int32Array = new Int32Array(0);
  private summary = new Int32Array(0);

  static bytesFor(arenaWords: number): number {
    return (lengthFor(arenaWords) + lengthFor(lengthFor(arenaWords))) * BYTES_PER_WORD;
  }

  /** The set must be empty. */
  resize(arenaWords: number): void {
    [this.bits, this.summary] = [lengthFor(arenaWords), lengthFor(lengthFor(arenaWords))].map(
      (length) => new Int32Array(length),
    );
  }

  has(position: number): boolean {
    return hasBit(this.bits, position);
  }

  /** Adds or removes a position, and returns whether that was a change. It calls nothing. */
  put(position: number, isMember: boolean): boolean {
    const block = position >> SHIFT;
    const bits = this.bits[block];
    if (((bits & (1 << position)) !== 0) === isMember) return false;
    this.bits[block] = bits ^ (1 << position);
    if (bits === 0 || bits === 1 << position) this.summary[block >> SHIFT] ^= 1 << block;
    this.size += isMember ? 1 : -1;
    return true;
  }

  /** The first member at or after `from`, or -1. */
  next(from: number): number {
    const { bits, summary } = this;
    if (this.size === 0) return -1;
    const here = bits[from >> SHIFT] >>> from;
    if (here !== 0) return from + lowestBitOf(here);
    let group = from >> (2 * SHIFT);
    let blocks = summary[group] & (-2 << (from >> SHIFT));
    while (blocks === 0) {
      if (++group === summary.length) return -1;
      blocks = summary[group];
    }
    const block = (group << SHIFT) + lowestBitOf(blocks);
    return (block << SHIFT) + lowestBitOf(bits[block]);
  }
}
