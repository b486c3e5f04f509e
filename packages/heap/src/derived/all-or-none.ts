import { type Heap, INTERNALS } from '../heap.js';

/** Runs a change of many calls to its end, in a scope of its own. */
export function allOrNone<Result>(heap: Heap, change: () => Result, discard?: (result: Result) => void): Result {
  return heap[INTERNALS].atomic.run(() => heap.scope(change), discard);
}
