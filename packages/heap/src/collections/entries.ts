// The inside of a table: one object of the class `Entries`, which the table replaces when it is full.
//
//   │ count, used, read (two words), purged │ key, value, hash, next │ …one for each of its capacity │ buckets │
//
// Entries lie in order of insertion, and a removed one has no hash. Chains link entries by their offset in the object, and
// end in `NIL`. The hash of an object is that of its id, which neither a collection nor a swap changes. In a weak table the
// key's slot holds a `WeakEntry`: an ephemeron whose third slot is `TRUE` until the collector clears it.
// In a run of removed entries, the `next` of the first and of the last is the run's length, so a walk can jump over the run.

import { bodyOf, classIndexOf, HEADER_WORDS, ID_OFFSET, isKey, lengthOf } from '../bits/header.js';
import {
  type Address,
  intOf,
  intWord,
  isReference,
  MAX_INT,
  NIL_WORD,
  type Reference,
  TRUE_WORD,
  type Word,
} from '../bits/word.js';
import type { Arena } from '../memory/arena.js';
import type { HeapSpace } from '../space/heap-space.js';
import { announceWrites } from './writes.js';

export const COUNT = 0;
export const USED = 1;
/**
 * How far the table has read the `KeyLog`, in two halves. The high half is `NIL` if no entry is filed yet. Its low bits
 * hold the table's salt, which cannot have a word of its own because the readers of stored traces rely on this layout.
 */
export const READ_LOW = 2;
export const READ_HIGH = 3;
/** For a weak table: the heap's count of collections when it last dropped its dead entries. See also `SAVED`. */
export const PURGED = 4;
/** In place of that count, this marks a table that a transaction has saved. Its entries must keep their places. */
export const SAVED: Word = TRUE_WORD;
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
const SALT_BITS = 16;
/** A salt is mixed into hashes to pick their buckets. It is 0, for none, until a chain has grown too long. */
export const MOST_SALT: number = 2 ** SALT_BITS - 1;

/** The word for `READ_HIGH`. */
export const highWordFor = (read: number, salt: number): Word =>
  intWord((Math.floor(read / HALF_RANGE) << SALT_BITS) | salt);

export const lengthFor = (capacity: number): number => FIRST_ENTRY + (ENTRY_WORDS + 1) * capacity;
const capacityOf = (words: Int32Array, entries: Address): number =>
  (lengthOf(words, entries) - FIRST_ENTRY) / (ENTRY_WORDS + 1);
/** The power of two that holds this many. */
export const capacityFor = (count: number): number => 2 ** (32 - Math.clz32(Math.max(LEAST_CAPACITY, count) - 1));
export const offsetOf = (index: number): number => FIRST_ENTRY + ENTRY_WORDS * index;

export const hashOfImmediate = (word: number): Word => intWord(Math.imul(word, GOLDEN_RATIO) >> 1);
export const hashOfId = (id: number): Word => hashOfImmediate(id << 1);

/** The offset of a hash's bucket. Multiplying leaves the high bits best mixed. */
export const bucketOf = (hash: number, capacity: number, salt: number): number =>
  offsetOf(capacity) + ((salt === 0 ? hash : mix(hash ^ mix(salt))) >>> (Math.clz32(capacity) + 1));

function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), GOLDEN_RATIO);
  return Math.imul(once ^ (once >>> 15), GOLDEN_RATIO);
}

/** A view of one table's entries. It holds their address, so it is valid only until the next allocation. */
export class Entries {
  address = 0 as Address;
  body = 0;
  capacity = 0;
  isWeak = false;
  /** How many entries of other hashes the last `find` passed over. */
  passed = 0;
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

  get salt(): number {
    return this.int(READ_HIGH) & MOST_SALT;
  }

  bucketOf(hash: number): number {
    return bucketOf(hash, this.capacity, this.salt);
  }

  /** The length in words of the run of removed entries that begins or ends with this entry; 0 if it is not removed. */
  gapAt(entry: number): number {
    const isUsed = entry >= FIRST_ENTRY && entry < offsetOf(this.int(USED));
    return isUsed && this.arena.words[this.body + entry + HASH] === NIL_WORD ? this.int(entry + NEXT) : 0;
  }

  /** This entry, or the one after the run of removed entries that it begins. */
  pastGap(entry: number): number {
    return entry + this.gapAt(entry);
  }

  /** The entries that are filed under a hash. */
  filedUnder(hash: Word): number[] {
    const found: number[] = [];
    for (let entry = this.int(this.bucketOf(hash)); entry !== 0; entry = this.int(entry + NEXT))
      if (this.arena.words[this.body + entry + HASH] === hash) found.push(entry);
    return found;
  }

  /** Whether the table is too far behind the log of lost ids to catch up one id at a time. */
  get isFarBehind(): boolean {
    const { start, end } = this.space.lostKeys;
    return this.read < start || end - this.read > this.capacity;
  }

  get isSaved(): boolean {
    return this.arena.words[this.body + PURGED] === SAVED;
  }

  /** Whether the table is sure to hold no entry that the collector has cleared. */
  get isPurged(): boolean {
    return !this.isWeak || this.arena.words[this.body + PURGED] === intWord(this.space.work.collections);
  }

  /** How much of the log the table has read; negative if no entry is filed. */
  get read(): number {
    const high = this.arena.words[this.body + READ_HIGH];
    return high === NIL_WORD ? -1 : (intOf(high) >> SALT_BITS) * HALF_RANGE + this.int(READ_LOW);
  }

  /** The object that holds an entry's key and value. */
  holderOf(entry: number): Address {
    return this.isWeak ? this.arena.addressOf(this.arena.words[this.body + entry] as Reference) : this.address;
  }

  /** Where in the arena an entry's key is. Its value follows. */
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
    this.passed = 0;
    for (let entry = intOf(words[body + this.bucketOf(hash)]); entry !== 0; entry = intOf(words[body + entry + NEXT])) {
      if (words[body + entry + HASH] !== hash) this.passed++;
      else if (words[body + entry] === key || (this.load(entry, KEY) === key && this.isLive(entry))) return entry;
    }
    return 0;
  }

  /** Like `find`, with the hash that the key has now. An object that was never a key is in no table. */
  lookUp(key: Word): number {
    if (!isReference(key)) return this.find(key, hashOfImmediate(key));
    const address = this.arena.addressOf(key);
    if (isKey(this.arena.words[address + ID_OFFSET])) return this.find(key, hashOfId(this.space.idAt(address)));
    this.passed = 0;
    return 0;
  }

  /** The offset of the word that leads to an entry: its bucket, or the `NEXT` of the one before. */
  linkTo(entry: number): number {
    let link = this.bucketOf(this.arena.words[this.body + entry + HASH]);
    while (this.int(link) !== entry) link = this.int(link) + NEXT;
    return link;
  }

  /** Takes an entry out of the table. Its calls come before its stores, so a stack overflow cannot cut it short. */
  remove(entry: number): void {
    const { words } = this.arena;
    const { body } = this;
    const link = this.linkTo(entry);
    const first = entry - this.gapAt(entry - ENTRY_WORDS);
    const last = entry + this.gapAt(entry + ENTRY_WORDS);
    const gap = intWord(last + ENTRY_WORDS - first);
    words[body + link] = words[body + entry + NEXT];
    words[body + COUNT] = intWord(intOf(words[body + COUNT]) - 1);
    for (let part = KEY; part <= HASH; part++) words[body + entry + part] = NIL_WORD;
    words[body + first + NEXT] = gap;
    words[body + last + NEXT] = gap;
    if (this.space.listeners.onStep !== undefined)
      announceWrites(this.space, this.address, [
        entry + KEY,
        entry + VALUE,
        entry + HASH,
        link,
        COUNT,
        ...new Set([first + NEXT, last + NEXT]),
      ]);
  }
}
