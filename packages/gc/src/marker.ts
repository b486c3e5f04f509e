import { type Address, type Collector, layout, type Reference, type Space, type Word } from '@swapheap/heap';
import { setBit, setBits, testBit } from './bitmap.js';
import type { LiveMap } from './live-map.js';
import { WaitingRoom } from './waiting-room.js';

const { HEADER_WORDS, NIL_WORD, bodyOf, hasSlots, isFlagged, isPlain, isReference, isWeak } = layout;
const { lengthOf, shortLengthOf, sizeOf } = layout;

const KEY = 0;
const VALUE = 1;
/** About as many cache misses as a processor keeps in flight. */
const BATCH = 32;

/**
 * One marking of the heap. An object is white with no bit set, grey with its first bit set and a place on the work
 * list, and black once scanned, with all its bits set. Marking also repairs every redirected reference that it meets,
 * so forwarders and aliases are never marked, and die.
 */
export class Marker {
  private readonly words: Int32Array;
  private readonly bits: Int32Array;
  private readonly collector: Collector;
  /** The work list borrows the offset table, idle until marking ends, and outgrows it only for unusual graphs. */
  private grey: Int32Array;
  private greyCount = 0;
  private readonly batch = new Int32Array(BATCH);
  private readonly headers = new Int32Array(BATCH);
  private readonly weakObjects: Address[] = [];
  private readonly waiting: WaitingRoom;

  constructor(
    private readonly space: Space,
    live: LiveMap,
  ) {
    this.words = space.words;
    this.collector = space.collector;
    this.bits = live.bits;
    this.grey = live.offsets;
    this.waiting = new WaitingRoom(space.words);
  }

  markFromRoots(pins: readonly Address[]): void {
    const { space } = this;
    for (const set of space.rootSets) {
      for (let index = 0; index < set.size; index++) {
        const word = space.loadRoot(set, index);
        if (!isReference(word)) continue;
        space.onStep?.({ type: 'visit', place: { holder: set.name, index }, word });
        this.shade(this.collector.addressOf(word), undefined);
      }
    }
    for (const address of pins) this.shade(address, undefined);
    this.drain();
  }

  /** Sets to `NIL` each weak slot whose object is white, and both slots of each ephemeron whose key is. */
  clearWeakSlots(): void {
    for (const address of this.weakObjects) {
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

  /**
   * Marking waits on memory. Reading a batch of headers in one tight loop overlaps their cache misses, and the slots
   * mostly arrive in the same cache lines.
   */
  private drain(): void {
    const { words, batch, headers, bits } = this;
    while (this.greyCount > 0) {
      const count = Math.min(BATCH, this.greyCount);
      this.greyCount -= count;
      for (let index = 0; index < count; index++) {
        batch[index] = this.grey[this.greyCount + index];
        headers[index] = words[batch[index]];
      }
      for (let index = 0; index < count; index++) {
        const address = batch[index] as Address;
        if (isPlain(headers[index])) {
          const length = shortLengthOf(headers[index]);
          setBits(bits, address, HEADER_WORDS + length);
          this.scanSlots(address, address + HEADER_WORDS, length);
        } else {
          this.scanUnusual(address);
        }
        this.space.onStep?.({ type: 'scan', address });
      }
      this.space.work.objectsMarked += count;
    }
  }

  private scanSlots(address: Address, body: number, length: number): void {
    for (let position = body; position < body + length; position++) {
      const word = this.space.loadSlot(address, position);
      if (isReference(word)) this.shade(this.collector.addressOf(word), address);
    }
  }

  private scanUnusual(address: Address): void {
    const { words } = this;
    while (isFlagged(words[address])) this.scanValue(this.waiting.release(address));
    setBits(this.bits, address, sizeOf(words, address));
    if (isWeak(words[address])) {
      this.weakObjects.push(address);
      if (this.space.classAt(address).kind === 'ephemeron') this.scanEphemeron(address);
    } else if (hasSlots(words[address])) {
      this.scanSlots(address, bodyOf(words, address), lengthOf(words, address));
    }
  }

  private scanEphemeron(ephemeron: Address): void {
    const key = this.load(ephemeron, KEY);
    this.space.work.ephemeronChecks++;
    if (this.isWhite(key)) this.waiting.wait(ephemeron, this.collector.addressOf(key as Reference));
    else this.scanValue(ephemeron);
  }

  private scanValue(ephemeron: Address): void {
    const value = this.load(ephemeron, VALUE);
    if (isReference(value)) this.shade(this.collector.addressOf(value), ephemeron);
  }

  private shade(address: Address, from: Address | undefined): void {
    if (testBit(this.bits, address)) return;
    setBit(this.bits, address);
    if (this.greyCount === this.grey.length) this.growWorkList();
    this.grey[this.greyCount++] = address;
    this.space.onStep?.({ type: 'mark', address, from });
  }

  private growWorkList(): void {
    const grey = new Int32Array(2 * this.grey.length);
    grey.set(this.grey);
    this.grey = grey;
  }

  private isWhite(word: Word): boolean {
    return isReference(word) && !testBit(this.bits, this.collector.addressOf(word));
  }

  private load(address: Address, slot: number): Word {
    return this.space.loadSlot(address, bodyOf(this.words, address) + slot);
  }

  private clear(address: Address, slot: number): void {
    this.words[bodyOf(this.words, address) + slot] = NIL_WORD;
    this.space.onStep?.({ type: 'clear', place: { holder: address, index: slot } });
  }
}
