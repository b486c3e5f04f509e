// How error messages name an object. Nothing here changes the heap: in particular, no id is assigned.
import type { Arena } from './arena.js';
import { readFloat, readText, visibleLengthOf } from './encoding.js';
import { HeapError, printable, quote, show } from './errors.js';
import type { Address } from './word.js';

const LONGEST_TEXT = 30;

export function describe(arena: Arena, address: Address): string {
  const { name, kind } = arena.classAt(address);
  const id = arena.idAt(address);
  let detail = '';
  if (kind === 'string' || kind === 'symbol')
    detail = ` ${quote(readText(arena, address, LONGEST_TEXT + 1), LONGEST_TEXT)}`;
  else if (kind === 'float') detail = ` ${readFloat(arena, address)}`;
  else if (kind !== 'fields') detail = ` of length ${visibleLengthOf(arena, address)}`;
  return `the ${printable(name)}${detail}${id === 0 ? '' : ` (id ${id})`}`;
}

export function frozenError(arena: Arena, address: Address, action: string): HeapError {
  return new HeapError(
    'FROZEN',
    `Being frozen, ${describe(arena, address)} cannot ${action}. Use a new object instead.`,
  );
}

export function outOfBounds(arena: Arena, address: Address, index: unknown): HeapError {
  const length = visibleLengthOf(arena, address);
  return new HeapError(
    'OUT_OF_BOUNDS',
    `Index ${show(index)} is out of bounds for ${describe(arena, address)}. Keep to whole numbers below ${length}.`,
  );
}
