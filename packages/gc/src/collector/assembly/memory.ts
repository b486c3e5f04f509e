// The memory that all kernels share: first the arena, then the tables of `LiveMap`. Addresses count words. The build
// supplies the names that no file here declares, from the heap's `bits` folder.

/** Where each table starts, in bytes. */
export let liveBits: usize = 0;
export let foundBits: usize = 0;
export let offsets: usize = 0;
export let stack: usize = 0;
export let stackLength: i32 = 0;

export function attach(liveBitsAt: usize, foundAt: usize, offsetsAt: usize, stackAt: usize, length: i32): void {
  liveBits = liveBitsAt;
  foundBits = foundAt;
  offsets = offsetsAt;
  stack = stackAt;
  stackLength = length;
}

/** Objects below this are old: they count as alive, and stay where they are. It is 0 in a full collection. */
export let boundary: i32 = 0;

export function setBoundary(address: i32): void {
  boundary = address;
}

export function bytesTo(address: i32): usize {
  return (address as usize) << 2;
}

export function wordAt(address: i32): i32 {
  return load<i32>(bytesTo(address));
}

/** Where a table keeps its entry for the block of 32 words that an address is in. */
export function blockIn(table: usize, address: i32): usize {
  return table + bytesTo(address >> 5);
}

export function isLive(address: i32): bool {
  return ((load<i32>(blockIn(liveBits, address)) >> address) & 1) !== 0;
}

/** The first live word at or after `from`, or else one at or past `end`. */
export function nextLive(from: i32, end: i32): i32 {
  const here = load<i32>(blockIn(liveBits, from)) >>> from;
  if (here !== 0) return from + ctz(here);
  for (let block = (from | 31) + 1; block < end; block += 32) {
    const bits = load<i32>(blockIn(liveBits, block));
    if (bits !== 0) return block + ctz(bits);
  }
  return end;
}

export function isReference(word: i32): bool {
  return (word & TAG_MASK) === REFERENCE_TAG;
}

export function isPlain(header: i32): bool {
  return (header & (LONG | FORWARDER | UNFLAGGED)) === UNFLAGGED;
}

export function plainSizeOf(header: i32): i32 {
  return HEADER_WORDS + ((header >> LENGTH_SHIFT) & MAX_SHORT_LENGTH);
}

export function sizeOf(address: i32, header: i32): i32 {
  const isLong = (header & LONG) !== 0;
  const length = isLong ? wordAt(address + LENGTH_OFFSET) >>> INT_TAG_BITS : plainSizeOf(header) - HEADER_WORDS;
  const body = (header & FORWARDER) === RAW ? (length + 3) >>> 2 : length;
  return HEADER_WORDS + i32(isLong) + body;
}

/** A run stops at this many words, so that it is still in the cache when the caller goes over it again. */
const LONGEST_RUN = 1024;

/** How many objects the last run had. */
export let objectsInRun = 0;

/**
 * Returns the end of a run: the adjacent live objects, from `start` on, whose headers have none of the bits in `mask`.
 * Header words never look like references, so the caller can go over a whole run in one loop, without parsing it.
 */
export function endOfRun(start: i32, end: i32, mask: i32): i32 {
  const limit = min(end, start + LONGEST_RUN);
  let address = start;
  let objects = 0;
  do {
    const header = wordAt(address);
    if (header & mask) break;
    address += isPlain(header) ? plainSizeOf(header) : sizeOf(address, header);
    objects++;
  } while (address < limit && isLive(address));
  objectsInRun = objects;
  return address;
}
