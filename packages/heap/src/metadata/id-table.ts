import { asKey, HEADER_WORDS, ID_OFFSET, idIn, idWordFor, isForwarder, isKey, MAX_NARROW_ID } from '../bits/header.js';
import type { Address } from '../bits/word.js';
import type { Space } from '../contract/collector.js';

/** Pruning walks the whole heap, so it waits until there is a wide id that may be dead for every this many words. */
const WORDS_PER_PRUNED_ID = 16;

/**
 * Hands out ids on first request, so that objects nobody asks about cost nothing and `id` never allocates.
 * An id word holds 0 for none, or an id up to 2^29 - 1, or the complement of an index into a table of wider ids.
 */
export class IdTable {
  next = 1;
  wide: number[] = [];
  private widePrunedTo = 0;

  peek(words: Int32Array, address: Address): number {
    const stored = idIn(words[address + ID_OFFSET]);
    return stored >= 0 ? stored : this.wide[~stored];
  }

  assign(words: Int32Array, address: Address): number {
    const id = this.next++;
    this.store(words, address, id);
    return id;
  }

  /** Drops the wide ids of dead objects, just after a collection, young or full. */
  prune(space: Space): void {
    const mayBeDead = this.wide.length - Math.min(this.widePrunedTo, space.top / HEADER_WORDS);
    if (WORDS_PER_PRUNED_ID * mayBeDead <= space.top) return;
    const { words } = space;
    const old = this.wide;
    this.wide = [];
    for (const address of space.objects()) {
      const stored = idIn(words[address + ID_OFFSET]);
      if (stored < 0 && !isForwarder(words[address])) this.store(words, address, old[~stored]);
    }
    this.widePrunedTo = this.wide.length;
  }

  store(words: Int32Array, address: Address, id: number): void {
    const word = idWordFor(id <= MAX_NARROW_ID ? id : ~(this.wide.push(id) - 1));
    words[address + ID_OFFSET] = isKey(words[address + ID_OFFSET]) ? asKey(word) : word;
  }
}
