// The inner loops of a sweep. They run straight across objects without parsing them, because only raw data can pass
// for a reference; the caller tells the rare hit from raw data. Each returns the position of the next hit, or `end`.
//
// A loop's own test and V8's check for interrupts cost more than a comparison does, so each takes eight words a turn.

const FILTER_WORDS = 0x2_0000;

/** A bit for each source of one sweep, which rules out nearly every other word with one load from the cache. */
export type Filter = Int32Array;

/** All heaps share one, while it is idle. A listener may start a sweep of another heap, which then gets its own. */
let spare: Filter | undefined;

/** Neighbouring addresses share a word of the filter, since objects mostly refer to their neighbours. */
const placeOf = (word: number): number => (word >> 7) & (FILTER_WORDS - 1);
const bitOf = (word: number): number => word >> 2;
/** In its lowest bit, whether a word passes. A shift takes its count modulo 32. */
const lookUp = (bits: Int32Array, word: number): number => bits[placeOf(word)] >> bitOf(word);

export function borrowFilter(sources: Int32Array): Filter {
  const filter = spare ?? new Int32Array(FILTER_WORDS);
  spare = undefined;
  for (const source of sources) filter[placeOf(source)] |= 1 << bitOf(source);
  return filter;
}

export function returnFilter(filter: Filter, sources: Int32Array): void {
  for (const source of sources) filter[placeOf(source)] = 0;
  spare = filter;
}

/** Finds the next word equal to `a` or `b`. */
export function findEither(words: Int32Array, start: number, end: number, a: number, b: number): number {
  // Both have the bits on which they agree, so one masked comparison rules out nearly every word.
  const mask = ~(a ^ b);
  const shared = a & mask;
  let at = start | 0;
  while (at < end) {
    for (; at + 8 <= end; at = (at + 8) | 0) {
      if ((words[at] & mask) === shared || (words[(at + 1) | 0] & mask) === shared) break;
      if ((words[(at + 2) | 0] & mask) === shared || (words[(at + 3) | 0] & mask) === shared) break;
      if ((words[(at + 4) | 0] & mask) === shared || (words[(at + 5) | 0] & mask) === shared) break;
      if ((words[(at + 6) | 0] & mask) === shared || (words[(at + 7) | 0] & mask) === shared) break;
    }
    for (const stop = Math.min(end, at + 8); at < stop; at++) if (words[at] === a || words[at] === b) return at;
  }
  return end;
}

/** Finds the next word that passes the filter. One branch serves eight words, so it is rarely guessed wrong. */
export function findFiltered(words: Int32Array, start: number, end: number, bits: Filter): number {
  let at = start | 0;
  while (at < end) {
    for (; at + 8 <= end; at = (at + 8) | 0) {
      const first = lookUp(bits, words[at]) | lookUp(bits, words[(at + 1) | 0]) | lookUp(bits, words[(at + 2) | 0]);
      const second =
        lookUp(bits, words[(at + 3) | 0]) | lookUp(bits, words[(at + 4) | 0]) | lookUp(bits, words[(at + 5) | 0]);
      if ((first | second | lookUp(bits, words[(at + 6) | 0]) | lookUp(bits, words[(at + 7) | 0])) & 1) break;
    }
    for (const stop = Math.min(end, at + 8); at < stop; at++) if (lookUp(bits, words[at]) & 1) return at;
  }
  return end;
}
