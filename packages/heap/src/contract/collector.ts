import type { Address, Reference, Word } from '../bits/word.js';
import type { Barrier } from './barrier.js';
import type { HeapClass } from './classes.js';
import type { HeapEvent, RootSetName } from './events.js';
import type { Generations } from './generations.js';
import type { Work } from './stats.js';

/**
 * What a reference is, how `become` is done and how garbage is reclaimed. The heap checks every rule before it calls
 * in, and sees to ids and finalizers itself. Only `collect` collects.
 * To write one, extend `CompactingCollector` from `@swapheap/gc`.
 */
export interface Collector {
  /** What reports and traces call this strategy. */
  readonly name: string;
  /**
   * Whether a reference's index is an address. If not, it is a handle: the heap finds the address of handle `h` in
   * `space.words[space.tableEnd - 1 - h]`.
   */
  readonly direct: boolean;
  /**
   * Whether a become of one pair changes only the first three words of each object, their table entries and the words
   * that it claims, or else ends in one loop that makes no call. The heap can then undo it if the stack overflows, and so
   * need not first make sure of room on the stack.
   * @internal
   */
  readonly isUndoable?: boolean;
  /** Called once, by the one heap that this collector serves. */
  attach(space: Space): void;
  /** The bytes of tables, outside the arena, that an arena of this size needs. */
  tableBytesFor(arenaWords: number): number;
  /** Makes those tables, just before the arena takes this size, which may be smaller than the last. */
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
  /** The reference for a new object; when `direct`, the heap may skip this. It may add one to `space.tableWords`. */
  adopt(address: Address): Reference;
  /** The resolved references of the objects at these addresses, none of them a forwarder. */
  referencesTo(addresses: readonly Address[]): Reference[];
  /** What a reference is redirected to, one hop on; the reference itself if it is not. Changes nothing. */
  redirectOf(reference: Reference): Word;
  /** The end of a reference's chain of redirects. The heap calls it on loads, while `space.redirects` is not 0. */
  resolve(reference: Reference): Word;
  /** The words that `swap` will take from `space.claim`, in one piece. The heap makes room first. */
  wordsToSwap(pairs: Pairs): number;
  /** Exchanges what the references of each pair reach. Id words go with the contents. It must not fail. */
  swap(pairs: Pairs): void;
  /** Makes every reference to each first reach its second. It must not fail. */
  forward(pairs: Pairs): void;
  /** A full collection. It is `urgent` when the last one left too little room and the arena cannot grow. */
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

/** The operands of one become: resolved, distinct and allowed. They are roots, so rewriting the roots changes them. */
export interface Pairs {
  /** How many pairs there are; at least one. */
  readonly count: number;
  /** A source, or one side of a swap. Never collects. */
  first(pair: number): Reference;
  /** A target, which may be an immediate, or the other side of a swap. Never collects. */
  second(pair: number): Word;
}

/** Words outside the arena that keep objects alive. */
export interface RootSet {
  /** Which roots these are. */
  readonly name: RootSetName;
  /** The words; those below `size` count. */
  readonly words: Int32Array;
  /** How many words count. */
  readonly size: number;
  /** By index: what the program calls each entry, `''` if nothing, or undefined where none is held. Only for `'root'`. */
  readonly names: readonly (string | undefined)[];
}

/** A stretch of the arena, in words; `end` is just past it. */
export interface Extent {
  /** The first word. */
  readonly start: Address;
  /** The word after the last. */
  readonly end: Address;
}

/** What a collection found, for the heap's own tables that refer to objects without keeping them alive. */
export interface Survivors {
  /** Where an object is going, or undefined if it is dead. Never collects. */
  newAddressOf(address: Address): Address | undefined;
  /** What a resolved reference will be afterwards, or undefined if its object is dead. Never collects. */
  newReferenceOf(reference: Reference): Reference | undefined;
}

/**
 * The heap as a collector sees it. Objects fill `words` from the bottom; a collector may keep a table at the far end.
 * No call here collects.
 */
export interface Space {
  /** The arena. Growing replaces it, so do not keep it across calls. */
  readonly words: Int32Array;
  /** The end of the last object. */
  readonly top: Address;
  /** Where the collector's table ends: at the arena's end, unless pins leave more room elsewhere. `reclaim` moves it. */
  readonly tableEnd: number;
  /** The words before `tableEnd` that hold the collector's table. */
  tableWords: number;
  /** How many of those are vacant, and so left out of `usedBytes`. */
  vacantTableWords: number;
  /** How many references are redirected. While it is 0, loads skip `Collector.resolve`. */
  redirects: number;
  /** The bytes of objects and their handles, as in `heap.stats()`. */
  readonly usedBytes: number;
  /** The bytes of the arena and the collector's tables, as in `heap.stats()`. */
  readonly committedBytes: number;
  /** The collector that this space belongs to. */
  readonly collector: Collector;
  /** @internal */
  readonly generations: Generations;
  /** @internal */
  readonly barrier: Barrier;
  /**
   * Runs a change that can wait, to its end. Returns false, with nothing done, if too little stack is left.
   * @internal
   */
  runIfStackAllows(change: () => void): boolean;
  /** @internal */
  readonly onSummary: ((event: HeapEvent) => void) | undefined;
  /**
   * What a checked heap now adds to a reference to make a Value.
   * @internal
   */
  readonly stamp: number;
  /** Every root but the pins. */
  readonly rootSets: readonly RootSet[];
  /** The counts behind `heap.stats()`, for the collector to add to. */
  readonly work: Work;
  /** Takes the phases of a collection, if anyone listens. */
  readonly onPhase: ((event: HeapEvent) => void) | undefined;
  /** Takes every step, if anyone listens that closely. */
  readonly onStep: ((event: HeapEvent) => void) | undefined;
  /** Where a resolved reference's object is. */
  addressOf(reference: Reference): Address;
  /** The read barrier: the word at `position` in the object at `address`, resolved and repaired in place. */
  loadSlot(address: Address, position: number): Word;
  /** The same for a root. */
  loadRoot(set: RootSet, index: number): Word;
  /** The stretches that are packed with objects, in order. There is more than one only while pins leave holes. */
  extents(): Extent[];
  /** Every object in address order, garbage and forwarders included. */
  objects(): Iterable<Address>;
  /**
   * The same from the boundary up.
   * @internal
   */
  youngObjects(): Iterable<Address>;
  /** The objects that must stay alive and in place, in order. */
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
  /** The class of the object at an address. */
  classAt(address: Address): HeapClass;
  /** The id of the object at an address, or 0 if it has none yet. */
  idAt(address: Address): number;
  /** Takes the words that `Collector.wordsToSwap` asked for. */
  claim(words: number): Address;
  /** A collector calls this when it knows every new address, and has not yet moved anything. */
  updateTables(survivors: Survivors): void;
  /** A collector calls this just before it moves objects, which might cover its table. The table is away until `reclaim`. */
  liftTable(): void;
  /** A collector calls this when it has moved everything, with the new top and the gaps in front of pinned objects. */
  reclaim(top: Address, holes: readonly Extent[]): void;
  /**
   * `reclaim`, with the holes as in `holeBounds`. Those below the boundary stay.
   * @internal
   */
  reclaimBounds(top: Address, holes: Int32Array): void;
}
