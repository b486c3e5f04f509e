import { asKey, ID_OFFSET, NO_ID } from '../bits/header.js';
import { intWord, isReference, NIL_WORD, type Word } from '../bits/word.js';
import type { Arena } from '../memory/arena.js';
import { WordList } from '../memory/word-list.js';
import type { HeapSpace } from '../space/heap-space.js';
import {
  COUNT,
  ENTRY_WORDS,
  type Entries,
  HALF_RANGE,
  HASH,
  hashOfId,
  hashOfImmediate,
  highWordFor,
  KEY,
  MOST_SALT,
  NEXT,
  offsetOf,
  PURGED,
  READ_HIGH,
  READ_LOW,
  USED,
  VALUE,
} from './entries.js';
import { storeSlot } from './writes.js';

/** A table has a bucket for each entry that it can hold, so a chain this long does not come about by chance. */
const LONGEST_CHAIN = 32;

/**
 * Keeps tables right under become. A forward can change a key's hash without its table knowing, so before each use a
 * table catches up with the ids that keys have lost. Nothing here allocates, so it is safe in `get` and on a frozen
 * table.
 */
export class Refiler {
  private readonly arena: Arena;

  constructor(private readonly space: HeapSpace) {
    this.arena = space.arena;
  }

  /** Gives an object an id if it has none, and marks it as a key. */
  hashOfKey(key: Word): Word {
    if (!isReference(key)) return hashOfImmediate(key);
    const { space } = this;
    const { words } = this.arena;
    const address = this.arena.addressOf(key);
    if (words[address + ID_OFFSET] === NO_ID) {
      space.ids.assign(words, address);
      space.listeners.onStep?.({ type: 'id', address });
    }
    words[address + ID_OFFSET] = asKey(words[address + ID_OFFSET]);
    return hashOfId(space.ids.peek(words, address));
  }

  catchUp(entries: Entries): void {
    if (entries.read !== this.space.lostKeys.end && !entries.isSaved) this.readLog(entries);
  }

  /** Catches up, and drops the entries that the collector has cleared since the last purge. */
  purge(entries: Entries): void {
    const { space } = this;
    this.catchUp(entries);
    if (entries.isPurged) return;
    space.atomic.run(() => {
      for (let entry = offsetOf(0), end = offsetOf(entries.int(USED)); entry < end; entry += ENTRY_WORDS) {
        if (space.words[entries.body + entry + HASH] !== NIL_WORD && !entries.isLive(entry)) entries.remove(entry);
      }
      storeSlot(space, entries.address, PURGED, intWord(space.work.collections));
    });
  }

  /** Purges, and closes the gaps, so that the nth entry in order is the nth in place. */
  pack(entries: Entries): void {
    this.purge(entries);
    if (entries.int(COUNT) < entries.int(USED)) this.space.atomic.run(() => this.refileAll(entries));
  }

  /** Call this after a `find`. A program can choose keys that share a bucket, but not once the table has a secret salt. */
  scatterIfCrowded(entries: Entries): void {
    if (entries.passed > LONGEST_CHAIN) this.space.atomic.run(this.scatter.bind(this, entries));
  }

  /**
   * Picks a new salt and rebuilds the chains; no entry moves. The salt is random unless the heap has a listener, since
   * a trace must be the same at every run.
   */
  private scatter(entries: Entries): void {
    const { space } = this;
    const { address, body, capacity } = entries;
    const filed = new WordList('argument');
    for (let bucket = offsetOf(capacity); bucket < offsetOf(capacity) + capacity; bucket++) {
      for (let entry = entries.int(bucket); entry !== 0; entry = entries.int(entry + NEXT)) filed.push(entry as Word);
      storeSlot(space, address, bucket, NIL_WORD);
    }
    const isHeard = space.listeners.onSummary !== undefined;
    const salt = 1 + (isHeard ? entries.salt % MOST_SALT : Math.floor(Math.random() * MOST_SALT));
    storeSlot(space, address, READ_HIGH, highWordFor(Math.max(0, entries.read), salt));
    for (const entry of filed.words.subarray(0, filed.size))
      this.file(entries, entry, space.words[body + entry + HASH] as Word);
  }

  private readLog(entries: Entries): void {
    const { space } = this;
    const { lostKeys } = space;
    space.atomic.run(() => {
      if (entries.isFarBehind) this.refileAll(entries);
      else
        for (let position = entries.read; position < lostKeys.end; position++)
          this.refile(entries, hashOfId(lostKeys.at(position)));
      storeSlot(space, entries.address, READ_LOW, intWord(lostKeys.end % HALF_RANGE));
      storeSlot(space, entries.address, READ_HIGH, highWordFor(lostKeys.end, entries.salt));
    });
  }

  /** Of two entries whose keys have merged, the earlier stays. */
  private refile(entries: Entries, lost: Word): void {
    const { words } = this.arena;
    for (const entry of entries.filedUnder(lost)) {
      if (!entries.isLive(entry)) continue;
      const key = entries.load(entry, KEY);
      const hash = this.hashOfKey(key);
      storeSlot(this.space, entries.address, entries.linkTo(entry), words[entries.body + entry + NEXT] as Word);
      const twin = entries.find(key, hash);
      this.file(entries, entry, hash);
      this.scatterIfCrowded(entries);
      if (twin !== 0) entries.remove(Math.max(entry, twin));
    }
  }

  private refileAll(entries: Entries): void {
    const { space } = this;
    const { words } = this.arena;
    const { address, body, capacity } = entries;
    const end = offsetOf(entries.int(USED));
    let count = 0;
    for (let bucket = 0; bucket < capacity; bucket++) storeSlot(space, address, offsetOf(capacity) + bucket, NIL_WORD);
    for (let entry = offsetOf(0); entry < end; entry += ENTRY_WORDS) {
      if (!entries.isLive(entry)) continue;
      const key = entries.load(entry, KEY);
      const hash = this.hashOfKey(key);
      if (entries.find(key, hash) !== 0) continue;
      const to = offsetOf(count++);
      for (let part = KEY; part <= VALUE; part++)
        storeSlot(space, address, to + part, words[body + entry + part] as Word);
      this.file(entries, to, hash);
      this.scatterIfCrowded(entries);
    }
    for (let offset = offsetOf(count); offset < end; offset++) storeSlot(space, address, offset, NIL_WORD);
    for (const offset of [COUNT, USED]) storeSlot(space, address, offset, intWord(count));
    if (entries.isWeak) storeSlot(space, address, PURGED, intWord(space.work.collections));
    space.lostKeys.noteCapacity(capacity);
  }

  private file(entries: Entries, entry: number, hash: Word): void {
    const { space } = this;
    const bucket = entries.bucketOf(hash);
    storeSlot(space, entries.address, entry + HASH, hash);
    storeSlot(space, entries.address, entry + NEXT, space.words[entries.body + bucket] as Word);
    storeSlot(space, entries.address, bucket, intWord(entry));
    space.work.entriesRefiled++;
  }
}
