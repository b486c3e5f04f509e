import { type Heap, UNINTERRUPTED } from '../heap.js';

/** Runs a change of many calls in a scope of its own. Neither a listener's error nor a stack overflow can cut it short. */
export function allOrNone<Result>(heap: Heap, change: () => Result, discard?: (result: Result) => void): Result {
  return heap[UNINTERRUPTED](() => heap.scope(change), discard);
}
