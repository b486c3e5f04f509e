// How text and floats are stored as raw data, little-endian. Strings and symbols are UTF-16 code units, as in
// JavaScript, so that even a lone surrogate comes back unchanged.
import { BYTES_PER_WORD, bodyOf, hasSlots, lengthOf } from '../bits/header.js';
import type { Address } from '../bits/word.js';
import type { HeapSpace } from '../space/heap-space.js';

export const BYTES_PER_UNIT = 2;
export const BYTES_PER_FLOAT = 8;
/** Few enough to pass as arguments. */
const UNITS_PER_CALL = 8192;

export function writeText(space: HeapSpace, body: number, text: string): void {
  const start = body * BYTES_PER_WORD;
  const { data } = space.arena;
  for (let unit = 0; unit < text.length; unit++) {
    data.setUint16(start + unit * BYTES_PER_UNIT, text.charCodeAt(unit), true);
  }
}

/** The first `most` code units of a string or symbol. */
export function readText(space: HeapSpace, address: Address, most: number): string {
  const start = bodyOf(space.words, address) * BYTES_PER_WORD;
  return textIn(space.arena.data, start, Math.min(most, lengthOf(space.words, address) / BYTES_PER_UNIT));
}

export function textIn(data: DataView, start: number, length: number): string {
  let text = '';
  const units: number[] = [];
  for (let unit = 0; unit < length; unit++) {
    units.push(data.getUint16(start + unit * BYTES_PER_UNIT, true));
    if (units.length === UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
  }
  return text + String.fromCharCode(...units);
}

export function readFloat(space: HeapSpace, address: Address): number {
  return space.arena.data.getFloat64(bodyOf(space.words, address) * BYTES_PER_WORD, true);
}

/** The length that programs see: slots, bytes, code units, or 1 for a float. */
export function visibleLengthOf(space: HeapSpace, address: Address): number {
  const length = lengthOf(space.words, address);
  if (hasSlots(space.words[address])) return length;
  const { kind } = space.classAt(address);
  if (kind === 'string' || kind === 'symbol') return length / BYTES_PER_UNIT;
  return kind === 'float' ? 1 : length;
}
