import { type Address, layout, type Space } from '@swapheap/heap';
import type { Kernels } from '../../collector/kernels.js';
import type { LiveMap } from '../../collector/live-map.js';
import { isLiveEntry, relocateEntry } from '../../collector/typescript/handle-updates.js';

const { entryPosition, handleAt, isObjectEntry, nextVacantIn } = layout.handleTable;

/** An index into the handle table. */
export type Handle = number & { readonly __handle: true };

const END_OF_LIST = 0x4000_0000;

/**
 * Gives out handles and takes them back. The table grows down from the far end of the arena as objects grow up, so the two
 * share one budget and neither needs slack of its own. The heap's `bits/handle-table.ts` says what an entry holds.
 */
export class HandleTable {
  private firstVacant = END_OF_LIST;
  /**
   * Handles are given out in ascending order, so those of young objects lie from `youngStart` up to `youngEnd` or the
   * first vacant one, whichever is higher. The exceptions are remembered.
   */
  private youngStart = 0;
  private youngEnd = 0;

  constructor(private readonly space: Space) {}

  positionOf(handle: Handle): number {
    return entryPosition(this.space.tableEnd, handle);
  }

  get(handle: Handle): number {
    const { words, tableEnd } = this.space;
    return words[entryPosition(tableEnd, handle)];
  }

  set(handle: Handle, entry: number): void {
    this.space.words[entryPosition(this.space.tableEnd, handle)] = entry;
  }

  /** The space's accessors are calls, which may overflow the stack, so each comes before the store that it accounts for. */
  add(address: Address): Handle {
    const { space } = this;
    const { words, tableEnd } = space;
    const isNew = this.firstVacant === END_OF_LIST;
    const handle = isNew ? space.tableWords : this.firstVacant;
    const position = entryPosition(tableEnd, handle);
    if (isNew) {
      space.tableWords = handle + 1;
    } else {
      const next = nextVacantIn(words[position]);
      space.vacantTableWords--;
      this.firstVacant = next;
    }
    words[position] = address;
    return handle as Handle;
  }

  /**
   * Points live entries at their new addresses, and vacates the rest, aliases included. The vacant list ends up in
   * ascending order and the vacant end is given back, so the table shrinks as objects die.
   */
  update(live: LiveMap, kernels: Kernels): void {
    const { space } = this;
    const { tableWords } = space;
    const isFull = live.boundary === 0;
    const low = isFull ? 0 : this.youngStart;
    let high = isFull ? tableWords : Math.min(tableWords, Math.max(this.youngEnd, this.firstVacant));
    this.updateRemembered(live, low, high);
    let [restOfList, vacantAbove] = high === tableWords ? [END_OF_LIST, 0] : [this.firstVacant, space.vacantTableWords];
    for (; restOfList < high; vacantAbove--) restOfList = nextVacantIn(this.get(restOfList as Handle));
    if (high === tableWords) {
      high = kernels.handlesToKeep();
      space.tableWords = high;
    }
    const updated = kernels.updateHandles(low, high, restOfList);
    space.vacantTableWords = vacantAbove + updated.vacant;
    this.firstVacant = updated.firstVacant;
    this.youngStart = Math.min(updated.firstVacant, updated.lowestSurvivor);
    this.youngEnd = updated.survivorsEnd;
  }

  /** Once every object is old. */
  forgetYoung(): void {
    this.youngStart = Math.min(this.firstVacant, this.space.tableWords);
    this.youngEnd = 0;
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
      if (!isObjectEntry(address)) continue;
      const lower = this.add(address);
      this.set(handle, lower);
      space.onStep?.({ type: 'swap-handles', handle, other: lower });
    }
    renumber((handle) => (handle < size ? handle : (this.get(handle) as Handle)));
    this.firstVacant = END_OF_LIST;
    space.tableWords = size;
    space.vacantTableWords = 0;
  }

  /** Those outside the range. They were roots, so they are alive. */
  private updateRemembered(live: LiveMap, low: number, high: number): void {
    const { generations, tableEnd, tableWords } = this.space;
    let position = generations.nextRemembered(tableEnd - tableWords);
    for (; position >= 0 && position < tableEnd; position = generations.nextRemembered(position + 1)) {
      const handle = handleAt(tableEnd, position) as Handle;
      if ((handle < low || handle >= high) && isLiveEntry(live, this.get(handle)))
        relocateEntry(this.space, live, handle);
    }
  }
}
