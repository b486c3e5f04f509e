/**
 * Exact counts of the work that a heap has done since it was made.
 *
 * @category The heap
 */
export interface Work {
  /** The number of collections, full or young. */
  collections: number;
  /** How many of the collections were young. */
  youngCollections: number;
  /** The number of become and replace calls that changed something. A call for many pairs counts once. */
  becomes: number;
  /** The number of objects found alive, summed over all collections. */
  objectsMarked: number;
  /** The number of objects that collections moved. */
  objectsMoved: number;
  /** The number of words in the objects that collections moved. */
  wordsMoved: number;
  /** How many times marking examined an ephemeron's key. */
  ephemeronChecks: number;
  /**
   * The number of sweeps. A sweep is a pass that a become or a clean-up makes over the arena, or over the young objects
   * alone, to rewrite references.
   */
  sweeps: number;
  /** The number of words that sweeps passed over. */
  wordsSwept: number;
  /** The number of references that sweeps changed. */
  referencesRewritten: number;
  /** The number of entries of the handle table that becomes changed. */
  handlesWritten: number;
  /** The number of objects that becomes turned into forwarders. */
  forwardersInstalled: number;
  /** How many times a load or a collection followed a forwarder or an alias of a handle. */
  redirectsFollowed: number;
  /** The number of words that swaps copied, or exchanged in place. */
  wordsCopied: number;
  /** The number of entries that tables hashed again, because a forward may have changed their keys. */
  entriesRefiled: number;
}

/**
 * A heap's present sizes and its work so far, as {@link Heap.stats} returns them.
 *
 * @category The heap
 */
export interface HeapStats extends Readonly<Work> {
  /** The bytes that objects and their handles take, including garbage that is not yet collected. */
  readonly usedBytes: number;
  /** The bytes of the arena and the collector's tables. This is what {@link HeapOptions.maxBytes} limits. */
  readonly committedBytes: number;
  /** The part of `committedBytes` that the collector's tables take, including the handle table. */
  readonly tableBytes: number;
  /** The bytes of all the objects that were ever allocated. */
  readonly allocatedBytes: number;
  /** The sum of {@link ExternalOptions.bytes} over the externals that are not yet collected. Copies count once. */
  readonly externalBytes: number;
  /** The number of forwarders and aliases of handles that wait for a collection or a clean-up to remove them. */
  readonly redirects: number;
  /** Whether collections and sweeps now run as WebAssembly. See {@link HeapOptions.webAssembly}. */
  readonly webAssembly: boolean;
  /**
   * The number of Roots that are not yet released, including those that pins and open transactions hold. A number that
   * keeps growing shows a leak.
   */
  readonly roots: number;
}

export function noWork(): Work {
  return {
    collections: 0,
    youngCollections: 0,
    becomes: 0,
    objectsMarked: 0,
    objectsMoved: 0,
    wordsMoved: 0,
    ephemeronChecks: 0,
    sweeps: 0,
    wordsSwept: 0,
    referencesRewritten: 0,
    handlesWritten: 0,
    forwardersInstalled: 0,
    redirectsFollowed: 0,
    wordsCopied: 0,
    entriesRefiled: 0,
  };
}
