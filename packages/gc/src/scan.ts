// The inner loops of a sweep. They run straight across objects without parsing them, because only raw data can pass
// for a reference; the caller tells the rare hit from raw data. Each returns the position of the next hit, or `end`.
import { layout } from '@swapheap/heap';
import { testBit } from './bitmap.js';

const { indexOf, isReference } = layout;

/** Finds the next word equal to `a` or `b`. */
export function findEither(words: Int32Array, start: number, end: number, a: number, b: number): number {
  let position = start;
  while (position < end && words[position] !== a && words[position] !== b) position++;
  return position;
}

/** Finds the next reference to an address, below `top`, whose bit is set. */
export function findMarked(words: Int32Array, start: number, end: number, bits: Int32Array, top: number): number {
  for (let position = start; position < end; position++) {
    const word = words[position];
    if (isReference(word) && indexOf(word) >>> 0 < top && testBit(bits, indexOf(word))) return position;
  }
  return end;
}
