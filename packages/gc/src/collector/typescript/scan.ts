import { layout } from '@swapheap/heap';
import { startOfBlock, testBit } from '../bitmap.js';

const { indexOf, isReference } = layout;

/**
 * Returns the position of the next word that looks like a reference whose bit is set, or `end`. A sweep scans the roots
 * with this, and the arena too when it does not use WebAssembly.
 *
 * The scan runs across objects without parsing them. Raw data can look like a reference, so the caller checks each hit.
 */
export function findFlagged(words: Int32Array, start: number, end: number, bits: Int32Array): number {
  const length = startOfBlock(bits.length);
  for (let at = start; at < end; at++) {
    const word = words[at];
    if (isReference(word) && word > 0 && indexOf(word) < length && testBit(bits, indexOf(word))) return at;
  }
  return end;
}
