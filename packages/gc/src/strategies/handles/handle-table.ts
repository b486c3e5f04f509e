import type { Address, Space } from '@swapheap/heap';
import type { Kernels } from '../../collector/kernels.js';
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
  readonly hasStandardRedirects: boolean = true;
  private firstVacant = END_OF_LIST;

  constructor(private readonly space: Space) {}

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
    this.firstVacant = ~words[tableEnd + ~handle];
    words[tableEnd + ~handle] = address;
    return handle as Handle;
  }

  /**
   * Points live entries at their new addresses, and vacates the rest, aliases included. The vacant list ends up in
   * ascending order and the vacant end is given back, so the table shrinks as old objects die.
   */
  update(space: Space, live: LiveMap, kernels: Kernels | undefined): void {
    if (kernels !== undefined) {
      space.tableWords = kernels.updateHandles(space.tableEnd, space.tableWords, END_OF_LIST);
      space.vacantTableWords = kernels.vacantHandles.value;
      this.firstVacant = kernels.firstVacantHandle.value;
      return;
    }
    const { onStep } = space;
    const wasVacant = onStep === undefined ? undefined : this.vacantHandles();
    let size = 0;
    space.vacantTableWords = 0;
    this.firstVacant = END_OF_LIST;
    for (let handle = (space.tableWords - 1) as Handle; handle >= 0; handle--) {
      const entry = this.get(handle) as Address;
      if (entry >= 0 && live.isLive(entry)) {
        const address = live.newAddressOf(entry);
        size ||= handle + 1;
        this.set(handle, address);
        if (address !== entry) onStep?.({ type: 'handle', handle, address });
        continue;
      }
      if (wasVacant?.has(handle) === false) onStep?.({ type: 'handle', handle, address: undefined });
      if (size === 0) continue;
      this.set(handle, ~this.firstVacant);
      this.firstVacant = handle;
      space.vacantTableWords++;
    }
    space.tableWords = size;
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

  private vacantHandles(): Set<number> {
    const vacant = new Set<number>();
    for (let handle = this.firstVacant; handle !== END_OF_LIST; handle = ~this.get(handle as Handle))
      vacant.add(handle);
    return vacant;
  }
}
