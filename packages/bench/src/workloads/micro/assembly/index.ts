// The loads of loads.ts, as a VM would compile them: with no test of bounds, types or Values. The memory starts with a
// copy of the arena. The upper-case names and `entryPosition` come from the heap's `bits` folder.

let steps: usize = 0;
let starts: usize = 0;
let tableEnd = 0;

export function attach(stepsAt: usize, startsAt: usize, tableEndAt: i32): void {
  steps = stepsAt;
  starts = startsAt;
  tableEnd = tableEndAt;
}

function wordIn(array: usize, index: i32): i32 {
  return load<i32>(array + ((index as usize) << 2));
}

function addressOf(object: i32, handles: bool, table: i32): i32 {
  const index = object >> TAG_BITS;
  return handles ? wordIn(0, entryPosition(table, index)) : index;
}

function slotOf(object: i32, slot: i32, handles: bool, table: i32): i32 {
  return wordIn(0, addressOf(object, handles, table) + HEADER_WORDS + slot);
}

/** A compiled barrier is always on. */
function followed(loaded: i32, barrier: bool): i32 {
  let word = loaded;
  while (barrier && (word & TAG_MASK) === REFERENCE_TAG && (wordIn(0, word >> TAG_BITS) & FORWARDER) === FORWARDER) {
    word = wordIn(0, (word >> TAG_BITS) + ID_OFFSET);
  }
  return word;
}

/**
 * The test of an object's class that a dynamic language makes before it uses the object, under any strategy. Every object
 * that a walk uses is a plain array, so only a forwarder would fail the test.
 */
function tested(object: i32, handles: bool, barrier: bool, table: i32): i32 {
  if ((wordIn(0, addressOf(object, handles, table)) & FORWARDER) === 0) return object;
  return barrier ? followed(object, true) : unreachable();
}

/** Returns the object that it ends at. `from` must be a step to a start. */
function chase(from: i32, to: i32, handles: bool, barrier: bool, isPartial: bool): i32 {
  const script = steps;
  const table = tableEnd;
  let object = 0;
  for (let at = from; at < to; at++) {
    const step = wordIn(script, at);
    const loaded = step < 0 ? wordIn(starts, ~step) : slotOf(object, step, handles, table);
    object = isPartial ? tested(loaded, handles, barrier, table) : followed(loaded, barrier);
  }
  return object;
}

/** Returns how many loads gave the first start. A comparison that fails may have met a forwarder, so even a partial barrier looks. */
function scan(from: i32, to: i32, handles: bool, barrier: bool, isPartial: bool): i32 {
  const script = steps;
  const table = tableEnd;
  const wanted = wordIn(starts, 0);
  let object = 0;
  let found = 0;
  for (let at = from; at < to; at++) {
    const step = wordIn(script, at);
    if (step >= 0) found += i32(followed(slotOf(object, step, handles, table), barrier) === wanted);
    else if (isPartial) object = tested(wordIn(starts, ~step), handles, barrier, table);
    else object = followed(wordIn(starts, ~step), barrier);
  }
  return found;
}

function walkWith(isChase: bool, handles: bool, barrier: bool, isPartial: bool, from: i32, to: i32): i32 {
  if (isPartial) return isChase ? chase(from, to, handles, barrier, true) : scan(from, to, handles, barrier, true);
  return isChase ? chase(from, to, handles, barrier, false) : scan(from, to, handles, barrier, false);
}

/** Each kind of loop is compiled by itself, since its flags are constants at each call. */
export function walk(isChase: bool, handles: bool, barrier: bool, isPartial: bool, from: i32, to: i32): i32 {
  if (handles) return walkWith(isChase, true, false, isPartial, from, to);
  if (barrier) return walkWith(isChase, false, true, isPartial, from, to);
  return walkWith(isChase, false, false, isPartial, from, to);
}
