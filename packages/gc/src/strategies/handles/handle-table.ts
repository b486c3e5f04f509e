import type { Address, Space } from '@swapheap/heap';
import { testBit } from '../../collector/bitmap.js';
import type { LiveMap } from '../../collector/live-map.js';
import type { Relocation } from '../../collector/mark-compact.js';

/** An index into the handle table. */
export type Handle = number & { readonly __handle: true };

const END_OF_LIST = 0x4000_0000;

/**
 * The object table. It grows down from the far end of the arena as objects grow up, so the two share one budget
 * and neither needs slack of its own. An entry is one of:
 *
 * - an address, for an object;
 * - the complement of a husk's address, for an alias;
 * - the complement of the next vacant handle, for a vacant one. Nothing refers to those.
 */
export class HandleTable implements Relocation {
  private firstVacant = END_OF_LIST;

  constructor(private readonly space: Space) {}

  get(handle: Handle): number {
    return this.space.words[this.space.tableEnd + ~handle];
  }

  set(handle: Handle, entry: number): void {
    this.space.words[this.space.tableEnd + ~handle] = entry;
  }

  /** The space's accessors are calls, so the one that counts the entry comes where a stack overflow in it does no harm. */
  add(address: Address): Handle {
    const { space } = this;
    const { words, tableEnd } = space;
    const handle = this.firstVacant;
    if (handle === END_OF_LIST) {
      const added = space.tableWords;
      words[tableEnd + ~added] = address;
      space.tableWords = added + 1;
      return added as Handle;
    }
    space.vacantTableWords--;
    this.firstVacant = ~words[tableEnd + ~handle];
    words[tableEnd + ~handle] = address;
    return handle as Handle;
  }

  /**
   * Points live entries at their new addresses, and vacates the rest, aliases included. The vacant list ends up in
   * ascending order and the vacant end is given back, so the table shrinks as old objects die.
   */
  update(space: Space, live: LiveMap): void {
    const wasVacant = space.onStep === undefined ? undefined : this.vacantHandles();
    const { words, tableEnd, onStep } = space;
    const { bits } = live;
    const gapEnd = live.nextLive(live.denseEnd, space.top);
    let size = 0;
    let vacant = 0;
    let firstVacant = END_OF_LIST;
    for (let handle = (space.tableWords - 1) as Handle; handle >= 0; handle--) {
      const entry = words[tableEnd + ~handle] as Address;
      if (entry >= 0 && testBit(bits, entry)) {
        if (size === 0) size = handle + 1;
        const address = live.newAddressOf(entry);
        if (address === entry) continue;
        words[tableEnd + ~handle] = address;
        onStep?.({ type: 'handle', handle, address });
        continue;
      }
      if (wasVacant?.has(handle) === false) onStep?.({ type: 'handle', handle, address: undefined });
      if (size === 0) continue;
      words[tableEnd + ~handle] = ~firstVacant;
      const last = onStep === undefined ? this.vacateRun(handle, live.denseEnd, gapEnd) : handle;
      vacant += handle - last + 1;
      firstVacant = last;
      handle = last;
    }
    this.firstVacant = firstVacant;
    space.tableWords = size;
    space.vacantTableWords = vacant;
  }

  /**
   * Just after `update`, moves the entries at the end into the vacant ones, so that the table is as small as it can be.
   * `renumber` must then rewrite the references to the moved handles.
   */
  pack(renumber: (newHandleOf: (handle: Handle) => Handle) => void): void {
    const { space } = this;
    const size = space.tableWords - space.vacantTableWords;
    for (let handle = size as Handle; handle < space.tableWords; handle++) {
      const address = this.get(handle) as Address;
      if (address < 0) continue;
      const lower = this.add(address);
      this.set(handle, lower);
      space.onStep?.({ type: 'swap-handles', handle, other: lower });
    }
    renumber((handle) => (handle < size ? handle : (this.get(handle) as Handle)));
    this.firstVacant = END_OF_LIST;
    space.tableWords = size;
    space.vacantTableWords = 0;
  }

  /**
   * Vacates the entries below a vacant one for as long as they point into a stretch known to be dead, and returns the
   * last. Most objects die young and side by side, so this tight loop sees most entries, and needs no bitmap.
   */
  private vacateRun(vacant: Handle, deadStart: number, deadEnd: number): Handle {
    const { words, tableEnd } = this.space;
    let last = vacant | 0;
    for (; last > 0; last = (last - 1) | 0) {
      const position = (tableEnd - last) | 0;
      const entry = words[position];
      if (entry < deadStart || entry >= deadEnd) break;
      words[position] = ~last;
    }
    return last as Handle;
  }

  private vacantHandles(): Set<number> {
    const vacant = new Set<number>();
    for (let handle = this.firstVacant; handle !== END_OF_LIST; handle = ~this.get(handle as Handle))
      vacant.add(handle);
    return vacant;
  }
}
