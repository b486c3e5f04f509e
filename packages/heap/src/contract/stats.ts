/** Exact counts of the work that a heap has done since it was made. */
export interface Work {
  /** Collections, full or young. */
  collections: number;
  /** How many of those were young. */
  youngCollections: number;
  /** Calls of any form of become or replace that changed something. */
  becomes: number;
  /** Objects found alive, summed over collections. */
  objectsMarked: number;
  /** Objects that compaction moved. */
  objectsMoved: number;
  /** Words of those objects. */
  wordsMoved: number;
  /** Times that marking examined an ephemeron's key. */
  ephemeronChecks: number;
  /** Passes over the arena made by become or by a clean-up: all of it, or only the young objects. */
  sweeps: number;
  /** Words that those passes covered. */
  wordsSwept: number;
  /** References that those passes changed. */
  referencesRewritten: number;
  /** Handle-table entries that become changed. */
  handlesWritten: number;
  /** Objects that become turned into forwarding pointers. */
  forwardersInstalled: number;
  /** Hops along forwarding pointers and handle aliases, by loads and by marking. */
  redirectsFollowed: number;
  /** Words of objects that become copied or exchanged in place. */
  wordsCopied: number;
  /** Entries that tables filed again, because a forward may have changed their keys. */
  entriesRefiled: number;
}

/** A heap's size now, and its work so far. */
export interface HeapStats extends Readonly<Work> {
  /** Objects, live or not yet collected, and their handles. */
  readonly usedBytes: number;
  /** The arena and the collector's tables: what `maxBytes` limits. */
  readonly committedBytes: number;
  /** The part of `committedBytes` that the collector's tables take, the handle table included. */
  readonly tableBytes: number;
  /** All that was ever allocated in the arena. */
  readonly allocatedBytes: number;
  /** What externals, live or not yet collected, were said to hold outside the arena. */
  readonly externalBytes: number;
  /** Forwarders and handle aliases that await a collection or a clean-up. */
  readonly redirects: number;
  /** Whether collections and sweeps now run as WebAssembly. While a listener hears every step, they never do. */
  readonly webAssembly: boolean;
  /** Roots not yet released. */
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
