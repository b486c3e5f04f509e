// The inside of a table: one object of the class `Entries`, which the table replaces when it is full.
//
//   │ count, used, read (two words), purged │ key, value, hash, next │ …one for each of its capacity │ buckets │
//
// Entries lie in order of insertion, and a removed one has no hash. Chains link entries by their offset in the object, and
// end in `NIL`. The hash of an object is that of its id, which neither a collection nor a swap changes. In a weak table the
// key's slot holds a `WeakEntry`: an ephemeron whose third slot is `TRUE` until the collector clears it.

import { bodyOf, classIndexOf, HEADER_WORDS, lengthOf } from '../bits/header.js';
import {
  type Address,
  intOf,
  intWord,
  isReference,
  MAX_INT,
  NIL_WORD,
  type Reference,
  type Word,
} from '../bits/word.js';
import type { Arena } from '../memory/arena.js';
import type { HeapSpace } from '../space/heap-space.js';
import { announceWrites } from './writes.js';

export const COUNT = 0;
export const USED = 1;
/** How far it has read the log of lost ids, in two halves. The second is `NIL` if no entry is filed yet. */
export const READ_LOW = 2;
export const READ_HIGH = 3;
/** For a weak table: the heap's count of collections when it last dropped its dead entries. */
export const PURGED = 4;
const FIRST_ENTRY = 5;

export const KEY = 0;
export const VALUE = 1;
export const HASH = 2;
export const NEXT = 3;
export const ENTRY_WORDS = 4;
export const ALIVE = 2;
export const WEAK_ENTRY_SLOTS = 3;

const LEAST_CAPACITY = 4;
const GOLDEN_RATIO = -0x61c8_864f;
export const HALF_RANGE: number = MAX_INT + 1;

export const lengthFor = (capacity: number): number => FIRST_ENTRY + (ENTRY_WORDS + 1) * capacity;
const capacityOf = (words: Int32Array, entries: Address): number =>
  (lengthOf(words, entries) - FIRST_ENTRY) / (ENTRY_WORDS + 1);
/** The power of two that holds this many. */
export const capacityFor = (count: number): number => 2 ** (32 - Math.clz32(Math.max(LEAST_CAPACITY, count) - 1));
export const offsetOf = (index: number): number => FIRST_ENTRY + ENTRY_WORDS * index;

export const hashOfImmediate = (word: number): Word => intWord(Math.imul(word, GOLDEN_RATIO) >> 1);
export const hashOfId = (id: number): Word => hashOfImmediate(id << 1);
/** The offset of a hash's bucket. Multiplying leaves the high bits best mixed. */
export const bucketOf = (hash: number, capacity: number): number =>
  offsetOf(capacity) + (hash >>> (Math.clz32(capacity) + 1));

/** A table's entries, where they now are. It is good until the next allocation. */
export class Entries {
  address = 0 as Address;
  body = 0;
  capacity = 0;
  isWeak = false;
  private readonly arena: Arena;

  constructor(private readonly space: HeapSpace) {
    this.arena = space.arena;
  }

  /** Points this at a table's entries. False if it has none yet. */
  open(table: Address): boolean {
    const { words } = this.arena;
    const word = words[bodyOf(words, table)];
    this.isWeak = classIndexOf(words[table]) === classIndexOf(this.space.classes.builtins.WeakTable.header);
    if (isReference(word)) this.openAt(this.arena.addressOf(word));
    return isReference(word);
  }

  openAt(address: Address): void {
    const { words } = this.arena;
    this.address = address;
    this.body = bodyOf(words, address);
    this.capacity = capacityOf(words, address);
  }

  int(offset: number): number {
    return intOf(this.arena.words[this.body + offset]);
  }

  /** How much of the log it has read; negative if no entry is filed. */
  get read(): number {
    const high = this.arena.words[this.body + READ_HIGH];
    return high === NIL_WORD ? -1 : intOf(high) * HALF_RANGE + this.int(READ_LOW);
  }

  /** The object that holds an entry's key and value, and their position less `KEY` or `VALUE`. */
  holderOf(entry: number): Address {
    return this.isWeak ? this.arena.addressOf(this.arena.words[this.body + entry] as Reference) : this.address;
  }

  positionOf(entry: number): number {
    return this.isWeak ? this.holderOf(entry) + HEADER_WORDS : this.body + entry;
  }

  load(entry: number, part: typeof KEY | typeof VALUE): Word {
    return this.space.barrier.loadSlot(this.holderOf(entry), this.positionOf(entry) + part);
  }

  /** Whether an entry is neither removed nor cleared by the collector. */
  isLive(entry: number): boolean {
    const { words } = this.arena;
    return (
      words[this.body + entry + HASH] !== NIL_WORD &&
      (!this.isWeak || words[this.positionOf(entry) + ALIVE] !== NIL_WORD)
    );
  }

  /** The offset of the entry that is filed under this hash and has this key, or 0. */
  find(key: Word, hash: Word): number {
    const { words } = this.arena;
    const { body } = this;
    for (
      let entry = intOf(words[body + bucketOf(hash, this.capacity)]);
      entry !== 0;
      entry = intOf(words[body + entry + NEXT])
    ) {
      if (words[body + entry + HASH] !== hash) continue;
      if (words[body + entry] === key || (this.load(entry, KEY) === key && this.isLive(entry))) return entry;
    }
    return 0;
  }

  /** The offset of the word that leads to an entry: its bucket, or the `NEXT` of the one before. */
  linkTo(entry: number): number {
    let link = bucketOf(this.arena.words[this.body + entry + HASH], this.capacity);
    while (this.int(link) !== entry) link = this.int(link) + NEXT;
    return link;
  }

  /** Takes an entry out of the table. All its calls come before its stores. */
  remove(entry: number): void {
    const { words } = this.arena;
    const { body } = this;
    const link = this.linkTo(entry);
    words[body + link] = words[body + entry + NEXT];
    words[body + COUNT] = intWord(intOf(words[body + COUNT]) - 1);
    for (let part = KEY; part <= HASH; part++) words[body + entry + part] = NIL_WORD;
    if (this.space.listeners.onStep !== undefined)
      announceWrites(this.space, this.address, [entry + KEY, entry + VALUE, entry + HASH, link, COUNT]);
  }
}
