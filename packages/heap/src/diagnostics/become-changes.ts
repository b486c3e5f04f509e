// Describes what a user's own strategy did in a become, as the events that a built-in strategy would have sent.
import { entryPosition } from '../bits/handle-table.js';
import { bodyOf, ID_OFFSET, isForwarder, isRaw, lengthOf, sizeOf } from '../bits/header.js';
import { type Address, indexOf, isReference, type Word } from '../bits/word.js';
import type { HeapEvent } from '../contract/events.js';
import { type BecomeSnapshot, slotsOf } from './become-snapshot.js';

export function changesSince(before: BecomeSnapshot): HeapEvent[] {
  // The old arena, brought up to date with each copy and exchange. What still differs then was written word by word.
  const known = before.words.slice();
  return [...moves(before, known), ...tableWrites(before), ...rootWrites(before), ...objectWrites(before, known)];
}

function* moves({ origins, starts, words }: BecomeSnapshot, known: Int32Array): Generator<HeapEvent> {
  for (const [to, address] of origins) {
    if (starts.has(to)) continue;
    known.set(words.subarray(address, address + sizeOf(words, address)), to);
    yield { type: 'copy', address, to };
  }
  for (const [address, to] of origins) {
    const size = sizeOf(words, to);
    if (address >= to || origins.get(to) !== address || sizeOf(words, address) !== size) continue;
    known.set(words.subarray(address, address + size), to);
    known.set(words.subarray(to, to + size), address);
    yield { type: 'exchange', address, to };
  }
}

function* tableWrites({ space, operands, words }: BecomeSnapshot): Generator<HeapEvent> {
  if (space.collector.direct) return;
  const entryOf = (table: Int32Array, word: Word): number => table[entryPosition(space.tableEnd, indexOf(word))];
  for (const [index, operand] of operands.entries()) {
    if (!isReference(operand)) continue;
    const [handle, entry, partner] = [indexOf(operand), entryOf(space.words, operand), operands[index ^ 1]];
    const word = space.collector.redirectOf(operand);
    if (word !== operand) yield { type: 'alias', handle, word };
    else if (entry === entryOf(words, operand)) continue;
    else if (entry !== entryOf(words, partner) || entryOf(space.words, partner) !== entryOf(words, operand))
      yield { type: 'handle', handle, address: entry < 0 ? undefined : (entry as Address) };
    else if (index % 2 === 0) yield { type: 'swap-handles', handle, other: indexOf(partner) };
  }
}

function* rootWrites({ roots }: BecomeSnapshot): Generator<HeapEvent> {
  for (const [{ name: holder, words }, olds] of roots) {
    for (const [index, old] of olds.entries()) {
      if (words[index] !== old) yield { type: 'rewrite', place: { holder, index }, word: words[index] as Word };
    }
  }
}

function* objectWrites({ space, starts, origins }: BecomeSnapshot, known: Int32Array): Generator<HeapEvent> {
  const { words, collector } = space;
  for (const address of new Set([...starts, ...origins.keys()])) {
    if (isForwarder(words[address])) {
      const word = words[address + ID_OFFSET] as Word;
      const isNew = !isForwarder(known[address]) || word !== known[address + ID_OFFSET];
      if (isNew && collector.direct) yield { type: 'forwarder', address, word };
    } else if (isRaw(known[address])) {
      const body = known.subarray(bodyOf(known, address), address + sizeOf(known, address));
      const now = words.subarray(bodyOf(known, address));
      if (body.some((word, index) => word !== now[index]))
        yield { type: 'data', address, offset: 0, length: lengthOf(known, address) };
    } else {
      const { start, end } = slotsOf(known, address);
      for (let position = start; position < end; position++) {
        const word = words[position] as Word;
        if (word !== known[position])
          yield { type: 'rewrite', place: { holder: address, index: position - start }, word };
      }
    }
  }
}
