import { type Address, type Extent, layout, type Space, type Word } from '@swapheap/heap';
import { copyWords } from './copy-words.js';
import type { LiveMap } from './live-map.js';

const { HEADER_WORDS, bodyOf, hasSlots, indexOf, isPlain, isReference, referenceTo, shortLengthOf, sizeOf } = layout;

/** The compaction pass: slides each live object down to its new address, in order, and in place. */
export class Slider {
  private readonly words: Int32Array;

  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
    /** Whether references are addresses, which the same pass must then rewrite. */
    private readonly rewrites: boolean,
  ) {
    this.words = space.words;
  }

  slide(pins: readonly Address[]): void {
    const { space, live } = this;
    const { top } = space;
    const holes: Extent[] = [];
    space.liftTable();
    let free = 0 as Address;
    let pin = 0;
    let runEnd = 0;
    // The dense prefix stays put, and needs a visit only if it may point at something that moves.
    const skipsPrefix = !this.rewrites || live.nextLive(live.denseEnd, top) === top;
    if (skipsPrefix) free = live.denseEnd as Address;
    for (let start = live.nextLive(free, top); start < top; ) {
      while (pin < pins.length && pins[pin] < start) pin++;
      if (pin < pins.length && pins[pin] === start) {
        if (free < start) holes.push({ start: free, end: start as Address });
        free = pins[pin++];
      }
      if (runEnd <= start) runEnd = live.nextDead(start);
      const end = Math.min(runEnd, pin < pins.length ? pins[pin] : top);
      this.slideRun(start as Address, end, free);
      free = (free + end - start) as Address;
      start = live.nextLive(end, top);
    }
    space.reclaim(free, holes);
  }

  /** Moves a run of adjacent live objects. */
  private slideRun(start: Address, end: number, destination: Address): void {
    const { words, space } = this;
    const distance = start - destination;
    let objects = 0;
    for (let address = start; address < end; objects++) {
      const header = words[address];
      const size = isPlain(header) ? HEADER_WORDS + shortLengthOf(header) : sizeOf(words, address);
      if (this.rewrites && hasSlots(header)) this.rewriteSlots(address, address + size);
      if (distance > 0) {
        copyWords(words, address, address - distance, size);
        space.onStep?.({ type: 'move', address, to: (address - distance) as Address });
      }
      address = (address + size) as Address;
    }
    if (distance > 0) space.work.objectsMoved += objects;
  }

  private rewriteSlots(address: Address, end: number): void {
    const { words, live } = this;
    for (let position = address + HEADER_WORDS; position < end; position++) {
      const stored = words[position];
      if (!isReference(stored)) continue;
      const word: Word = referenceTo(live.newAddressOf(indexOf(stored) as Address));
      if (word === stored) continue;
      words[position] = word;
      this.space.onStep?.({
        type: 'rewrite',
        place: { holder: address, index: position - bodyOf(words, address) },
        word,
      });
    }
  }
}
