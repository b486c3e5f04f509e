import { layout } from '@swapheap/heap';
import { startOfBlock, testBit } from '../bitmap.js';

const { indexOf, isReference } = layout;

/**
 * The scan of the roots, and of the arena if there are no kernels: the position of the next word that passes for a
 * reference whose bit is set, or `end`. It runs straight across objects without parsing them, because only raw data can
 * pass for a reference; the caller tells the rare hit from raw data.
 */
export function findFlagged(words: Int32Array, start: number, end: number, bits: Int32Array): number {
  const length = startOfBlock(bits.length);
  for (let at = start; at < end; at++) {
    const word = words[at];
    if (isReference(word) && word > 0 && indexOf(word) < length && testBit(bits, indexOf(word))) return at;
  }
  return end;
}
