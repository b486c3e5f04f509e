import type { Word } from '../bits/word.js';
import type { HeapError } from './errors.js';
import type { HeapEvent, Place } from './events.js';

/** A root or a slot that a become left reaching the wrong thing. */
export interface MissedReference {
  readonly place: Place;
  /** What it reaches, past any redirects. */
  readonly found: Word;
  /** What it should reach. Undefined if that object is no longer in the arena. */
  readonly wanted: Word | undefined;
  /** How many more there are. */
  readonly others: number;
}

/** What the verifier has against a become. */
export interface BecomeFault {
  readonly error: HeapError;
  readonly missed?: MissedReference;
}

/** What a user's own strategy did in one become. It is found by comparing the heap before and after. */
export interface BecomeAudit {
  /** Every change, whether or not the strategy announced it. */
  readonly changes: readonly HeapEvent[];
  /** What the strategy threw, if it did. */
  readonly thrown: { readonly error: unknown } | undefined;
  /** Runs the verifier. Call it when the become ends. */
  verify(): BecomeFault | undefined;
}
