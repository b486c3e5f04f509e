// How text and floats are stored as raw data, little-endian. Strings and symbols are UTF-16 code units, as in
// JavaScript, so that even a lone surrogate comes back unchanged.
import type { Arena } from './arena.js';
import { BYTES_PER_WORD, bodyOf, hasSlots, lengthOf } from './object.js';
import type { Address } from './word.js';

export const BYTES_PER_UNIT = 2;
export const BYTES_PER_FLOAT = 8;
/** Few enough to pass as arguments. */
const UNITS_PER_CALL = 8192;

export function writeText(arena: Arena, body: number, text: string): void {
  const start = body * BYTES_PER_WORD;
  for (let unit = 0; unit < text.length; unit++) {
    arena.data.setUint16(start + unit * BYTES_PER_UNIT, text.charCodeAt(unit), true);
  }
}

/** The first `most` code units of a string or symbol. */
export function readText(arena: Arena, address: Address, most: number): string {
  const start = bodyOf(arena.words, address) * BYTES_PER_WORD;
  const length = Math.min(most, lengthOf(arena.words, address) / BYTES_PER_UNIT);
  let text = '';
  const units: number[] = [];
  for (let unit = 0; unit < length; unit++) {
    units.push(arena.data.getUint16(start + unit * BYTES_PER_UNIT, true));
    if (units.length === UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
  }
  return text + String.fromCharCode(...units);
}

export function readFloat(arena: Arena, address: Address): number {
  return arena.data.getFloat64(bodyOf(arena.words, address) * BYTES_PER_WORD, true);
}

/** The length that programs see: slots, bytes, code units, or 1 for a float. */
export function visibleLengthOf(arena: Arena, address: Address): number {
  const length = lengthOf(arena.words, address);
  if (hasSlots(arena.words[address])) return length;
  const { kind } = arena.classAt(address);
  if (kind === 'string' || kind === 'symbol') return length / BYTES_PER_UNIT;
  return kind === 'float' ? 1 : length;
}
