import { type Address, layout, type Space } from '@swapheap/heap';
import { blockOf, startOfBlock } from '../../collector/bitmap.js';
import { firstBlockFor, type LiveMap, WORDS_PER_OBJECT_START } from '../../collector/live-map.js';

const { countAtOrBefore, sizeOf } = layout;

/**
 * Finds the object that contains a word. It parses the arena only as far as it must, and notes for each block the
 * object that covers the block's first word, so that nothing is parsed twice.
 *
 * Parsing the whole heap is not worth it for a few look-ups. So the first look-ups after a collection take a shortcut:
 * they walk from the nearest object start that the collection noted. Parsing begins once the shortcuts are used up.
 */
export class ObjectFinder {
  /** No word below this address is ever looked up. */
  private start = 0 as Address;
  private objectStarts: readonly Address[] = [];
  private parsedTo = 0 as Address;
  private shortcutsLeft = 0;

  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
  ) {}

  /** Call this when objects have moved, or may have appeared below those already parsed. */
  forget(start: Address, objectStarts: readonly Address[], shortcuts: number): void {
    this.start = start;
    this.objectStarts = objectStarts;
    this.parsedTo = start;
    this.shortcutsLeft = shortcuts;
  }

  /** Call this after young collections, which overwrite `coveringObjects` from the lowest of their boundaries up. */
  forgetYoung(boundary: Address): void {
    const block = firstBlockFor(boundary) - 1;
    if (this.parsedTo > startOfBlock(block))
      this.parsedTo = (block < 0 ? 0 : this.live.coveringObjects[block]) as Address;
    this.shortcutsLeft = Math.max(this.shortcutsLeft, this.objectStarts.length >> 2);
  }

  /** Returns undefined for a word in a hole. While there are holes, look positions up in ascending order. */
  containing(position: number): Address | undefined {
    const { words, holeBounds } = this.space;
    const bounds = countAtOrBefore(holeBounds, position);
    if (bounds % 2 === 1) return undefined;
    const floor = Math.max(this.start, bounds === 0 ? 0 : holeBounds[bounds - 1]) as Address;
    let address = Math.max(floor, this.startBefore(position, floor)) as Address;
    for (let end = address + sizeOf(words, address); end <= position; end += sizeOf(words, address)) {
      address = end as Address;
    }
    return address;
  }

  private startBefore(position: number, floor: Address): number {
    if (this.parsedTo <= position) {
      const { objectStarts } = this;
      const known = this.shortcutsLeft > 0 ? objectStarts[countAtOrBefore(objectStarts, position) - 1] : undefined;
      if (known !== undefined && position - known < 2 * WORDS_PER_OBJECT_START) {
        this.shortcutsLeft--;
        return known;
      }
      this.parse(this.parsedTo < floor ? floor : this.parsedTo, position);
    }
    return startOfBlock(blockOf(position)) < floor ? floor : this.live.coveringObjects[blockOf(position)];
  }

  private parse(from: Address, through: number): void {
    const { words } = this.space;
    const { coveringObjects } = this.live;
    let address = from;
    let block = blockOf(from - 1) + 1;
    while (address <= through) {
      const end = address + sizeOf(words, address);
      while (startOfBlock(block) < end) coveringObjects[block++] = address;
      address = end as Address;
    }
    this.parsedTo = address;
  }
}
