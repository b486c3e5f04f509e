import type { BecomeAudit } from './audit.js';
import type { Space } from './collector.js';
import type { HeapEvent } from './events.js';

/**
 * How much a listener hears. Each level includes the ones before it.
 *
 * - `'summary'`: the start and the end of each collection, become and clean-up.
 * - `'phases'`: the start of each {@link Phase}, and each resizing of the arena.
 * - `'steps'`: every {@link HeapEvent}. This turns off the heap's fast paths and its use of WebAssembly.
 *
 * @category Events
 */
export type Detail = 'summary' | 'phases' | 'steps';

export const DETAILS: readonly Detail[] = ['summary', 'phases', 'steps'];

/**
 * Hears what a heap does. Attach one with {@link Heap.listen}.
 *
 * A listener runs in the middle of a heap's work, so it must not call that heap, though it may use other heaps. If it
 * tries to allocate, collect, pin or become, it gets `INVALID_ARGUMENT`.
 *
 * If a listener throws, the heap's call still finishes, and the other listeners still hear everything. The call then
 * throws the first such error. Any Root, Pin or transaction that it would have returned is released.
 *
 * @category Events
 */
export interface HeapListener {
  /** How much the listener hears. */
  readonly detail: Detail;
  /** Receives a view of the heap for the listener to read. It is called once, before any event. */
  attach?(space: Space): void;
  /** Receives each event as it happens. */
  event(event: HeapEvent): void;
  /**
   * Hears what a user's own strategy did, just after each become. That costs a copy of the heap. It must not throw.
   * @internal
   */
  readonly onAudit?: ((audit: BecomeAudit) => void) | undefined;
}
