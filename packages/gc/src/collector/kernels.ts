import type { Address } from '@swapheap/heap';

export interface Marker {
  /** Makes a white object grey. `from` is the object that holds it, or undefined for a root. */
  shade(address: Address, from: Address | undefined): void;
  /** Marks all that the grey objects reach. */
  trace(): void;
}

/** What updating a range of the handle table found. */
export interface UpdatedHandles {
  readonly vacant: number;
  readonly firstVacant: number;
  /** The handles of the survivors all lie below this, which is 0 if there are none. */
  readonly survivorsEnd: number;
}

/**
 * The loops that a collection or a sweep spends its time in. They are written twice, and both versions leave the same
 * arena: typescript/ is there to be read and traced, and webassembly/ to be fast. `KernelChoice` chooses between them.
 */
export interface Kernels {
  /** Call this once for each collection, when the live map is ready for marking. */
  startMarking(): Marker;
  /** Notes where the first live word of each of these blocks is going. */
  planBlocks(start: number, end: number, firstFree: number): void;
  /** Moves the live objects between `start` and `end` down to `start`, and returns where they then end. */
  slide(start: number, end: number): number;
  /** Adds what the calls of `slide` moved to the heap's counts. */
  finishSliding(): void;
  /** The size of the handle table without the dead and vacant entries at its end. */
  handlesToKeep(): number;
  /** Points the live entries in a range at their new addresses, and links the others, in order, in front of `restOfList`. */
  updateHandles(low: number, high: number, restOfList: number): UpdatedHandles;
  /**
   * Calls `onHit`, in order, with the position of each word that equals one of these references, whose bits the caller has
   * set in the live bitmap. It does not parse objects, so a hit may be raw data.
   */
  scan(start: number, end: number, sources: Int32Array, onHit: (position: number) => void): void;
}
