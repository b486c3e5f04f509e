import { type Address, layout, type Reference } from '@swapheap/heap';
import { before, blockOf, blocksFor, countBits, lowestBit, setBit, setBits, startOfBlock, testBit } from './bitmap.js';
import type { Kernels } from './kernels.js';

const { BYTES_PER_WORD, countAtOrBefore, indexOf, referenceTo } = layout;

/** The mark kernel's buffers and stack are at least this long, whatever the heap's budget. */
const LEAST_STACK = 768;
/** The kernels read the bitmaps 64 bits at a time, and so a little past their ends. */
const SPARE_BLOCKS = 2;
const BLOCKS_PER_STACK_ENTRY = 16;
export const WORDS_PER_OBJECT_START = 16_384;

const NO_PINS = new Int32Array(0);

/** The first block of the tables that a collection from this boundary up writes to. */
export const firstBlockFor = (boundary: number): number => blockOf(boundary) & ~1;

const extraStackFor = (arenaWords: number): number => Math.floor(blocksFor(arenaWords) / BLOCKS_PER_STACK_ENTRY);

/**
 * The Compressor's two tables (Kermany and Petrank, 2006). The bitmap has a bit for every word of every live object.
 * The offset table has, for each block, where its first live word is going. An object's new address is its block's
 * offset plus the bits set before it, so no header needs room for that address.
 *
 * Pins are an addition to the paper. If a pinned object starts in a block, the block's entry is not an offset but the
 * complement of that pin's number. New addresses in such a block are counted from the nearest pin.
 */
export class LiveMap {
  /** All zero between collections, when a sweep may borrow it. */
  bits: Int32Array = new Int32Array(0);
  // The next three fields name one array, since no two of them are needed at the same time.
  /** While marking: a bit for the first word of each object found, grey or black. */
  found: Int32Array = new Int32Array(0);
  /** From planning until the objects have moved: where each block's first live word is going. */
  offsets: Int32Array = new Int32Array(0);
  /** Between collections: the object that covers each block's first word, as far as a sweep has parsed the arena. */
  coveringObjects: Int32Array = new Int32Array(0);
  /** Where the WebAssembly kernels keep their grey objects, and list the hits of a scan. */
  stack: Int32Array = new Int32Array(0);
  /** Objects below this are old: they count as found and alive, and the tables say nothing of them. */
  boundary = 0 as Address;
  /** Nothing below this address moves. */
  denseEnd = 0;
  /** In order, the new addresses of a few objects spread over the heap: places from which it can be parsed. */
  readonly objectStarts: Address[] = [];
  private pins: Int32Array = NO_PINS;
  /** By the number of the first pin in a block: that block's offset, for the objects in front of the pin. */
  private offsetsBeforePins: Int32Array = NO_PINS;

  static bytesFor(arenaWords: number): number {
    return (2 * blocksFor(arenaWords) + extraStackFor(arenaWords)) * BYTES_PER_WORD;
  }

  /** What the tables take when they follow the arena in one memory. */
  static sharedBytesFor(arenaWords: number): number {
    return LiveMap.bytesFor(arenaWords) + (2 * SPARE_BLOCKS + LEAST_STACK) * BYTES_PER_WORD;
  }

  /** Makes the tables: by themselves, or in `memory`, after the arena. */
  resize(arenaWords: number, memory: ArrayBuffer | undefined): void {
    const blocks = blocksFor(arenaWords) + SPARE_BLOCKS;
    const length = 2 * blocks + (memory === undefined ? 0 : LEAST_STACK + extraStackFor(arenaWords));
    const all =
      memory === undefined ? new Int32Array(length) : new Int32Array(memory, arenaWords * BYTES_PER_WORD, length);
    this.bits = all.subarray(0, blocks);
    this.found = all.subarray(blocks, 2 * blocks);
    this.offsets = this.found;
    this.coveringObjects = this.found;
    this.stack = all.subarray(2 * blocks);
  }

  /** Readies the tables for marking. Old words in the boundary's block are set live, so that offsets allow for them. */
  begin(boundary: Address, top: number): void {
    this.boundary = boundary;
    this.found.fill(0, firstBlockFor(boundary), blocksFor(top) + SPARE_BLOCKS);
    this.setLive(startOfBlock(blockOf(boundary)) as Address, boundary);
  }

  isFound(address: Address): boolean {
    return address < this.boundary || testBit(this.found, address);
  }

  setFound(address: Address): void {
    setBit(this.found, address);
  }

  isLive(address: Address): boolean {
    return address < this.boundary || testBit(this.bits, address);
  }

  setLive(start: Address, end: number): void {
    setBits(this.bits, start, end - start);
  }

  clear(top: number): void {
    this.bits.fill(0, blockOf(this.boundary), blocksFor(top));
    this.pins = NO_PINS;
    this.offsetsBeforePins = NO_PINS;
  }

  /** Fills the offset table from the finished bitmap. `pins` is in order. */
  plan(top: number, pins: Int32Array, kernels: Kernels): void {
    const { bits, offsets } = this;
    this.pins = pins;
    this.offsetsBeforePins = pins.length === 0 ? NO_PINS : new Int32Array(pins.length);
    this.denseEnd = this.firstDead();
    const objectStarts = this.sampleObjects(top);
    let block = blockOf(this.boundary);
    let free = startOfBlock(block);
    for (let number = 0; number < pins.length; number++) {
      const pin = pins[number];
      if (blockOf(pin) >= block) {
        kernels.planBlocks(block, blockOf(pin) + 1, free);
        block = blockOf(pin) + 1;
        this.offsetsBeforePins[number] = offsets[block - 1];
        offsets[block - 1] = ~number;
      }
      free = pin + countBits(bits[block - 1] & ~before(pin));
    }
    kernels.planBlocks(block, blocksFor(top), free);
    this.objectStarts.length = countAtOrBefore(this.objectStarts, this.boundary - 1);
    for (const address of objectStarts.map((each) => this.newAddressOf(each))) {
      if (address >= (this.objectStarts.at(-1) ?? -WORDS_PER_OBJECT_START) + WORDS_PER_OBJECT_START / 4)
        this.objectStarts.push(address);
    }
  }

  /** Call this before planning, which overwrites `found`. */
  private sampleObjects(top: number): Address[] {
    const { found, bits } = this;
    const sample: Address[] = [];
    for (let block = blockOf(this.boundary); block < blocksFor(top); block += blockOf(WORDS_PER_OBJECT_START)) {
      const live = found[block] & bits[block];
      if (live !== 0) sample.push((startOfBlock(block) + lowestBit(live)) as Address);
    }
    return sample;
  }

  /** Returns a reference's new value, where references are addresses. */
  readonly newReferenceOf = (reference: Reference): Reference =>
    referenceTo(this.newAddressOf(indexOf(reference) as Address));

  newAddressOf(address: Address): Address {
    if (address < this.denseEnd) return address;
    const offset = this.offsets[blockOf(address)];
    if (offset < 0) return this.newAddressNearPin(address);
    return (offset + countBits(this.bits[blockOf(address)] & before(address))) as Address;
  }

  /** The first live word at or after `from`, or else one at or past `top`. */
  nextLive(from: number, top: number): Address {
    const { bits } = this;
    let block = blockOf(from);
    let found = bits[block] & ~before(from);
    while (found === 0) {
      if (startOfBlock(++block) >= top) return top as Address;
      found = bits[block];
    }
    return (startOfBlock(block) + lowestBit(found)) as Address;
  }

  /** The first dead word. There always is one, since the bitmap is longer than the arena. */
  private firstDead(): number {
    const { bits } = this;
    let block = blockOf(this.boundary);
    while (bits[block] === -1) block++;
    return startOfBlock(block) + lowestBit(~bits[block]);
  }

  /** Like `newAddressOf`, for an address in a block where a pinned object starts. */
  newAddressNearPin(address: Address): Address {
    const { pins } = this;
    const earlier = this.bits[blockOf(address)] & before(address);
    let number = ~this.offsets[blockOf(address)];
    if (address < pins[number]) return (this.offsetsBeforePins[number] + countBits(earlier)) as Address;
    while (number + 1 < pins.length && pins[number + 1] <= address) number++;
    return (pins[number] + countBits(earlier & ~before(pins[number]))) as Address;
  }
}
