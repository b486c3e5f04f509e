import { type Address, layout, type Reference, type Space } from '@swapheap/heap';
import { testBit } from './bitmap.js';
import type { LiveMap } from './live-map.js';

const {
  HEADER_WORDS,
  ID_OFFSET,
  copyWords,
  bodyOf,
  hasSlots,
  indexOf,
  isPlain,
  isReference,
  referenceTo,
  shortLengthOf,
  sizeOf,
} = layout;

/** The compaction pass: slides each live object down to its new address, in order, and in place. */
export class Slider {
  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
    /** Whether references are addresses, which the same pass must then rewrite: 0 or 1, which V8 tests faster. */
    private readonly rewrites: number,
  ) {}

  slide(pins: Int32Array): void {
    const { space, live } = this;
    const { top } = space;
    const holes: number[] = [];
    space.liftTable();
    // The dense prefix stays put, and needs a visit only if it may point at something that moves.
    let free = live.denseEnd as Address;
    if (this.rewrites && live.nextLive(free, top) < top) this.rewriteInPlace(0 as Address, free);
    let start = free;
    for (const pin of pins as Iterable<Address>) {
      if (pin < start) continue;
      free = this.slideRange(start, pin, free);
      if (free < pin) holes.push(free, pin);
      start = pin;
      free = pin;
    }
    space.reclaimBounds(this.slideRange(start, top, free), Int32Array.from(holes));
  }

  /** Moves the live objects between `start` and `end` down to `destination`, and returns where they then end. */
  private slideRange(start: Address, end: Address, destination: Address): Address {
    const { live, rewrites } = this;
    const { bits } = live;
    const { words, onStep, work } = this.space;
    let to = destination;
    let moved = 0;
    let wordsMoved = 0;
    for (let address = live.nextLive(start, end) as Address; address < end; ) {
      const header = words[address];
      let size = HEADER_WORDS + shortLengthOf(header);
      if (isPlain(header)) {
        words[to] = header;
        words[to + ID_OFFSET] = words[address + ID_OFFSET];
        for (let offset = HEADER_WORDS; offset < size; offset++) {
          const word = words[address + offset];
          words[to + offset] =
            rewrites && isReference(word) ? this.relocate(word, address, offset - HEADER_WORDS) : word;
        }
      } else {
        size = sizeOf(words, address);
        if (rewrites) this.rewriteInPlace(address, address + size);
        if (to < address) copyWords(words, address, to, size);
      }
      if (to < address) {
        moved++;
        wordsMoved += size;
        onStep?.({ type: 'move', address, to });
      }
      to = (to + size) as Address;
      const next = address + size;
      address = (testBit(bits, next) ? next : live.nextLive(next, end)) as Address;
    }
    work.objectsMoved += moved;
    work.wordsMoved += wordsMoved;
    return to;
  }

  /** Rewrites the slots of adjacent live objects, and leaves them where they are. */
  private rewriteInPlace(start: Address, end: number): void {
    const { words } = this.space;
    const firstMoving = referenceTo(this.live.denseEnd);
    for (let address = start; address < end; ) {
      const header = words[address];
      const next = address + (isPlain(header) ? HEADER_WORDS + shortLengthOf(header) : sizeOf(words, address));
      for (let position = hasSlots(header) ? address + HEADER_WORDS : next; position < next; position++) {
        const word = words[position];
        if (word >= firstMoving && isReference(word))
          words[position] = this.relocate(word, address, position - bodyOf(words, address));
      }
      address = next as Address;
    }
  }

  private relocate(stored: Reference, holder: Address, index: number): Reference {
    const word = referenceTo(this.live.newAddressOf(indexOf(stored) as Address));
    if (this.space.onStep !== undefined && word !== stored)
      this.space.onStep({ type: 'rewrite', place: { holder, index }, word });
    return word;
  }
}
