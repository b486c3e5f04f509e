import type { Address, Space } from '@swapheap/heap';
import type { Kernels } from '../../collector/kernels.js';
import type { LiveMap } from '../../collector/live-map.js';
import type { Relocation } from '../../collector/mark-compact.js';

/** An index into the handle table. */
export type Handle = number & { readonly __handle: true };

const END_OF_LIST = 0x4000_0000;
/** Above every address. */
const VACANT_BIAS = 0x2000_0000;

/** The address that an entry names, whether of an object or of a husk; `VACANT_BIAS` or more if it is vacant. */
const placeOf = (entry: number): Address => (entry ^ (entry >> 31)) as Address;

/** What updating a range of entries found. */
interface Updated {
  readonly vacant: number;
  readonly firstVacant: number;
  /** The entries of the survivors all lie between these. */
  readonly lowestSurvivor: number;
  readonly survivorsEnd: number;
}

/**
 * The object table. It grows down from the far end of the arena as objects grow up, so the two share one budget
 * and neither needs slack of its own. An entry is one of:
 *
 * - an address, for an object;
 * - the complement of a husk's address, for an alias;
 * - the complement of `VACANT_BIAS` plus the next vacant handle, for a vacant one. Nothing refers to those.
 */
export class HandleTable implements Relocation {
  readonly hasStandardRedirects: boolean = true;
  private firstVacant = END_OF_LIST;
  /**
   * Handles are given out in ascending order, so those of young objects lie from `youngStart` up to `youngEnd` or the
   * first vacant one, whichever is higher. The exceptions are remembered.
   */
  private youngStart = 0;
  private youngEnd = 0;

  constructor(private readonly space: Space) {}

  positionOf(handle: Handle): number {
    return this.space.tableEnd + ~handle;
  }

  get(handle: Handle): number {
    const { words, tableEnd } = this.space;
    return words[tableEnd + ~handle];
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
    this.firstVacant = ~words[tableEnd + ~handle] - VACANT_BIAS;
    words[tableEnd + ~handle] = address;
    return handle as Handle;
  }

  /**
   * Points live entries at their new addresses, and vacates the rest, aliases included. The vacant list ends up in
   * ascending order and the vacant end is given back, so the table shrinks as objects die.
   */
  update(space: Space, live: LiveMap, kernels: Kernels | undefined): void {
    const { tableWords, tableEnd } = space;
    const isFull = live.boundary === 0;
    const low = isFull ? 0 : this.youngStart;
    let high = isFull ? tableWords : Math.min(tableWords, Math.max(this.youngEnd, this.firstVacant));
    this.updateRemembered(live, low, high);
    let [restOfList, vacantAbove] = high === tableWords ? [END_OF_LIST, 0] : [this.firstVacant, space.vacantTableWords];
    for (; restOfList < high; vacantAbove--) restOfList = placeOf(this.get(restOfList as Handle)) - VACANT_BIAS;
    if (high === tableWords) {
      high = kernels?.handlesToKeep(tableEnd, tableWords, VACANT_BIAS) ?? this.sizeWithoutDeadEnd(live);
      space.tableWords = high;
    }
    kernels?.updateHandles(tableEnd, low, high, restOfList, VACANT_BIAS);
    const updated = kernels === undefined ? this.updateRange(live, low, high, restOfList) : resultsOf(kernels);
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

  /** Those outside the range. They were roots, so they are alive. */
  private updateRemembered(live: LiveMap, low: number, high: number): void {
    const { generations, tableEnd, tableWords } = this.space;
    let position = generations.nextRemembered(tableEnd - tableWords);
    for (; position >= 0 && position < tableEnd; position = generations.nextRemembered(position + 1)) {
      const handle = (tableEnd + ~position) as Handle;
      if ((handle < low || handle >= high) && this.isLive(live, handle)) this.relocate(live, handle);
    }
  }

  private sizeWithoutDeadEnd(live: LiveMap): number {
    let size = this.space.tableWords;
    for (; size > 0 && !this.isLive(live, (size - 1) as Handle); size--) this.announceDeath((size - 1) as Handle);
    return size;
  }

  private updateRange(live: LiveMap, low: number, high: number, restOfList: number): Updated {
    const updated = { vacant: 0, firstVacant: restOfList, lowestSurvivor: high, survivorsEnd: 0 };
    for (let handle = (high - 1) as Handle; handle >= low; handle--) {
      if (placeOf(this.get(handle)) < live.boundary) continue;
      if (this.isLive(live, handle)) {
        this.relocate(live, handle);
        updated.lowestSurvivor = handle;
        updated.survivorsEnd ||= handle + 1;
      } else {
        this.announceDeath(handle);
        this.set(handle, ~(updated.firstVacant + VACANT_BIAS));
        updated.firstVacant = handle;
        updated.vacant++;
      }
    }
    return updated;
  }

  private isLive(live: LiveMap, handle: Handle): boolean {
    const place = placeOf(this.get(handle));
    return place < VACANT_BIAS && live.isLive(place);
  }

  private relocate(live: LiveMap, handle: Handle): void {
    const entry = this.get(handle);
    const address = live.newAddressOf(placeOf(entry));
    this.set(handle, entry < 0 ? ~address : address);
    if (entry >= 0 && address !== entry) this.space.onStep?.({ type: 'handle', handle, address });
  }

  private announceDeath(handle: Handle): void {
    if (placeOf(this.get(handle)) < VACANT_BIAS) this.space.onStep?.({ type: 'handle', handle, address: undefined });
  }
}

function resultsOf({ vacantHandles, firstVacantHandle, lowestSurvivor, survivorsEnd }: Kernels): Updated {
  return {
    vacant: vacantHandles.value,
    firstVacant: firstVacantHandle.value,
    lowestSurvivor: lowestSurvivor.value,
    survivorsEnd: survivorsEnd.value,
  };
}
