import type { Address, Reference, Word } from '../bits/word.js';
import type { Barrier } from './barrier.js';
import type { HeapClass } from './classes.js';
import type { HeapEvent, RootSetName } from './events.js';
import type { Generations } from './generations.js';
import type { Work } from './stats.js';

/**
 * A strategy: it decides what a reference is, how become is done, and how garbage is reclaimed. The heap calls these
 * methods, and a program does not. To write a strategy, extend {@link CompactingCollector}. Only `collect` collects.
 *
 * A strategy can leave much to the heap. Before the heap calls `swap` or `forward`, it has checked every rule of
 * become. The heap also looks after ids and finalizers, makes sure of room on JavaScript's stack, and holds back
 * listeners' errors until the call is over.
 *
 * A strategy may rewrite every reference at once. Or it may leave *redirects*, such as forwarders, which later loads
 * follow. In that case it must count them in {@link Space.redirects}, and implement `redirectOf` and `resolve`.
 *
 * @category Writing a strategy
 */
export interface Collector {
  /** The name that reports and traces give this strategy. */
  readonly name: string;
  /**
   * Whether the index in a reference is an address. If not, the index is a *handle*, and the heap finds the address for
   * handle `h` in `space.words[space.tableEnd - 1 - h]`.
   */
  readonly direct: boolean;
  /**
   * Whether a become of one pair changes only the first three words of each object, their table entries and the words
   * that it claims, or else ends in one loop that makes no call. The heap can then undo it if the stack overflows, and so
   * need not first make sure of room on the stack.
   * @internal
   */
  readonly isUndoable?: boolean;
  /** Receives the collector's view of its heap. It is called once, when that heap is made. */
  attach(space: Space): void;
  /** Returns how many bytes of tables the collector needs, outside the arena, for an arena of `arenaWords` words. */
  tableBytesFor(arenaWords: number): number;
  /**
   * Makes the collector's tables for an arena of `arenaWords` words. It is called just before the arena grows or
   * shrinks to that size.
   */
  resize(arenaWords: number): void;
  /**
   * Calls `resize`, with the tables and the new arena in one WebAssembly memory. Returns that arena, or undefined, with
   * nothing done, if there is no such memory to be had.
   * @internal
   */
  resizeInWebAssembly?(arenaWords: number): Int32Array | undefined;
  /**
   * Whether a collection that began now would run as WebAssembly.
   * @internal
   */
  readonly runsWebAssembly?: boolean;
  /**
   * Returns the reference for a new object. To make a handle, it may add one to {@link Space.tableWords}. If the
   * strategy is `direct`, the heap may skip this call.
   */
  adopt(address: Address): Reference;
  /** Returns the resolved reference for each object in `addresses`. None of those objects is a forwarder. */
  referencesTo(addresses: readonly Address[]): Reference[];
  /**
   * Follows one redirect, and returns the word that it leads to. Returns `reference` itself if it is not redirected. It
   * must change nothing.
   */
  redirectOf(reference: Reference): Word;
  /**
   * Follows a chain of redirects, and returns the word at its end. The heap calls it on loads while
   * {@link Space.redirects} is not 0.
   */
  resolve(reference: Reference): Word;
  /**
   * Returns how many words `swap` will take from {@link Space.claim}, in one piece. The heap makes that much room
   * before it calls `swap`.
   */
  wordsToSwap(pairs: Pairs): number;
  /**
   * Makes the references to each object of a pair reach the other object's contents. It must not fail.
   *
   * If it moves an object, it must move the id word too, even if the program never asked for that object's id. Traces
   * rely on the id word to find where the contents went.
   */
  swap(pairs: Pairs): void;
  /** Makes every reference to the first of each pair reach the second. It must not fail. */
  forward(pairs: Pairs): void;
  /**
   * Makes a full collection. `urgent` is true if the last collection left too little room, and the arena cannot grow.
   */
  collect(urgent: boolean): void;
  /**
   * Collects the objects from the boundary up, and returns where those that were below `survivorEnd` then end.
   * @internal
   */
  collectYoung?(): Address;
  /**
   * Whether `collectYoung` does all that this collector needs of a collection.
   * @internal
   */
  readonly allowsGenerations?: boolean;
  /**
   * Whether `swap` and `forward` keep both barriers informed. If not, each become promotes every object, and every load
   * calls `resolve` while there are redirects.
   * @internal
   */
  readonly isBuiltIn?: boolean;
  /**
   * Lets a strategy act on what the read barrier has cost. The heap calls it at the program's first load after the barrier
   * comes on, and again after as many loads as it returns. It may rewrite references, but must move nothing.
   * @internal
   */
  reviewBarrier?(): number;
}

/**
 * The operands of one become. Their redirects have been followed, no object is paired with itself, and every rule has
 * been checked. The operands are roots, so rewriting the roots changes what `first` and `second` return.
 *
 * @category Writing a strategy
 */
export interface Pairs {
  /** The number of pairs, which is at least 1. */
  readonly count: number;
  /** Returns the source of a forward, or one side of a swap. `pair` counts from 0. Never collects. */
  first(pair: number): Reference;
  /** Returns the target of a forward, which may be an immediate, or the other side of a swap. Never collects. */
  second(pair: number): Word;
}

/**
 * A set of roots: words outside the arena that keep objects alive.
 *
 * @category Writing a strategy
 */
export interface RootSet {
  /** Which set this is. */
  readonly name: RootSetName;
  /** The roots themselves. Only the first `size` words are in use. */
  readonly words: Int32Array;
  /** The number of words in use. */
  readonly size: number;
  /**
   * The name that the program gave each Root, by index. It is `''` for a Root without a name, and `undefined` for a
   * vacant entry. Only the set `'root'` has names.
   */
  readonly names: readonly (string | undefined)[];
}

/**
 * A range of words in the arena.
 *
 * @category Writing a strategy
 */
export interface Extent {
  /** The position of the first word. */
  readonly start: Address;
  /** The position just after the last word. */
  readonly end: Address;
}

/**
 * Says which objects survive a collection, and where they are going. A collector passes this to
 * {@link Space.updateTables}.
 *
 * @category Writing a strategy
 */
export interface Survivors {
  /** Returns the address that an object will have, or `undefined` if the object is dead. Never collects. */
  newAddressOf(address: Address): Address | undefined;
  /** Returns what a resolved reference will be afterwards, or `undefined` if its object is dead. Never collects. */
  newReferenceOf(reference: Reference): Reference | undefined;
}

/**
 * The heap as a collector or a listener sees it. Objects fill the arena from the bottom, and a collector may keep a
 * table, such as its handles, at the far end. Use {@link layout} to read the objects. No call here collects.
 *
 * @category Writing a strategy
 */
export interface Space {
  /** The arena. Resizing the heap replaces this array, so do not keep it from one call to the next. */
  readonly words: Int32Array;
  /** The address just after the last object. */
  readonly top: Address;
  /**
   * The position just after the collector's table. It is the end of the arena, unless pins leave more room elsewhere.
   * {@link Space.reclaim} may move the table.
   */
  readonly tableEnd: number;
  /** The number of words in the collector's table, which grows down from `tableEnd`. */
  tableWords: number;
  /** How many words of the collector's table are vacant. They do not count in `usedBytes`. */
  vacantTableWords: number;
  /**
   * The number of redirects. A strategy adds one for each that it leaves, and a full collection sets the number back to
   * 0. While it is 0, loads skip {@link Collector.resolve}.
   */
  redirects: number;
  /** The same number as {@link HeapStats.usedBytes}. */
  readonly usedBytes: number;
  /** The same number as {@link HeapStats.committedBytes}. */
  readonly committedBytes: number;
  /** The collector that this space belongs to. */
  readonly collector: Collector;
  /** @internal */
  readonly generations: Generations;
  /** @internal */
  readonly barrier: Barrier;
  /**
   * Runs a change that can wait, to its end. It does nothing if too little stack is left.
   * @internal
   */
  runIfStackAllows(change: () => void): void;
  /** @internal */
  readonly onSummary: ((event: HeapEvent) => void) | undefined;
  /**
   * What a checked heap now adds to a reference to make a Value.
   * @internal
   */
  readonly stamp: number;
  /** All the sets of roots. The objects in {@link Space.pinned} must be kept alive too. */
  readonly rootSets: readonly RootSet[];
  /** The counts that {@link Heap.stats} reports. The collector adds its own work to them. */
  readonly work: Work;
  /** Announces a phase to the listeners. It is `undefined` if no listener hears phases. */
  readonly onPhase: ((event: HeapEvent) => void) | undefined;
  /** Announces a step to the listeners. It is `undefined` if no listener hears steps. */
  readonly onStep: ((event: HeapEvent) => void) | undefined;
  /** Returns the address of the object that a resolved reference refers to. */
  addressOf(reference: Reference): Address;
  /**
   * Loads a slot through the read barrier: follows any redirects, stores the result back in the slot, and returns it.
   * `address` is that of the object, and `position` is the slot's index in `words`.
   */
  loadSlot(address: Address, position: number): Word;
  /** Loads a root through the read barrier, as {@link Space.loadSlot} does for a slot. */
  loadRoot(set: RootSet, index: number): Word;
  /** Returns the ranges that are packed with objects, in order. There is more than one only while pins leave holes. */
  extents(): Extent[];
  /** Yields the address of every object in ascending order, including garbage and forwarders. */
  objects(): Iterable<Address>;
  /**
   * `objects()` from the boundary up.
   * @internal
   */
  youngObjects(): Iterable<Address>;
  /** Returns the addresses of the pinned objects in ascending order. These objects must stay alive and in place. */
  pinned(): Address[];
  /**
   * `pinned()` from the boundary up, with no copy made, good until the next pin or release.
   * @internal
   */
  pinAddresses(): Int32Array;
  /**
   * The start and the end of each gap between the extents, in order.
   * @internal
   */
  readonly holeBounds: Int32Array;
  /** Returns the class of the object at `address`. */
  classAt(address: Address): HeapClass;
  /** Returns the id of the object at `address`, or 0 if it has none yet. */
  idAt(address: Address): number;
  /** Takes the free words that {@link Collector.wordsToSwap} asked for, and returns the address of the first. */
  claim(words: number): Address;
  /**
   * Updates the heap's own tables, such as those of symbols and finalizers, which refer to objects without keeping them
   * alive. Call it when every new address is known, and before anything has moved.
   */
  updateTables(survivors: Survivors): void;
  /**
   * Takes the collector's table out of the arena until {@link Space.reclaim} puts it back. Call it just before moving
   * objects, which might otherwise overwrite the table.
   */
  liftTable(): void;
  /**
   * Hands the free space back to the heap. Call it when everything has moved, with the new `top` and the `holes` that
   * are left in front of pinned objects.
   */
  reclaim(top: Address, holes: readonly Extent[]): void;
  /**
   * `reclaim`, with the holes as in `holeBounds`. Those below the boundary stay.
   * @internal
   */
  reclaimBounds(top: Address, holes: Int32Array): void;
}
