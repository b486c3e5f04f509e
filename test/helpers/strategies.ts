import { Heap, HeapError, strategies } from 'swapheap';
import { describe, expect } from 'vitest';

export const STRATEGIES = strategies;

/** Runs a group of tests under each strategy. `makeHeap` takes further options. */
export function eachStrategy(title, tests) {
  for (const [name, strategy] of Object.entries(STRATEGIES)) {
    describe(`${title} under ${name}`, () => tests((options = {}) => new Heap(strategy(), options), name));
  }
}

/** Runs a group of tests under each strategy, with stress off and on. */
export function eachMode(title, tests) {
  for (const stress of [false, true]) {
    eachStrategy(`${title}${stress ? ', stressed,' : ''}`, (makeHeap, name) =>
      tests((options = {}) => makeHeap({ stress, ...options }), name),
    );
  }
}

export function expectError(code, call, message = /./) {
  let thrown: unknown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(HeapError);
  expect(thrown).toMatchObject({ code, message: expect.stringMatching(message) });
}

/** The heap's memory, as a collector sees it. */
export function spaceOf(heap) {
  const seen = [];
  heap.listen({ detail: 'summary', attach: (space) => seen.push(space), event() {} })();
  return seen[0];
}
