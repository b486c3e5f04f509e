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

function slotOf(object: i32, slot: i32, handles: bool, table: i32): i32 {
  const index = object >> TAG_BITS;
  return wordIn(0, (handles ? wordIn(0, entryPosition(table, index)) : index) + HEADER_WORDS + slot);
}

/** A compiled barrier is always on. */
function followed(loaded: i32, barrier: bool): i32 {
  let word = loaded;
  while (barrier && (word & TAG_MASK) === REFERENCE_TAG && (wordIn(0, word >> TAG_BITS) & FORWARDER) === FORWARDER) {
    word = wordIn(0, (word >> TAG_BITS) + ID_OFFSET);
  }
  return word;
}

/** Returns the object that it ends at. `from` must be a step to a start. */
function chase(from: i32, to: i32, handles: bool, barrier: bool): i32 {
  const script = steps;
  const table = tableEnd;
  let object = 0;
  for (let at = from; at < to; at++) {
    const step = wordIn(script, at);
    object = followed(step < 0 ? wordIn(starts, ~step) : slotOf(object, step, handles, table), barrier);
  }
  return object;
}

/** Returns how many loads gave the first start. */
function scan(from: i32, to: i32, handles: bool, barrier: bool): i32 {
  const script = steps;
  const table = tableEnd;
  const wanted = wordIn(starts, 0);
  let object = 0;
  let found = 0;
  for (let at = from; at < to; at++) {
    const step = wordIn(script, at);
    if (step < 0) object = followed(wordIn(starts, ~step), barrier);
    else found += i32(followed(slotOf(object, step, handles, table), barrier) === wanted);
  }
  return found;
}

/** Each kind of loop is compiled by itself, since its flags are constants at each call. */
export function walk(isChase: bool, handles: bool, barrier: bool, from: i32, to: i32): i32 {
  if (handles) return isChase ? chase(from, to, true, false) : scan(from, to, true, false);
  if (barrier) return isChase ? chase(from, to, false, true) : scan(from, to, false, true);
  return isChase ? chase(from, to, false, false) : scan(from, to, false, false);
}
