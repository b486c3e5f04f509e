import type { Address, Reference } from '../bits/word.js';
import type { Survivors } from '../contract/collector.js';
import type { SideTable } from '../memory/root-sets.js';
import { INITIAL_CAPACITY } from '../memory/word-list.js';
import type { HeapSpace } from '../space/heap-space.js';

const NONE = -1;

/**
 * Every symbol, by the hash of its text, with chaining. It is weak: a symbol that nothing refers to is collected, and made
 * afresh if it is asked for again. Entries are in order of age, so a young collection passes over the old ones.
 */
export class SymbolTable implements SideTable {
  size = 0;
  private references: Int32Array = new Int32Array(INITIAL_CAPACITY);
  private hashes: Int32Array = new Int32Array(INITIAL_CAPACITY);
  private next: Int32Array = new Int32Array(INITIAL_CAPACITY);
  private buckets: Int32Array = new Int32Array(INITIAL_CAPACITY).fill(NONE);
  private oldEntries = 0;

  constructor(private readonly space: HeapSpace) {
    space.roots.sideTables.push(this);
  }

  /** The first entry that may have this hash, or a negative number. */
  first(hash: number): number {
    return this.matching(this.buckets[hash & (this.buckets.length - 1)], hash);
  }

  after(entry: number): number {
    return this.matching(this.next[entry], this.hashes[entry]);
  }

  referenceAt(entry: number): Reference {
    return this.references[entry] as Reference;
  }

  /** Makes sure that `add` will have room. Returns false if the system refused the memory. */
  reserve(): boolean {
    return this.size < this.references.length || this.space.atomic.run(this.resize.bind(this, 2 * this.size));
  }

  add(reference: Reference, hash: number): void {
    const bucket = hash & (this.buckets.length - 1);
    this.references[this.size] = reference;
    this.hashes[this.size] = hash;
    this.next[this.size] = this.buckets[bucket];
    this.buckets[bucket] = this.size++;
  }

  update(survivors: Survivors): void {
    const { space, references, hashes, buckets, size } = this;
    const { boundary } = space.arena;
    if (boundary === 0) this.oldEntries = 0;
    while (this.oldEntries < size && space.addressOf(this.referenceAt(this.oldEntries)) < boundary) this.oldEntries++;
    // Each chain starts with its newest entry.
    for (; this.size > this.oldEntries; this.size--)
      buckets[hashes[this.size - 1] & (buckets.length - 1)] = this.next[this.size - 1];
    for (let entry = this.oldEntries; entry < size; entry++) {
      const survivor = survivors.newReferenceOf(references[entry] as Reference);
      if (survivor !== undefined) this.add(survivor, hashes[entry]);
    }
    let capacity = references.length;
    while (capacity > INITIAL_CAPACITY && 8 * this.size < capacity) capacity /= 2;
    if (capacity < references.length) this.resize(capacity);
  }

  addresses(): Address[] {
    return Array.from({ length: this.size }, (_, entry) => this.space.addressOf(this.referenceAt(entry)));
  }

  private matching(from: number, hash: number): number {
    let entry = from;
    while (entry !== NONE && this.hashes[entry] !== hash) entry = this.next[entry];
    return entry;
  }

  /** Returns false, with the table unchanged, if the system refused the memory. */
  private resize(capacity: number): boolean {
    const { references, hashes, size } = this;
    try {
      [this.references, this.hashes, this.next, this.buckets] = [0, 0, 0, NONE].map((fill) =>
        new Int32Array(capacity).fill(fill),
      );
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
    this.size = 0;
    for (let entry = 0; entry < size; entry++) this.add(references[entry] as Reference, hashes[entry]);
    return true;
  }
}
