import { type Address, layout, type Reference, type Space, type Word } from '@swapheap/heap';
import { blockOf, blocksFor, lowestBit, setBit, setBits, startOfBlock, testBit } from './bitmap.js';
import { LEAST_STACK, type LiveMap } from './live-map.js';
import { PendingEphemerons } from './pending-ephemerons.js';

const { HEADER_WORDS, NIL_WORD, bodyOf, hasSlots, indexOf, isFlagged, isPlain, isReference, isWeak } = layout;
const { lengthOf, shortLengthOf, sizeOf } = layout;

const KEY = 0;
const VALUE = 1;
/** About as many cache misses as a processor keeps in flight. */
const BATCH = 32;
/** How many references are shaded at once: enough for any plain object, and sure to fit on the stack. */
const GATHERED = LEAST_STACK / 2;

/**
 * Marks the heap. An object turns grey when its first word's bit is set in `found`, which borrows the idle
 * offset table, and black when all its bits are set in the live map. Marking also repairs every redirected reference
 * that it meets, so forwarders and aliases are never marked, and die.
 *
 * The stack is only a bounded cache of the grey objects. When it fills, it is emptied, and they are found again by a
 * pass over the two bitmaps. That bounds memory, and it is also the fast way through a wide graph, because a pass meets
 * objects in address order. Each pass scans at least half a stackful, which keeps marking linear.
 */
export class Marker {
  private words: Int32Array;
  private found: Int32Array;
  private black: Int32Array;
  private stack: Int32Array;
  /** A batch may be overfilled by one block's worth. */
  private readonly batch = new Int32Array(2 * BATCH);
  private readonly headers = new Int32Array(2 * BATCH);
  private readonly gathered = new Int32Array(GATHERED);
  private gatheredCount = 0;
  private height = 0;
  /** The grey objects that are not on the stack. */
  private spilled = 0;
  private readonly weakObjects: Address[] = [];
  private readonly waiting = new PendingEphemerons();

  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
  ) {
    this.words = space.words;
    this.found = live.offsets;
    this.black = live.bits;
    this.stack = live.stack;
  }

  markFromRoots(pins: Int32Array): void {
    const { space, live } = this;
    this.words = space.words;
    this.found = live.offsets.fill(0, 0, blocksFor(space.top));
    this.black = live.bits;
    this.stack = live.stack;
    for (const set of space.rootSets) {
      for (let index = 0; index < set.size; index++) {
        const word = space.loadRoot(set, index);
        if (!isReference(word)) continue;
        space.onStep?.({ type: 'visit', place: { holder: set.name, index }, word });
        this.shade(space.addressOf(word), undefined);
      }
    }
    for (const address of pins) this.shade(address as Address, undefined);
    while (this.height > 0 || this.spilled > 0) {
      if (this.spilled === 0) this.drainStack();
      else this.passOverBitmaps();
    }
    this.waiting.clear();
  }

  /** Sets to `NIL` each weak slot whose object is white, and both slots of each ephemeron whose key is. */
  clearWeakSlots(): void {
    for (const address of this.weakObjects.splice(0)) {
      if (this.space.classAt(address).kind !== 'ephemeron') {
        for (let slot = 0; slot < lengthOf(this.words, address); slot++) {
          if (this.isWhite(this.load(address, slot))) this.clear(address, slot);
        }
      } else if (this.isWhite(this.load(address, KEY))) {
        this.clear(address, KEY);
        this.clear(address, VALUE);
      }
    }
  }

  private drainStack(): void {
    const { stack, batch } = this;
    while (this.height > 0 && this.spilled === 0) {
      const count = Math.min(BATCH, this.height);
      const first = this.height - count;
      for (let index = 0; index < count; index++) batch[index] = stack[first + index];
      this.height = first;
      this.scanBatch(count);
    }
  }

  /** Scans the grey objects in address order, or, if they have become few, just puts them back on the stack. */
  private passOverBitmaps(): void {
    const { found, black, stack, batch } = this;
    this.spill();
    const areFew = this.spilled < stack.length / 2;
    const list = areFew ? stack : batch;
    let count = 0;
    for (let block = 0, blocks = blocksFor(this.space.top); block < blocks; block++) {
      for (let grey = found[block] & ~black[block]; grey !== 0; grey &= grey - 1)
        list[count++] = startOfBlock(block) + lowestBit(grey);
      if (areFew || (count < BATCH && block < blocks - 1)) continue;
      this.spilled -= count;
      this.scanBatch(count);
      this.spill();
      count = 0;
    }
    this.spilled -= count;
    this.height = count;
  }

  private spill(): void {
    this.spilled += this.height;
    this.height = 0;
  }

  /**
   * Marking waits on memory, so it works in stages, each a tight loop whose cache misses overlap: read the batch's
   * headers, gather the references in its slots, look up their handles, and shade their objects.
   */
  private scanBatch(count: number): void {
    const { words, black, batch, headers } = this;
    const { onStep, work } = this.space;
    for (let index = 0; index < count; index++) headers[index] = words[batch[index]];
    for (let index = 0; index < count; index++) {
      const address = batch[index] as Address;
      const header = headers[index];
      if (isPlain(header)) {
        const size = HEADER_WORDS + shortLengthOf(header);
        setBits(black, address, size);
        this.gather(address, address + HEADER_WORDS, address + size);
      } else {
        this.scanUnusual(address);
      }
      if (onStep !== undefined) this.finishScan(address);
    }
    this.shadeGathered(undefined);
    work.objectsMarked += count;
  }

  /** A listener hears of each object whole, so for one the later stages do not wait for the rest of the batch. */
  private finishScan(address: Address): void {
    this.shadeGathered(address);
    this.space.onStep?.({ type: 'scan', address });
  }

  private gather(holder: Address, start: number, end: number): void {
    const { words, space, gathered } = this;
    if (this.gatheredCount + end - start > GATHERED) this.shadeGathered(holder);
    if (space.redirects !== 0) for (let position = start; position < end; position++) space.loadSlot(holder, position);
    let count = this.gatheredCount;
    for (let position = start; position < end; position++) {
      const word = words[position];
      if (isReference(word)) gathered[count++] = indexOf(word);
    }
    this.gatheredCount = count;
  }

  private shadeGathered(from: Address | undefined): void {
    const { words, found, stack, space, gathered, gatheredCount } = this;
    const { tableEnd, onStep } = space;
    if (!space.collector.direct) {
      for (let index = 0; index < gatheredCount; index++) gathered[index] = words[tableEnd + ~gathered[index]];
    }
    if (this.height + gatheredCount > stack.length) this.spill();
    let { height } = this;
    for (let index = 0; index < gatheredCount; index++) {
      // This is `shade` with no branch on the bit: it cannot be predicted, and a wrong guess would stall the cache
      // misses that follow. An object already found is written just above the stack, and so forgotten.
      const address = gathered[index];
      const block = found[blockOf(address)];
      found[blockOf(address)] = block | (1 << address);
      stack[height] = address;
      height += (~block >> address) & 1;
    }
    if (onStep !== undefined) {
      for (let entry = this.height; entry < height; entry++)
        onStep({ type: 'mark', address: stack[entry] as Address, from });
    }
    this.height = height;
    this.gatheredCount = 0;
  }

  private scanUnusual(address: Address): void {
    const { words } = this;
    while (isFlagged(words[address])) this.scanValue(this.waiting.release(words, address));
    const end = address + sizeOf(words, address);
    setBits(this.black, address, end - address);
    if (isWeak(words[address])) {
      this.weakObjects.push(address);
      if (this.space.classAt(address).kind === 'ephemeron') this.scanEphemeron(address);
    } else if (hasSlots(words[address])) {
      for (let start = bodyOf(words, address); start < end; start += GATHERED)
        this.gather(address, start, Math.min(end, start + GATHERED));
    }
  }

  private scanEphemeron(ephemeron: Address): void {
    const key = this.load(ephemeron, KEY);
    this.space.work.ephemeronChecks++;
    if (this.isWhite(key)) this.waiting.wait(this.words, ephemeron, this.space.addressOf(key as Reference));
    else this.scanValue(ephemeron);
  }

  private scanValue(ephemeron: Address): void {
    const value = this.load(ephemeron, VALUE);
    if (isReference(value)) this.shade(this.space.addressOf(value), ephemeron);
  }

  private shade(address: Address, from: Address | undefined): void {
    if (testBit(this.found, address)) return;
    setBit(this.found, address);
    if (this.height === this.stack.length) this.spill();
    this.stack[this.height++] = address;
    this.space.onStep?.({ type: 'mark', address, from });
  }

  private isWhite(word: Word): boolean {
    return isReference(word) && !testBit(this.found, this.space.addressOf(word));
  }

  private load(address: Address, slot: number): Word {
    return this.space.loadSlot(address, bodyOf(this.words, address) + slot);
  }

  private clear(address: Address, slot: number): void {
    this.words[bodyOf(this.words, address) + slot] = NIL_WORD;
    this.space.onStep?.({ type: 'clear', place: { holder: address, index: slot } });
  }
}
