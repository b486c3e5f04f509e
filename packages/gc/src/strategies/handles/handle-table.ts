import { type Address, layout, type Space } from '@swapheap/heap';
import type { Kernels } from '../../collector/kernels.js';
import type { LiveMap } from '../../collector/live-map.js';
import { isLiveEntry, relocateEntry } from '../../collector/typescript/handle-updates.js';

const { entryPosition, handleAt, isObjectEntry, nextVacantIn } = layout.handleTable;

/** An index into the handle table. */
export type Handle = number & { readonly __handle: true };

const END_OF_LIST = 0x4000_0000;
/** A young collection goes through the table in blocks of this many entries, and skips those that are all old. */
const BLOCK = 256;

const blockOf = (handle: number): number => handle - (handle % BLOCK);

/**
 * Gives out handles and takes them back. The table grows down from the far end of the arena as objects grow up, so the two
 * share one budget and neither needs slack of its own. The heap's `bits/handle-table.ts` says what an entry holds.
 */
export class HandleTable {
  private firstVacant = END_OF_LIST;
  /**
   * Handles are given out in ascending order, so those of young objects lie below `youngEnd` or the first vacant one,
   * whichever is higher. The exceptions are remembered.
   */
  private youngEnd = 0;
  /** Where the blocks with a young or vacant entry start, highest first. Those from `tail` on are not listed. */
  private openBlocks: number[] = [];
  private tail = 0;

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

  /** Gives an object a handle. Even a setter of the space may overflow the stack, so the entry is written last. */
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
    if (live.boundary > 0) {
      this.updateYoung(live, kernels);
      return;
    }
    const { space } = this;
    space.tableWords = kernels.handlesToKeep();
    const { vacant, firstVacant } = kernels.updateHandles(0, space.tableWords, END_OF_LIST);
    space.vacantTableWords = vacant;
    this.firstVacant = firstVacant;
    // While no object is old, a young collection looks like a full one, so nothing is known yet of the survivors' age.
    [this.openBlocks, this.tail, this.youngEnd] = [[], 0, space.tableWords];
  }

  /** Call this when every object has become old. */
  forgetYoung(): void {
    const blocks: number[] = [];
    this.tail = blockOf(this.space.tableWords);
    for (let handle = this.firstVacant; handle < this.tail; handle = nextVacantIn(this.get(handle as Handle))) {
      if (blockOf(handle) !== blocks.at(-1)) blocks.push(blockOf(handle));
    }
    this.openBlocks = blocks.reverse();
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

  private updateYoung(live: LiveMap, kernels: Kernels): void {
    const { space, openBlocks } = this;
    const end = Math.min(space.tableWords, blockOf(Math.max(this.youngEnd, this.firstVacant) + BLOCK - 1));
    const blocks: number[] = [];
    while ((openBlocks.at(-1) ?? end) < end) blocks.push(openBlocks.pop() as number);
    for (; this.tail < end; this.tail += BLOCK) blocks.push(this.tail);
    this.updateRemembered(live, blocks);
    let { firstVacant } = this;
    let vacant = space.vacantTableWords;
    for (; firstVacant < end; vacant--) firstVacant = nextVacantIn(this.get(firstVacant as Handle));
    if (end === space.tableWords) space.tableWords = kernels.handlesToKeep();
    this.tail = Math.min(this.tail, blockOf(space.tableWords));
    this.youngEnd = 0;
    for (const low of blocks.reverse()) {
      if (low >= space.tableWords) continue;
      const updated = kernels.updateHandles(low, Math.min(low + BLOCK, space.tableWords), firstVacant);
      if (low < this.tail && updated.vacant + updated.survivorsEnd > 0) openBlocks.push(low);
      this.youngEnd ||= updated.survivorsEnd;
      vacant += updated.vacant;
      firstVacant = updated.firstVacant;
    }
    space.vacantTableWords = vacant;
    this.firstVacant = firstVacant;
  }

  /** Updates the remembered entries outside `blocks`, which is in ascending order. Marking kept their objects. */
  private updateRemembered(live: LiveMap, blocks: readonly number[]): void {
    const { generations, tableEnd, tableWords } = this.space;
    let position = generations.nextRemembered(tableEnd - tableWords);
    for (
      let at = blocks.length - 1;
      position >= 0 && position < tableEnd;
      position = generations.nextRemembered(position + 1)
    ) {
      const handle = handleAt(tableEnd, position) as Handle;
      while (blocks[at] > handle) at--;
      if (blocks[at] !== blockOf(handle) && isLiveEntry(live, this.get(handle)))
        relocateEntry(this.space, live, handle);
    }
  }
}
