import type { Address, Reference, Word } from '../bits/word.js';

/** Why a collection runs. */
export type Cause = 'explicit' | 'allocation' | 'stress' | 'instances' | 'pin';

/** The calls that make one object another. */
export type Operation = 'become' | 'becomeForward' | 'replace';

/** The stages of a collection, in order, and the pass that a become makes under `sweep()`, or a clean-up under `adaptive()`. */
export type Phase = 'mark' | 'weak' | 'plan' | 'update' | 'move' | 'sweep';

/** Which roots: `Root` objects, `heap.stack`, or the arguments of the call in progress. */
export type RootSetName = 'root' | 'stack' | 'argument';

/** Somewhere that holds a word: a slot of the object at an address, or an entry in a set of roots. */
export interface Place {
  /** The object or the set of roots. */
  readonly holder: Address | RootSetName;
  /** The slot or entry. */
  readonly index: number;
}

/**
 * Something that has just happened in a heap. Later versions may add types, so ignore those that you do not know.
 * docs/traces.md describes each.
 */
export type HeapEvent =
  | { readonly type: 'collect'; readonly cause: Cause; readonly young?: true }
  | { readonly type: 'become'; readonly operation: Operation; readonly pairs: number }
  | { readonly type: 'clean-up'; readonly forwarders: number; readonly cost: number; readonly price: number }
  | { readonly type: 'end' }
  | { readonly type: 'barrier'; readonly cost: number; readonly price: number }
  | { readonly type: 'phase'; readonly phase: Phase }
  | { readonly type: 'grow'; readonly words: number }
  | { readonly type: 'alloc'; readonly address: Address; readonly reference: Reference }
  | { readonly type: 'write' | 'rewrite' | 'follow' | 'visit'; readonly place: Place; readonly word: Word }
  | { readonly type: 'unroot' | 'clear'; readonly place: Place }
  | { readonly type: 'data'; readonly address: Address; readonly offset: number; readonly length: number }
  | { readonly type: 'id'; readonly address: Address }
  | { readonly type: 'freeze' | 'pin' | 'unpin' | 'scan' | 'free'; readonly address: Address }
  | { readonly type: 'mark'; readonly address: Address; readonly from: Address | undefined }
  | { readonly type: 'plan' | 'move' | 'copy' | 'exchange'; readonly address: Address; readonly to: Address }
  | { readonly type: 'pair'; readonly first: Reference; readonly second: Word }
  | { readonly type: 'forwarder'; readonly address: Address; readonly word: Word }
  | { readonly type: 'handle'; readonly handle: number; readonly address: Address | undefined }
  | { readonly type: 'swap-handles'; readonly handle: number; readonly other: number }
  | { readonly type: 'alias'; readonly handle: number; readonly word: Word }
  | { readonly type: 'swept'; readonly start: number; readonly end: number }
  | { readonly type: 'reclaim' }
  | { readonly type: 'remember' | 'forget'; readonly position: number }
  | { readonly type: 'visit-remembered'; readonly position: number }
  | { readonly type: 'rewrite-remembered'; readonly position: number; readonly word: Word }
  | { readonly type: 'promote'; readonly boundary: Address };
