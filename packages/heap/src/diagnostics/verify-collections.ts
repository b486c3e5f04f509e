import { bodyOf, ID_OFFSET, isKey, lengthOf } from '../bits/header.js';
import { type Address, intOf, isReference, NIL_WORD, type Word } from '../bits/word.js';
import {
  COUNT,
  capacityFor,
  Entries,
  HASH,
  hashOfId,
  hashOfImmediate,
  lengthFor,
  NEXT,
  offsetOf,
  USED,
} from '../collections/entries.js';
import { SIZE } from '../collections/lists.js';
import type { HeapSpace } from '../space/heap-space.js';

/** What is wrong inside an opaque object, if anything. Its references are known to be sound. */
export function faultInside(space: HeapSpace, address: Address): string | undefined {
  const { words, classes } = space;
  const { kind } = space.classAt(address);
  const body = bodyOf(words, address);
  const first = words[body];
  const part = isReference(first) ? space.addressOf(first) : undefined;
  const expected =
    kind === 'table' ? classes.parts.Entries : kind === 'list' ? classes.parts.Items : classes.parts.Thing;
  if (part === undefined ? first !== NIL_WORD || kind === 'external' : space.classAt(part) !== expected)
    return `it holds no ${expected.name}`;
  if (kind === 'list')
    return intOf(words[body + SIZE]) >>> 0 > (part === undefined ? 0 : lengthOf(words, part))
      ? 'its size is wrong'
      : undefined;
  const entries = new Entries(space);
  return kind === 'table' && entries.open(address) ? faultInEntries(space, entries) : undefined;
}

function faultInEntries(space: HeapSpace, entries: Entries): string | undefined {
  const { words } = space;
  const { body, capacity } = entries;
  const used = entries.int(USED);
  if (capacity !== capacityFor(capacity) || used >>> 0 > capacity) return 'its capacity is wrong';
  const present = Array.from({ length: used }, (_, index) => offsetOf(index)).filter(
    (entry) => words[body + entry + HASH] !== NIL_WORD,
  );
  if (present.length !== entries.int(COUNT)) return 'its count is wrong';
  const isWeakEntry = (entry: number): boolean => {
    const word = words[body + entry];
    return isReference(word) && space.classOfWord(word) === space.classes.parts.WeakEntry;
  };
  if (entries.isWeak && !present.every(isWeakEntry)) return 'an entry is not weak';
  if (entries.read < 0) return undefined;
  const unfiled = new Set(present);
  for (let bucket = offsetOf(capacity); bucket < lengthFor(capacity); bucket++) {
    for (let entry = entries.int(bucket); entry !== 0; entry = entries.int(entry + NEXT))
      if (!unfiled.delete(entry) || entries.bucketOf(words[body + entry + HASH]) !== bucket) return 'a chain is broken';
  }
  if (unfiled.size > 0) return 'an entry is in no chain';
  const isMisfiled = (entry: number): boolean =>
    entries.isLive(entry) && words[body + entry + HASH] !== hashOf(space, words[entries.positionOf(entry)] as Word);
  return entries.read === space.lostKeys.end && present.some(isMisfiled) ? 'a key is misfiled' : undefined;
}

/** The hash that a stored key should be filed under. This follows redirects without repairing them. */
function hashOf(space: HeapSpace, stored: Word): Word | undefined {
  let key = stored;
  while (isReference(key) && space.collector.redirectOf(key) !== key) key = space.collector.redirectOf(key);
  if (!isReference(key)) return hashOfImmediate(key);
  const address = space.addressOf(key);
  return isKey(space.words[address + ID_OFFSET]) ? hashOfId(space.idAt(address)) : undefined;
}
