// The scans of a sweep, as in typescript/scan.ts. Each lists the positions of some hits in the stack's table,
// and returns the position that it has reached.
import { bytesTo, isReference, liveBits, stack, wordAt } from './memory';

/** One call lists at most this many groups, so that their words are still in the cache when the caller reads them. */
const GROUPS = 64;
const GROUP_WORDS = 8;

/** How many hits the last scan listed. */
export let hits = 0;

/** Finds the next word equal to `a` or `b`, sixteen words a turn. */
export function findEither(start: i32, end: i32, a: i32, b: i32): i32 {
  const firsts = i32x4.splat(a);
  const seconds = i32x4.splat(b);
  let at = start;
  for (; at + 16 <= end; at += 16) {
    const bytes = bytesTo(at);
    const first = v128.or(matches(v128.load(bytes), firsts, seconds), matches(v128.load(bytes, 16), firsts, seconds));
    const second = v128.or(
      matches(v128.load(bytes, 32), firsts, seconds),
      matches(v128.load(bytes, 48), firsts, seconds),
    );
    if (v128.any_true(v128.or(first, second))) break;
  }
  while (at < end && wordAt(at) !== a && wordAt(at) !== b) at++;
  store<i32>(stack, at);
  hits = i32(at < end);
  return at + hits;
}

function matches(words: v128, firsts: v128, seconds: v128): v128 {
  return v128.or(i32x4.eq(words, firsts), i32x4.eq(words, seconds));
}

/**
 * Finds the references whose bits are set in the live bitmap, which the sweep has borrowed. Hits cannot be predicted,
 * so no branch depends on one: the first loop lists the groups of words that have a hit, and the second lists the
 * words. A word that is not a reference looks up the bit for `limit`, which is never set.
 */
export function findFlagged(start: i32, end: i32, limit: i32): i32 {
  const bits = liveBits;
  const list = stack;
  const groups = list + bytesTo(GROUPS * GROUP_WORDS + 1);
  const none = i32x4.splat(limit);
  let count = 0;
  let at = start;
  for (; at < end && count < GROUPS; at += GROUP_WORDS) {
    const first = indexesIn(v128.load(bytesTo(at)), none);
    const second = indexesIn(v128.load(bytesTo(at), 16), none);
    store<i32>(groups + bytesTo(count), at);
    count += (anyBitOf(bits, first) | anyBitOf(bits, second)) & 1;
  }
  let found = 0;
  for (let group = 0; group < count; group++) {
    const from = load<i32>(groups + bytesTo(group));
    for (let position = from, stop = min(end, from + GROUP_WORDS); position < stop; position++) {
      const word = wordAt(position);
      store<i32>(list + bytesTo(found), position);
      found += bitOf(bits, min<u32>(select(word >>> TAG_BITS, limit, isReference(word)), limit)) & 1;
    }
  }
  hits = found;
  return min(at, end);
}

function indexesIn(words: v128, none: v128): v128 {
  const areReferences = i32x4.eq(v128.and(words, i32x4.splat(TAG_MASK)), i32x4.splat(REFERENCE_TAG));
  return i32x4.min_u(v128.or(i32x4.shr_u(words, TAG_BITS), v128.not(areReferences)), none);
}

function anyBitOf(bits: usize, indexes: v128): i32 {
  const low = bitOf(bits, i32x4.extract_lane(indexes, 0)) | bitOf(bits, i32x4.extract_lane(indexes, 1));
  return low | bitOf(bits, i32x4.extract_lane(indexes, 2)) | bitOf(bits, i32x4.extract_lane(indexes, 3));
}

/** Returns a number whose lowest bit is the bit for `index`. A shift takes its count modulo 32. */
function bitOf(bits: usize, index: i32): i32 {
  return load<i32>(bits + bytesTo(index >> 5)) >> index;
}
