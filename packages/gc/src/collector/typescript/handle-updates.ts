// What a collection does to the handle table. `Kernels` says what the first two functions return.
import { type Address, layout, type Space } from '@swapheap/heap';
import type { UpdatedHandles } from '../kernels.js';
import type { LiveMap } from '../live-map.js';

const { addressIn, entryPosition, isObjectEntry, isVacantEntry, vacantEntry, withAddress } = layout.handleTable;

export function handlesToKeep(space: Space, live: LiveMap): number {
  let size = space.tableWords;
  while (size > 0 && !isLiveEntry(live, space.words[entryPosition(space.tableEnd, size - 1)]))
    announceDeath(space, --size);
  return size;
}

export function updateHandles(
  space: Space,
  live: LiveMap,
  low: number,
  high: number,
  restOfList: number,
): UpdatedHandles {
  const { words, tableEnd } = space;
  const updated = { vacant: 0, firstVacant: restOfList, survivorsEnd: 0 };
  for (let handle = high - 1; handle >= low; handle--) {
    const position = entryPosition(tableEnd, handle);
    if (addressIn(words[position]) < live.boundary) continue;
    if (isLiveEntry(live, words[position])) {
      relocateEntry(space, live, handle);
      updated.survivorsEnd ||= handle + 1;
    } else {
      announceDeath(space, handle);
      words[position] = vacantEntry(updated.firstVacant);
      updated.firstVacant = handle;
      updated.vacant++;
    }
  }
  return updated;
}

export function isLiveEntry(live: LiveMap, entry: number): boolean {
  return !isVacantEntry(entry) && live.isLive(addressIn(entry) as Address);
}

export function relocateEntry({ words, tableEnd, onStep }: Space, live: LiveMap, handle: number): void {
  const entry = words[entryPosition(tableEnd, handle)];
  const address = live.newAddressOf(addressIn(entry) as Address);
  words[entryPosition(tableEnd, handle)] = withAddress(entry, address);
  if (isObjectEntry(entry) && address !== entry) onStep?.({ type: 'handle', handle, address });
}

function announceDeath({ words, tableEnd, onStep }: Space, handle: number): void {
  if (!isVacantEntry(words[entryPosition(tableEnd, handle)])) onStep?.({ type: 'handle', handle, address: undefined });
}
