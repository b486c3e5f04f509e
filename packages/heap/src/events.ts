import type { RootSetName, Space } from './collector.js';
import type { Address, Reference, Word } from './word.js';

/** How much a listener hears: the start and end of each collection and become, their phases too, or every step. */
export type Detail = 'summary' | 'phases' | 'steps';

/** Why a collection runs. */
export type Cause = 'explicit' | 'allocation' | 'stress' | 'instances' | 'pin';

/** The calls that make one object another. */
export type Operation = 'become' | 'becomeForward' | 'replace';

/** The stages of a collection, in order, and the pass that a become makes under `sweep()`. */
export type Phase = 'mark' | 'weak' | 'plan' | 'update' | 'move' | 'sweep';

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
  | { readonly type: 'collect'; readonly cause: Cause }
  | { readonly type: 'become'; readonly operation: Operation; readonly pairs: number }
  | { readonly type: 'end' }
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
  | { readonly type: 'reclaim' };

/** Hears what a heap does. It runs in the middle of the heap's work, so it must not throw or call the heap. */
export interface HeapListener {
  /** How much to hear. */
  readonly detail: Detail;
  /** Called once before any event, with a view of the heap for the listener to read. */
  attach?(space: Space): void;
  /** Called for each event. */
  event(event: HeapEvent): void;
}

/** One function that tells every listener of at least this detail, or undefined if there is none. */
export function broadcastTo(
  listeners: readonly HeapListener[],
  detail: Detail,
): ((event: HeapEvent) => void) | undefined {
  const audience = listeners.filter((listener) => DETAILS.indexOf(listener.detail) >= DETAILS.indexOf(detail));
  if (audience.length === 0) return undefined;
  return (event) => {
    for (const listener of audience) listener.event(event);
  };
}

export const DETAILS: readonly Detail[] = ['summary', 'phases', 'steps'];
