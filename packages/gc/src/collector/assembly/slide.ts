// Compaction: planning, sliding, and updating the handle table.
import {
  blockIn,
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

/** For an address in a block that holds a pin. */
declare function newAddressNearPin(address: i32): i32;

/** Below this, a loop beats the call to `memory.copy`. */
const LEAST_BULK_WORDS = 32;

/** What the last call did, besides what it returned. */
export let objectsMoved = 0;
export let wordsMoved = 0;
export let vacantHandles = 0;
export let firstVacantHandle = 0;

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
  return isReference(word) ? (newAddressOf(word >> TAG_BITS) << TAG_BITS) | REFERENCE_TAG : word;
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

/** The same where references are addresses, and so must be rewritten on the way. */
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
  for (let start = 0; start < denseEnd; ) {
    const end = endOfRun(start, denseEnd, RAW);
    for (let position = start; position < end; position++) {
      const word = wordAt(position);
      if (i32(word >= firstMoving) & i32(isReference(word))) store<i32>(bytesTo(position), relocated(word));
    }
    start = end > start ? end : start + sizeOf(start, wordAt(start));
  }
}

/** As `HandleTable.update`. Returns the table's new size. */
export function updateHandles(tableEnd: i32, tableWords: i32, endOfList: i32): i32 {
  let size = tableWords;
  for (; size > 0; size--) {
    const entry = wordAt(tableEnd - size);
    if (entry >= 0 && isLive(entry)) break;
  }
  let vacant = 0;
  let firstVacant = endOfList;
  for (let handle = size - 1; handle >= 0; handle--) {
    const position = bytesTo(tableEnd + ~handle);
    const entry = load<i32>(position);
    if (entry >= 0 && isLive(entry)) {
      store<i32>(position, newAddressOf(entry));
    } else {
      store<i32>(position, ~firstVacant);
      firstVacant = handle;
      vacant++;
    }
  }
  vacantHandles = vacant;
  firstVacantHandle = firstVacant;
  return size;
}
