import type { Address } from '../bits/word.js';
import { doubled, INITIAL_CAPACITY } from './word-list.js';

/** Far below the most that a `Map` can hold. */
const MOST_UNSORTED = 2 ** 20;

/**
 * A map keyed by address, for tables that every collection must go through. The keys are kept in order in one array, and
 * sliding keeps them in order, so a collection updates them in place with no hashing. Keys that come out of order wait
 * in an ordinary `Map` until then.
 */
export class AddressMap<Item> {
  size = 0;
  private keys: Int32Array = new Int32Array(INITIAL_CAPACITY);
  /** One for each key; undefined where it was deleted. */
  private items: (Item | undefined)[] = [];
  private unsorted = new Map<Address, Item>();

  get(address: Address): Item | undefined {
    const index = this.indexOf(address);
    return index < 0 ? this.unsorted.get(address) : this.items[index];
  }

  /** Undefined deletes the entry. No call follows the first change, so a stack overflow cannot cut this short. */
  set(address: Address, item: Item | undefined): void {
    if (this.unsorted.size === MOST_UNSORTED) this.tidy();
    const { items, unsorted } = this;
    const index = this.indexOf(address);
    const old = index < 0 ? unsorted.get(address) : items[index];
    const change = Number(item !== undefined) - Number(old !== undefined);
    if (index >= 0) {
      items[index] = item;
    } else if (item === undefined) {
      unsorted.delete(address);
    } else if (items.length > 0 && address < this.keys[items.length - 1]) {
      unsorted.set(address, item);
    } else {
      if (items.length === this.keys.length) this.keys = doubled(this.keys);
      this.keys[items.length] = address;
      items[items.length] = item;
    }
    this.size += change;
  }

  /** In order. The array is good until the next change. */
  addresses(): Int32Array {
    this.tidy();
    return this.keys.subarray(0, this.size);
  }

  /** Moves each entry to its object's new address, or hands it to `onDead`. */
  relocate(newAddressOf: (address: Address) => Address | undefined, onDead: (item: Item) => void): void {
    this.tidy();
    const { keys, items, unsorted } = this;
    let kept = 0;
    for (let index = 0; index < items.length; index++) {
      const [address, item] = [newAddressOf(keys[index] as Address), items[index] as Item];
      if (address === undefined) {
        onDead(item);
      } else if (kept > 0 && address < keys[kept - 1]) {
        // A user's own collector need not keep objects in order.
        unsorted.set(address, item);
      } else {
        keys[kept] = address;
        items[kept++] = item;
      }
    }
    items.length = kept;
    this.size = kept + unsorted.size;
  }

  /** Drops the deleted keys, and merges the unsorted ones in. */
  private tidy(): void {
    if (this.unsorted.size === 0 && this.items.length === this.size) return;
    const extra = Int32Array.from(this.unsorted.keys()).sort();
    const keys = new Int32Array(Math.max(INITIAL_CAPACITY, this.size));
    const items: Item[] = [];
    for (let old = 0, added = 0; items.length < this.size; ) {
      const isOld = old < this.items.length && (added === extra.length || this.keys[old] < extra[added]);
      const key = (isOld ? this.keys[old] : extra[added++]) as Address;
      const item = isOld ? this.items[old++] : this.unsorted.get(key);
      if (item !== undefined) keys[items.push(item) - 1] = key;
    }
    this.unsorted = new Map();
    this.keys = keys;
    this.items = items;
  }

  private indexOf(address: Address): number {
    const { keys } = this;
    let high = this.items.length - 1;
    if (high < 0 || address > keys[high]) return -1;
    for (let low = 0; low < high; ) {
      const middle = (low + high) >>> 1;
      if (keys[middle] < address) low = middle + 1;
      else high = middle;
    }
    return keys[high] === address ? high : -1;
  }
}
