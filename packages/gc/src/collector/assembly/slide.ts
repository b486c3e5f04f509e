// Compaction: planning, sliding, and updating the handle table.
import {
  blockIn,
  boundary,
  bytesTo,
  endOfRun,
  isLive,
  isPlain,
  isReference,
  liveBits,
  nextLive,
  objectsInRun,
  offsets,
  plainSizeOf,
  sizeOf,
  wordAt,
} from './memory';

/** Returns the new address for an address in a block that holds a pin. */
declare function newAddressNearPin(address: i32): i32;

/** For fewer words than this, a loop is faster than `memory.copy`. */
const LEAST_BULK_WORDS = 32;

/** Further results, which the TypeScript side reads after a call. It resets the first two, which are running totals. */
export let objectsMoved = 0;
export let wordsMoved = 0;
export let vacantHandles = 0;
export let firstVacantHandle = 0;
export let survivorsEnd = 0;

/** Notes where the first live word of each of these blocks is going. */
export function planBlocks(start: i32, end: i32, firstFree: i32): void {
  let free = firstFree;
  for (let block = start; block < end; block++) {
    store<i32>(offsets + bytesTo(block), free);
    free += popcnt(load<i32>(liveBits + bytesTo(block)));
  }
}

function newAddressOf(address: i32): i32 {
  const offset = load<i32>(blockIn(offsets, address));
  if (offset < 0) return newAddressNearPin(address);
  return offset + popcnt(load<i32>(blockIn(liveBits, address)) & ~(-1 << address));
}

function relocated(word: i32): i32 {
  const address = word >> TAG_BITS;
  return isReference(word) && address >= boundary ? (newAddressOf(address) << TAG_BITS) | REFERENCE_TAG : word;
}

function copy(from: i32, to: i32, size: i32): void {
  if (size >= LEAST_BULK_WORDS) memory.copy(bytesTo(to), bytesTo(from), bytesTo(size));
  else for (let offset = 0; offset < size; offset++) store<i32>(bytesTo(to + offset), wordAt(from + offset));
}

/** Moves the live objects between `start` and `end` down to `start`, and returns where they then end. */
export function slide(start: i32, end: i32): i32 {
  let to = start;
  for (let address = nextLive(start, end); address < end; ) {
    const size = endOfRun(address, end, 0) - address;
    if (to < address) {
      copy(address, to, size);
      objectsMoved += objectsInRun;
      wordsMoved += size;
    }
    to += size;
    address = nextLive(address + size, end);
  }
  return to;
}

/** Like `slide`, where references are addresses, and so must be rewritten on the way. */
export function slideAndRewrite(start: i32, end: i32): i32 {
  let to = start;
  let objects = 0;
  let words = 0;
  for (let address = nextLive(start, end); address < end; ) {
    const header = wordAt(address);
    const size = isPlain(header) ? plainSizeOf(header) : sizeOf(address, header);
    if (header < 0) {
      if (to < address) copy(address, to, size);
    } else {
      store<i64>(bytesTo(to), load<i64>(bytesTo(address)));
      for (let offset = HEADER_WORDS; offset < size; offset++)
        store<i32>(bytesTo(to + offset), relocated(wordAt(address + offset)));
    }
    objects += i32(to < address);
    words += select(size, 0, to < address);
    to += size;
    address = nextLive(address + size, end);
  }
  objectsMoved += objects;
  wordsMoved += words;
  return to;
}

/** Rewrites the slots of the objects below `denseEnd`, which are all alive and stay where they are. */
export function rewriteDensePrefix(denseEnd: i32): void {
  const firstMoving = denseEnd << TAG_BITS;
  for (let start = boundary; start < denseEnd; ) {
    const end = endOfRun(start, denseEnd, RAW);
    for (let position = start; position < end; position++) {
      const word = wordAt(position);
      if (i32(word >= firstMoving) & i32(isReference(word))) store<i32>(bytesTo(position), relocated(word));
    }
    start = end > start ? end : start + sizeOf(start, wordAt(start));
  }
}

/** How many entries of the handle table are tested at once. */
const GROUP = 8;

/** Whether the group of entries at this position names only old objects. */
function areOld(position: usize): bool {
  const greatest = i32x4.max_u(v128.load(position), v128.load(position, 16));
  return i32x4.all_true(i32x4.lt_u(greatest, i32x4.splat(boundary)));
}

/** Whether the group names only dead objects that lie close together, as objects made one after another do. */
function areDead(position: usize): bool {
  const first = min(load<i32>(position), load<i32>(position, 4 * (GROUP - 1))) & ~31;
  const base = i32x4.splat(first);
  const furthest = i32x4.max_u(i32x4.sub(v128.load(position), base), i32x4.sub(v128.load(position, 16), base));
  if (first < boundary || !i32x4.all_true(i32x4.lt_u(furthest, i32x4.splat(128)))) return false;
  return !v128.any_true(v128.load(blockIn(liveBits, first)));
}

/** As in typescript/handle-updates.ts. */
export function updateHandles(tableEnd: i32, low: i32, high: i32, restOfList: i32): void {
  let vacant = 0;
  let firstVacant = restOfList;
  survivorsEnd = 0;
  for (let end = high; end > low; end -= GROUP) {
    const group = bytesTo(entryPosition(tableEnd, end - 1));
    if (end - GROUP >= low) {
      if (areOld(group)) continue;
      if (areDead(group)) {
        // Each entry is linked to the next handle, whose entry lies one word lower.
        const links = i32x4.splat(vacantEntry(end));
        v128.store(group, i32x4.add(links, i32x4(0, 1, 2, 3)));
        v128.store(group, i32x4.add(links, i32x4(4, 5, 6, 7)), 16);
        store<i32>(group, vacantEntry(firstVacant));
        firstVacant = end - GROUP;
        vacant += GROUP;
        continue;
      }
    }
    for (let handle = end - 1, stop = max(low, end - GROUP); handle >= stop; handle--) {
      const position = bytesTo(entryPosition(tableEnd, handle));
      const entry = load<i32>(position);
      const place = addressIn(entry);
      if (place < boundary) continue;
      if (!isVacantEntry(entry) && isLive(place)) {
        store<i32>(position, withAddress(entry, newAddressOf(place)));
        survivorsEnd = max(survivorsEnd, handle + 1);
      } else {
        store<i32>(position, vacantEntry(firstVacant));
        firstVacant = handle;
        vacant++;
      }
    }
  }
  vacantHandles = vacant;
  firstVacantHandle = firstVacant;
}

/** As in typescript/handle-updates.ts. */
export function handlesToKeep(tableEnd: i32, tableWords: i32): i32 {
  let size = tableWords;
  while (size > 0) {
    if (size >= GROUP && areDead(bytesTo(entryPosition(tableEnd, size - 1)))) {
      size -= GROUP;
      continue;
    }
    const entry = wordAt(entryPosition(tableEnd, size - 1));
    const place = addressIn(entry);
    if (place < boundary || (!isVacantEntry(entry) && isLive(place))) break;
    size--;
  }
  return size;
}
