// How error messages name an object. Nothing here changes the heap: in particular, no id is assigned.
import type { Address } from '../bits/word.js';
import type { ClassKind } from '../contract/classes.js';
import { HeapError, printable, quote, show } from '../contract/errors.js';
import type { Operand } from '../contract/value.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';
import { readFloat, readText, visibleLengthOf } from './raw-encoding.js';

const LONGEST_TEXT = 30;

export function describe(space: HeapSpace, address: Address): string {
  const { name, kind } = space.classAt(address);
  const id = space.idAt(address);
  let detail = '';
  if (kind === 'string' || kind === 'symbol')
    detail = ` ${quote(readText(space, address, LONGEST_TEXT + 1), LONGEST_TEXT)}`;
  else if (kind === 'float') detail = ` ${readFloat(space, address)}`;
  else if (kind !== 'fields' && !space.classes.ofHeader(space.words[address]).isOpaque)
    detail = ` of length ${visibleLengthOf(space, address)}`;
  return `the ${printable(name)}${detail}${id === 0 ? '' : ` (id ${id})`}`;
}

export function wrongKind(space: HeapSpace, address: Address, kind: ClassKind): HeapError {
  return new HeapError(
    'WRONG_KIND',
    `This call needs an object of kind '${kind}', not ${describe(space, address)}. Check classOf(v).kind first.`,
  );
}

/** Where an operand's object is, if it is of this kind. */
export function addressOfKind(codec: ValueCodec, operand: Operand, kind: ClassKind): Address {
  const address = codec.addressOf(operand);
  if (codec.space.classAt(address).kind !== kind) throw wrongKind(codec.space, address, kind);
  return address;
}

export function frozenError(space: HeapSpace, address: Address, action: string): HeapError {
  return new HeapError(
    'FROZEN',
    `Being frozen, ${describe(space, address)} cannot ${action}. Use a new object instead.`,
  );
}

export function outOfBounds(space: HeapSpace, address: Address, index: unknown): HeapError {
  const length = visibleLengthOf(space, address);
  return new HeapError(
    'OUT_OF_BOUNDS',
    `Index ${show(index)} is out of bounds for ${describe(space, address)}. Keep to whole numbers below ${length}.`,
  );
}
