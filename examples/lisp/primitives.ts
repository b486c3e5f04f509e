// The native functions. Each lives in the heap as an external, and an image saves it by its name here.
import { FALSE, int, NIL, TRUE, toInt, type Value } from 'swapheap';
import type { Data } from './data.js';

export type Primitive = (data: Data, ...operands: Value[]) => unknown;

const truth = (holds: boolean): Value => (holds ? TRUE : FALSE);

export const PRIMITIVES: Readonly<Record<string, Primitive>> = {
  '+': ({ heap }, a, b) => heap.number(heap.toNumber(a) + heap.toNumber(b)),
  '-': ({ heap }, a, b) => heap.number(heap.toNumber(a) - heap.toNumber(b)),
  '*': ({ heap }, a, b) => heap.number(heap.toNumber(a) * heap.toNumber(b)),
  '<': ({ heap }, a, b) => truth(heap.toNumber(a) < heap.toNumber(b)),
  'eq?': (_, a, b) => truth(a === b),
  cons: ({ cons }, car, cdr) => cons(car, cdr),
  car: ({ car }, pair) => car(pair),
  cdr: ({ cdr }, pair) => cdr(pair),
  become: ({ heap }, a, b) => heap.become(a, b),
  'become-forward': ({ heap }, a, b) => heap.becomeForward(a, b),
  table: ({ heap }) => heap.tables.create(),
  'table-get': ({ heap }, table, key) => heap.tables.get(table, key) ?? FALSE,
  'table-set!': ({ heap }, table, key, value) => heap.tables.set(table, key, value),
  // With no key, this gives the first key. At the end it gives the empty list.
  'table-next': ({ heap }, table, key) => heap.tables.next(table, key) ?? NIL,
  // A buffer's bytes are outside the arena. The heap is told of them, or dead buffers would never cause a collection.
  buffer: ({ heap }, size) => heap.external(new Uint8Array(toInt(size)), { bytes: toInt(size) }),
  'buffer-size': ({ heap }, buffer) => int((heap.toExternal(buffer) as Uint8Array).length),
};
