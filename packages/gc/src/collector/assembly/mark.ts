// Marking in address order. A finger moves up through the bitmap of objects found, and scans each object that it meets,
// so the processor can fetch ahead. Only an object found behind the finger goes on the stack. If the stack is full, the
// object waits for another pass. Each such pass follows a whole stack's worth of work, so marking stays linear.
import {
  blockIn,
  boundary,
  bytesTo,
  endOfRun,
  foundBits,
  isLive,
  isPlain,
  isReference,
  liveBits,
  nextLive,
  plainSizeOf,
  sizeOf,
  stack,
  stackLength,
  wordAt,
} from './memory';

/** Handles a weak object, or a key that ephemerons wait for. The TypeScript side may call `shade`. */
declare function scanUnusual(address: i32): void;
/** The read barrier, for the slot at `position`. Returns the repaired word. */
declare function repairSlot(position: i32): i32;

/** The stack's table starts with two lists of this length: where the gathered references are, and their targets. */
const GATHERED = 256;
/** About as many cache misses as a processor keeps in flight. */
const BATCH = 32;
/** A handle table with more entries than this does not stay in the cache. */
const CACHED_HANDLES = 1 << 18;

let finger = 0;
let height = 2 * GATHERED;
let gathered = 0;
/** The lowest object that the stack had no room for. */
let lowestLeft = 0;
/** Where the handle table ends, or 0 if references are addresses. */
let tableEnd = 0;
let isTableLarge = false;
let forwardersFound = false;

function push(address: i32): void {
  if (height < stackLength) store<i32>(stack + bytesTo(height++), address);
  else lowestLeft = min(lowestLeft, address);
}

/** Sets the object's bit without testing it first, because the processor could not predict that branch. */
export function shade(address: i32): void {
  if (address < boundary) return;
  const block = blockIn(foundBits, address);
  const found = load<i32>(block);
  store<i32>(block, found | (1 << address));
  if (i32(address < finger) & (~found >> address)) push(address);
}

function blacken(address: i32, size: i32): void {
  let block = blockIn(liveBits, address);
  const first = address & 31;
  if (first + size <= 64) {
    const bits = (u64.MAX_VALUE >>> (64 - size)) << first;
    store<i32>(block, load<i32>(block) | (bits as i32));
    store<i32>(block, load<i32>(block, 4) | ((bits >>> 32) as i32), 4);
    return;
  }
  const last = blockIn(liveBits, address + size);
  store<i32>(block, load<i32>(block) | (-1 << first));
  for (block += 4; block < last; block += 4) store<i32>(block, -1);
  store<i32>(last, load<i32>(last) | ~(-1 << (address + size)));
}

/** The words before the slots never look like references, so a long object's length needs no test of its own. */
function shadeSlots(start: i32, end: i32): void {
  for (let position = start; position < end; position++) {
    const word = wordAt(position);
    if (isReference(word)) shade(word >> TAG_BITS);
  }
}

/** Like `shadeSlots`, where references are handles. */
function shadeThroughTable(start: i32, end: i32): void {
  const table = tableEnd;
  for (let position = start; position < end; position++) {
    const word = wordAt(position);
    if (isReference(word)) shadeEntry(wordAt(entryPosition(table, word >> TAG_BITS)), position);
  }
}

function shadeEntry(entry: i32, position: i32): void {
  let target = entry;
  if (!isObjectEntry(target)) {
    const word = repairSlot(position);
    if (!isReference(word)) return;
    target = wordAt(entryPosition(tableEnd, word >> TAG_BITS));
  }
  shade(target);
}

/**
 * Like `shadeThroughTable`, for a large table, where each look-up may miss the cache. So that the misses overlap, the
 * work is done in three tight loops: gather the references of several objects, look up their handles, shade their
 * targets.
 */
function gather(start: i32, end: i32): void {
  const positions = stack;
  for (let position = start; position < end; ) {
    if (gathered > GATHERED / 2) shadeGathered();
    let count = gathered;
    for (const stop = min(end, position + GATHERED / 2); position < stop; position++) {
      store<i32>(positions + bytesTo(count), position);
      count += i32(isReference(wordAt(position)));
    }
    gathered = count;
  }
}

function shadeGathered(): void {
  const positions = stack;
  const targets = stack + bytesTo(GATHERED);
  const count = gathered;
  const table = tableEnd;
  for (let index = 0; index < count; index++) {
    const target = wordAt(load<i32>(positions + bytesTo(index))) >> TAG_BITS;
    store<i32>(targets + bytesTo(index), wordAt(entryPosition(table, target)));
  }
  for (let index = 0; index < count; index++) {
    shadeEntry(load<i32>(targets + bytesTo(index)), load<i32>(positions + bytesTo(index)));
  }
  gathered = 0;
}

/** Returns how many objects it blackened: 1, or 0 for a forwarder. */
function scan(address: i32): i32 {
  let header = wordAt(address);
  let size = plainSizeOf(header);
  let hasStrongSlots = true;
  if (!isPlain(header)) {
    if ((header & FORWARDER) === FORWARDER) {
      const target = wordAt(address + ID_OFFSET);
      if (isReference(target)) shade(target >> TAG_BITS);
      forwardersFound = true;
      return 0;
    }
    if ((header & (WEAK | UNFLAGGED)) !== UNFLAGGED) scanUnusual(address);
    header = wordAt(address);
    size = sizeOf(address, header);
    hasStrongSlots = (header & FORWARDER) === 0;
  }
  blacken(address, size);
  if (!hasStrongSlots) return 1;
  if (tableEnd === 0) shadeSlots(address + HEADER_WORDS, address + size);
  else if (!isTableLarge) shadeThroughTable(address + HEADER_WORDS, address + size);
  else gather(address + HEADER_WORDS, address + size);
  return 1;
}

/**
 * Repairs the slots that lead to forwarders. Testing each reference while marking would cost a cache miss each time. So
 * marking goes through a forwarder but leaves it dead, and any slot that leads to something dead needs repair.
 */
function repairSlots(top: i32): void {
  for (let start = nextLive(boundary, top); start < top; ) {
    const end = endOfRun(start, top, FORWARDER);
    for (let position = start; position < end; position++) {
      const word = wordAt(position);
      if (!isLive(select(word >> TAG_BITS, start, i32(isReference(word)) & i32(word >> TAG_BITS >= boundary))))
        repairSlot(position);
    }
    start = nextLive(end > start ? end : start + sizeOf(start, wordAt(start)), top);
  }
}

function greyIn(block: i32): i64 {
  return load<i64>(blockIn(foundBits, block)) & ~load<i64>(blockIn(liveBits, block));
}

/** Marks all that is reachable from the objects already found, and returns how many objects that makes. */
export function mark(top: i32, tableEndOrZero: i32, tableWords: i32): i32 {
  let marked = 0;
  tableEnd = tableEndOrZero;
  isTableLarge = tableWords > CACHED_HANDLES;
  forwardersFound = false;
  for (let start = boundary & ~63; start < top; start = lowestLeft & ~63) {
    lowestLeft = i32.MAX_VALUE;
    for (let block = start; block < top; block += 64) {
      let grey = greyIn(block);
      if (grey === 0 && gathered === 0) continue;
      finger = block + 64;
      while (true) {
        let address = 0;
        if (grey !== 0) {
          address = block + (ctz(grey) as i32);
          grey &= grey - 1;
        } else if (height > 2 * GATHERED && gathered < BATCH) {
          address = load<i32>(stack + bytesTo(--height));
        } else if (gathered >= BATCH || (gathered > 0 && (finger >= top || greyIn(finger) === 0))) {
          // The finger must not run on past objects that are about to be found.
          shadeGathered();
          continue;
        } else {
          break;
        }
        marked += scan(address);
      }
    }
  }
  finger = 0;
  if (forwardersFound) repairSlots(top);
  return marked;
}
