import type { Column } from '../graph/column.js';

/** These lie in V8's own heap, and so take whole words. Strings, code and native nodes may count bytes outside it. */
const WHOLE_WORD_TYPES: readonly string[] = ['object', 'closure', 'array', 'hidden', 'regexp', 'object shape'];
/** An embedder may add its own bytes to the few objects that wrap its own, so a stray size proves nothing. */
const LEAST_SHARE = 0.01;

/**
 * The bytes in a word of the snapshot's heap, which the file does not state. With 8-byte words every size is a multiple
 * of 8. With compressed pointers many are not, among them those of the built-in functions that every page has, and
 * nothing is ever added to the size of a function. A file whose sizes are not in words at all is taken as 64-bit.
 */
export function wordBytesOf(types: Column, sizes: Column, typeNames: readonly string[]): 4 | 8 {
  const isWholeWords = typeNames.map((name) => WHOLE_WORD_TYPES.includes(name));
  const closure = typeNames.indexOf('closure');
  let [all, oddWords, oddFunctions, unaligned] = [0, 0, 0, 0];
  for (let node = 0; node < types.length; node++) {
    const type = types.get(node);
    if (!isWholeWords[type]) continue;
    const remainder = sizes.get(node) & 7;
    all++;
    if (remainder === 4) {
      oddWords++;
      if (type === closure) oddFunctions++;
    } else if (remainder !== 0) unaligned++;
  }
  return oddWords > unaligned && (oddFunctions > 0 || oddWords >= LEAST_SHARE * all) ? 4 : 8;
}
