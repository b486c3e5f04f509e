// Ways to cut a call short.
import type { Heap } from 'swapheap';
import { CAN_OVERFLOW, isOverflow, withStackOf } from '../helpers/stack.js';

/** After `'overflow'` nothing must have changed. After `'listener'` the call must have finished. */
export class CutShort extends Error {}

export type Fault = (heap: Heap, call: () => unknown) => unknown;

const overflowAt =
  (words: number): Fault =>
  (_heap, call) => {
    try {
      return withStackOf(words, call);
    } catch (error) {
      throw isOverflow(error) ? new CutShort('overflow') : error;
    }
  };

const throwAtEvent =
  (which: number): Fault =>
  (heap, call) => {
    let events = 0;
    const event = (): void => {
      if (events++ === which) throw new CutShort('listener');
    };
    const stop = heap.listen({ detail: 'steps', event });
    try {
      return call();
    } finally {
      stop();
    }
  };

/** The steps that are one call of the heap's, and whose model needs no result. */
const ONE_CALL = /^(become|set|push|freeze|replace|changeClass|onFinalize)/;
const ONE_ALLOCATION =
  /^(alloc|array|newArray|string|clone|deepClone|pin|migrate|keys|text|external|deleteEntry|getEntry|nextKey|popItem)$/;

/** A fault for about one step in six. */
export function faultFor(name: string, choice: number): Fault | undefined {
  const [kind, amount] = [choice % 12, choice >> 4];
  if (kind === 0 && CAN_OVERFLOW && (ONE_CALL.test(name) || ONE_ALLOCATION.test(name)))
    return overflowAt((amount % 300) + (amount % 2) * 7200);
  return kind === 1 && ONE_CALL.test(name) ? throwAtEvent(amount % 5) : undefined;
}
