import type { BecomeAudit } from './audit.js';
import type { Space } from './collector.js';
import type { HeapEvent } from './events.js';

/** How much a listener hears: the start and end of each collection, become and clean-up, their phases too, or every step. */
export type Detail = 'summary' | 'phases' | 'steps';

export const DETAILS: readonly Detail[] = ['summary', 'phases', 'steps'];

/**
 * Hears what a heap does. It runs in the middle of the heap's work, so it must not call that heap, and never collects.
 * If it throws, the heap's call still finishes, and then throws that error.
 */
export interface HeapListener {
  /** How much to hear. */
  readonly detail: Detail;
  /** Called once before any event, with a view of the heap for the listener to read. */
  attach?(space: Space): void;
  /** Called for each event. */
  event(event: HeapEvent): void;
  /**
   * Hears what a user's own strategy did, just after each become. That costs a copy of the heap. It must not throw.
   * @internal
   */
  readonly onAudit?: ((audit: BecomeAudit) => void) | undefined;
}
