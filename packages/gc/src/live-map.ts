import { type Address, layout } from '@swapheap/heap';
import { before, blockOf, blocksFor, countBits, lowestBit, startOfBlock, testBit } from './bitmap.js';

const { BYTES_PER_WORD } = layout;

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
  /** Idle between collections. */
  offsets: Int32Array = new Int32Array(0);
  /** Nothing below this address moves. */
  denseEnd = 0;
  private pins: readonly Address[] = [];

  static bytesFor(arenaWords: number): number {
    return 2 * blocksFor(arenaWords) * BYTES_PER_WORD;
  }

  resize(arenaWords: number): void {
    const bits = new Int32Array(blocksFor(arenaWords));
    this.offsets = new Int32Array(blocksFor(arenaWords));
    this.bits = bits;
  }

  clear(top: number): void {
    this.bits.fill(0, 0, blocksFor(top));
  }

  isLive(address: Address): boolean {
    return testBit(this.bits, address);
  }

  /** Fills the offset table from the finished bitmap. `pins` is in order. */
  plan(top: number, pins: readonly Address[]): void {
    const { bits, offsets } = this;
    this.pins = pins;
    this.denseEnd = this.nextDead(0);
    let free = 0;
    let pin = 0;
    for (let block = 0, blocks = blocksFor(top); block < blocks; block++) {
      offsets[block] = free;
      if (bits[block] !== 0) free += countBits(bits[block]);
      if (pin === pins.length || blockOf(pins[pin]) !== block) continue;
      offsets[block] = ~offsets[block];
      while (pin < pins.length && blockOf(pins[pin]) === block) pin++;
      free = pins[pin - 1] + countBits(bits[block] & ~before(pins[pin - 1]));
    }
  }

  newAddressOf(address: Address): Address {
    if (address < this.denseEnd) return address;
    const offset = this.offsets[blockOf(address)];
    if (offset < 0) return this.newAddressNearPin(address);
    return (offset + countBits(this.bits[blockOf(address)] & before(address))) as Address;
  }

  /** The first live word at or after `from`, or else `top`. */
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

  /** The first dead word at or after `from`. There always is one, since the bitmap is longer than the arena. */
  nextDead(from: number): number {
    const { bits } = this;
    let block = blockOf(from);
    let found = ~bits[block] & ~before(from);
    while (found === 0) found = ~bits[++block];
    return startOfBlock(block) + lowestBit(found);
  }

  private newAddressNearPin(address: Address): Address {
    const block = blockOf(address);
    const earlier = this.bits[block] & before(address);
    const pin = lastAtOrBefore(this.pins, address);
    if (pin === undefined || blockOf(pin) !== block) return (~this.offsets[block] + countBits(earlier)) as Address;
    return (pin + countBits(earlier & ~before(pin))) as Address;
  }
}

function lastAtOrBefore(sorted: readonly Address[], address: Address): Address | undefined {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= address) low = middle + 1;
    else high = middle;
  }
  return low === 0 ? undefined : sorted[low - 1];
}
