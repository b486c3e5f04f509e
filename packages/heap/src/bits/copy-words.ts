/** Below this, a loop beats the call to `copyWithin`. */
const LEAST_BULK_WORDS = 32;

export const copyWords = (words: Int32Array, from: number, to: number, count: number): void => {
  if (count >= LEAST_BULK_WORDS) words.copyWithin(to, from, from + count);
  else for (let offset = 0; offset < count; offset++) words[to + offset] = words[from + offset];
};
