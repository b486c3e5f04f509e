import { BYTES_PER_UNIT } from './raw-encoding.js';

export const FNV_BASIS = -0x7ee3_623b;
const FNV_PRIME = 0x0100_0193;
/** The hashes of symbols start from a secret, so that no input can be made of symbols that all collide. */
export const SYMBOL_BASIS: number = (Math.random() * 2 ** 32) | 0;

/** A step of FNV-1a, with the high bits folded down, since a table uses the low ones. */
export const mixed = (hash: number, unit: number): number => {
  const product = Math.imul(hash ^ unit, FNV_PRIME);
  return product ^ (product >>> 15);
};

/** The hash of the text in this many bytes, from the byte `start`. */
export function hashOfText(data: DataView, start: number, bytes: number, basis: number): number {
  let hash = basis;
  for (let at = start, end = start + bytes; at < end; at += BYTES_PER_UNIT)
    hash = mixed(hash, data.getUint16(at, true));
  return hash;
}
