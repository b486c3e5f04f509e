import type { RootSet, Survivors } from '../contract/collector.js';
import { AddressMap } from './address-map.js';
import { PairList, WordList } from './word-list.js';

/** A table that refers to objects without keeping them alive, and so must hear how each collection ended. */
export interface SideTable {
  /** How many entries a collection must go through. */
  readonly size: number;
  update(survivors: Survivors): void;
  /** The objects that it refers to, for the verifier. */
  addresses(): Iterable<number>;
}

/** All that refers to objects from outside the arena. */
export class RootSets {
  /** The words behind `Root` objects. */
  readonly table: WordList = new WordList('root');
  /** What the call in progress protects while it allocates. */
  readonly held: WordList = new WordList('argument');
  readonly pairs: PairList = new PairList('argument');
  readonly all: RootSet[] = [this.table, this.held, this.pairs];
  /** How many times each pinned object is pinned. */
  readonly pins: AddressMap<number> = new AddressMap();
  readonly sideTables: SideTable[] = [];

  /** The words in all the sets. */
  get size(): number {
    return this.all.reduce((sum, { size }) => sum + size, 0);
  }
}
