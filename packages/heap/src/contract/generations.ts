import type { Address } from '../bits/word.js';

/**
 * The young and the old, as the built-in collectors see them. Objects lie in order of age, so one address parts the two.
 * In a heap without generations that address is always 0, and nothing is ever remembered.
 */
export interface Generations {
  readonly areOn: boolean;
  /** Objects below this are old. */
  readonly boundary: Address;
  /** The young objects below this have been through a collection, and the next one promotes them. */
  readonly survivorEnd: Address;
  /** In order, the addresses of some objects made since the last collection: places from which to parse the nursery. */
  readonly objectStarts: readonly Address[];
  /** How many redirects only a full collection can remove, because old objects may hold them unremembered. */
  lastingRedirects: number;
  /** How many positions are remembered. */
  readonly rememberedCount: number;
  /** The first remembered position at or after `from`, or -1. It is a slot, a forwarder's target or a handle's entry. */
  nextRemembered(from: number): number;
  isRemembered(position: number): boolean;
  /** Whether a position is in the handle table. */
  isEntry(position: number): boolean;
  remember(position: number): void;
  /** The write barrier. Call it before storing `word` at `position` in an object. */
  noteWrite(position: number, word: number): void;
  /**
   * Runs the write barrier on a whole object that has new contents. Every call goes equally deep, so one call can serve as
   * a stack probe for the next.
   */
  rescan(address: Address): void;
}
