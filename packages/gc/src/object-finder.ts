import { type Address, layout, type Space } from '@swapheap/heap';
import { blockOf, startOfBlock } from './bitmap.js';
import type { LiveMap } from './live-map.js';

const { sizeOf } = layout;

/**
 * Finds the object that contains a word. It notes, for each block, the object that covers the block's first word: in
 * the offset table, which is idle between collections. Objects are parsed on demand, and once.
 */
export class ObjectFinder {
  private parsedTo = 0 as Address;

  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
  ) {}

  /** Call this when objects have moved, or may have appeared below those already parsed. */
  forget(): void {
    this.parsedTo = 0 as Address;
  }

  /** `floor` is the start of the extent that `position` is in. Ask about extents in order. */
  containing(position: number, floor: Address): Address {
    const { words } = this.space;
    if (this.parsedTo <= position) this.parse(this.parsedTo < floor ? floor : this.parsedTo, position);
    const block = blockOf(position);
    let address = (startOfBlock(block) < floor ? floor : this.live.offsets[block]) as Address;
    for (let end = address + sizeOf(words, address); end <= position; end += sizeOf(words, address)) {
      address = end as Address;
    }
    return address;
  }

  private parse(from: Address, through: number): void {
    const { words } = this.space;
    const { offsets } = this.live;
    let address = from;
    let block = blockOf(from - 1) + 1;
    while (address <= through) {
      const end = address + sizeOf(words, address);
      while (startOfBlock(block) < end) offsets[block++] = address;
      address = end as Address;
    }
    this.parsedTo = address;
  }
}
