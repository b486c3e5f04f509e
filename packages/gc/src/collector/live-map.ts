import { type Address, layout } from '@swapheap/heap';
import { before, blockOf, blocksFor, countBits, lowestBit, startOfBlock, testBit } from './bitmap.js';

const { BYTES_PER_WORD } = layout;

/** Every heap has a mark stack this long, whatever its budget. */
export const LEAST_STACK = 256;
const BLOCKS_PER_STACK_ENTRY = 16;
export const WORDS_PER_LANDMARK = 16_384;

const extraStackFor = (arenaWords: number): number => Math.floor(blocksFor(arenaWords) / BLOCKS_PER_STACK_ENTRY);

/**
 * The Compressor's two tables (Kermany and Petrank, 2006). The bitmap has a bit for every word of every live object.
 * The offset table has, for each block, where its first live word is going. An object's new address is its block's
 * offset plus the bits set before it, so no header needs room for one.
 *
 * It departs from the paper for pins: a block in which a pinned object starts has its offset complemented, and
 * addresses in it count from the nearest pin.
 */
export class LiveMap {
  /** All zero between collections. */
  bits: Int32Array = new Int32Array(0);
  /** Lent out when idle: to the marker until planning, and to `ObjectFinder` between collections. */
  offsets: Int32Array = new Int32Array(0);
  /** The marker's. */
  stack: Int32Array = new Int32Array(0);
  /** Nothing below this address moves. */
  denseEnd = 0;
  /** In order, the new addresses of a few objects spread over the heap: places from which it can be parsed. */
  landmarks: readonly Address[] = [];
  private pins: Int32Array = new Int32Array(0);

  static bytesFor(arenaWords: number): number {
    return (2 * blocksFor(arenaWords) + extraStackFor(arenaWords)) * BYTES_PER_WORD;
  }

  resize(arenaWords: number): void {
    const lengths = [blocksFor(arenaWords), blocksFor(arenaWords), LEAST_STACK + extraStackFor(arenaWords)];
    [this.bits, this.offsets, this.stack] = lengths.map((length) => new Int32Array(length));
  }

  clear(top: number): void {
    this.bits.fill(0, 0, blocksFor(top));
  }

  isLive(address: Address): boolean {
    return testBit(this.bits, address);
  }

  /** Fills the offset table from the finished bitmap. `pins` is in order. */
  plan(top: number, pins: Int32Array): void {
    const { bits, offsets } = this;
    this.pins = pins;
    this.denseEnd = this.firstDead();
    const landmarks = this.sampleObjects(top);
    let free = 0;
    let block = 0;
    for (const pin of pins) {
      if (blockOf(pin) >= block) {
        this.planBlocks(block, blockOf(pin) + 1, free);
        block = blockOf(pin) + 1;
        offsets[block - 1] = ~offsets[block - 1];
      }
      free = pin + countBits(bits[block - 1] & ~before(pin));
    }
    this.planBlocks(block, blocksFor(top), free);
    this.landmarks = landmarks.map((address) => this.newAddressOf(address));
  }

  /** Until planning overwrites it, the offset table holds the marker's bit for the first word of each live object. */
  private sampleObjects(top: number): Address[] {
    const { offsets: starts } = this;
    const sample: Address[] = [];
    for (let block = 0; block < blocksFor(top); block += blockOf(WORDS_PER_LANDMARK)) {
      if (starts[block] !== 0) sample.push((startOfBlock(block) + lowestBit(starts[block])) as Address);
    }
    return sample;
  }

  private planBlocks(start: number, end: number, firstFree: number): void {
    const { bits, offsets } = this;
    let free = firstFree;
    for (let block = start; block < end; block++) {
      const live = bits[block];
      if (live === 0) continue;
      offsets[block] = free;
      free += countBits(live);
    }
  }

  newAddressOf(address: Address): Address {
    if (address < this.denseEnd) return address;
    const offset = this.offsets[blockOf(address)];
    if (offset < 0) return this.newAddressNearPin(address);
    return (offset + countBits(this.bits[blockOf(address)] & before(address))) as Address;
  }

  /** The first live word at or after `from`, or else one at or past `top`. */
  nextLive(from: number, top: number): number {
    const { bits } = this;
    let block = blockOf(from);
    let found = bits[block] & ~before(from);
    while (found === 0) {
      if (startOfBlock(++block) >= top) return top;
      found = bits[block];
    }
    return startOfBlock(block) + lowestBit(found);
  }

  /** The first dead word. There always is one, since the bitmap is longer than the arena. */
  private firstDead(): number {
    const { bits } = this;
    let block = 0;
    while (bits[block] === -1) block++;
    return startOfBlock(block) + lowestBit(~bits[block]);
  }

  private newAddressNearPin(address: Address): Address {
    const block = blockOf(address);
    const earlier = this.bits[block] & before(address);
    const pin = lastAtOrBefore(this.pins, address);
    if (pin === undefined || blockOf(pin) !== block) return (~this.offsets[block] + countBits(earlier)) as Address;
    return (pin + countBits(earlier & ~before(pin))) as Address;
  }
}

export function countAtOrBefore(sorted: ArrayLike<number>, address: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= address) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function lastAtOrBefore(sorted: ArrayLike<number>, address: number): Address | undefined {
  const count = countAtOrBefore(sorted, address);
  return count === 0 ? undefined : (sorted[count - 1] as Address);
}
