import { countAtOrBefore } from '../bits/sorted.js';
import type { Address } from '../bits/word.js';
import { doubled, INITIAL_CAPACITY } from './word-list.js';

/** Far below the most that a `Map` can hold. */
const MOST_UNSORTED = 2 ** 20;

/**
 * A map keyed by address, for tables that every collection must go through. The keys are kept in order in one array, and
 * sliding keeps them in order, so a collection updates them in place with no hashing. Keys that come out of order wait
 * in an ordinary `Map` until then.
 *
 * A deleted key stays until then too, with the item undefined. V8 takes time in proportion to the size of a `Map` when one
 * key is deleted and added again and again.
 */
export class AddressMap<Item> {
  size = 0;
  private keys: Int32Array = new Int32Array(INITIAL_CAPACITY);
  /** One for each key; undefined where it was deleted. */
  private items: (Item | undefined)[] = [];
  private readonly unsorted = new Map<Address, Item | undefined>();
  /** The unsorted keys that a young collection found to be old, so that no later one looks through them. */
  private readonly old = new Map<Address, Item | undefined>();
  /** An address above every key in `old`. */
  private oldEnd = 0;

  get(address: Address): Item | undefined {
    const index = this.indexOf(address);
    return index < 0 ? (this.unsorted.get(address) ?? this.old.get(address)) : this.items[index];
  }

  /** Undefined deletes the entry. No call follows the first change, so a stack overflow cannot cut this short. */
  set(address: Address, item: Item | undefined): void {
    if (this.unsorted.size + this.old.size >= MOST_UNSORTED) this.tidy();
    const { items } = this;
    const index = this.indexOf(address);
    const waiting = address < this.oldEnd && this.old.has(address) ? this.old : this.unsorted;
    const before = index < 0 ? waiting.get(address) : items[index];
    if (item === before) return;
    const change = Number(item !== undefined) - Number(before !== undefined);
    if (index >= 0) {
      items[index] = item;
    } else if ((items.length > 0 && address < this.keys[items.length - 1]) || waiting.has(address)) {
      waiting.set(address, item);
    } else {
      if (items.length === this.keys.length) this.keys = doubled(this.keys);
      this.keys[items.length] = address;
      items[items.length] = item;
    }
    this.size += change;
  }

  /** In order, from an address up. The array is good until the next change. */
  addresses(from = 0): Int32Array {
    const start = this.tidy(from);
    return this.keys.subarray(start, this.items.length);
  }

  /** Moves each entry from an address up to its object's new address, or hands it to `onDead`. */
  relocate(from: number, newAddressOf: (address: Address) => Address | undefined, onDead: (item: Item) => void): void {
    let kept = this.tidy(from);
    const { keys, items, unsorted } = this;
    for (let index = kept; index < items.length; index++) {
      const [address, item] = [newAddressOf(keys[index] as Address), items[index] as Item];
      if (address === undefined) {
        onDead(item);
        this.size--;
      } else if (kept > 0 && address < keys[kept - 1]) {
        // A user's own collector need not keep objects in order.
        unsorted.set(address, item);
      } else {
        keys[kept] = address;
        items[kept++] = item;
      }
    }
    items.length = kept;
  }

  /**
   * Drops the deleted keys from an address up, merges the unsorted ones in, and returns the index of the first. A young
   * collection thus leaves the old keys alone.
   */
  private tidy(from = 0): number {
    const { keys, items, unsorted, old } = this;
    if (from < this.oldEnd) {
      for (const [key, item] of old) unsorted.set(key, item);
      old.clear();
      this.oldEnd = 0;
    }
    if (unsorted.size > 0 || items.length + old.size > this.size)
      this.merge(from, countAtOrBefore(keys, from - 1, items.length));
    return countAtOrBefore(this.keys, from - 1, this.items.length);
  }

  private merge(from: number, start: number): void {
    const { items, unsorted } = this;
    const extra = Int32Array.from(unsorted.keys())
      .filter((key) => key >= from)
      .sort();
    const keys = new Int32Array(items.length - start + extra.length);
    const merged: Item[] = [];
    for (let sorted = start, added = 0; sorted < items.length || added < extra.length; ) {
      const takesSorted = sorted < items.length && (added === extra.length || this.keys[sorted] < extra[added]);
      const key = (takesSorted ? this.keys[sorted] : extra[added++]) as Address;
      const item = takesSorted ? items[sorted++] : unsorted.get(key);
      if (item !== undefined) keys[merged.push(item) - 1] = key;
    }
    let room: Int32Array = start === 0 ? new Int32Array(INITIAL_CAPACITY) : this.keys;
    while (room.length < start + merged.length) room = doubled(room);
    room.set(keys.subarray(0, merged.length), start);
    this.keys = room;
    if (extra.length < unsorted.size) {
      for (const [key, item] of unsorted) if (key < from) this.old.set(key, item);
      this.oldEnd = from;
    }
    unsorted.clear();
    items.length = start;
    for (let index = 0; index < merged.length; index++) items[start + index] = merged[index];
  }

  private indexOf(address: Address): number {
    const { keys } = this;
    const { length } = this.items;
    if (length === 0 || address > keys[length - 1]) return -1;
    const index = countAtOrBefore(keys, address, length) - 1;
    return index >= 0 && keys[index] === address ? index : -1;
  }
}
