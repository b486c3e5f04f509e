// Proving that there is room on the stack takes far longer than one pair's become, so only those that must do it.
import { forwarding, Heap, handles } from 'swapheap';
import { expect, it } from 'vitest';
import { isOverflow, remeasureStack, withStackOf } from '../../../../test/helpers/stack.js';

/** In words: enough for V8 to compile and run a become, but less than a long call demands. */
const MODEST_STACK = 6500;

/** Swaps two strings of different sizes, if the call is content with a modest stack. Returns what they then say. */
function swapOnModestStack(heap) {
  const [a, b] = ['short', 'a good deal longer'].map((text) => heap.root(heap.string(text)));
  remeasureStack();
  try {
    withStackOf(MODEST_STACK, () => heap.become(a, b));
  } catch (error) {
    if (!isOverflow(error)) throw error;
  }
  heap.verify();
  return [heap.text(a), heap.text(b)];
}

it.each(Object.entries({ handles, forwarding }))(
  'a become under %s demands no stack, even if some other object has a finalizer',
  (_name, strategy) => {
    const heap = new Heap(strategy());
    heap.onFinalize(heap.root(heap.string('file')), () => {});
    expect(swapOnModestStack(heap)).toEqual(['a good deal longer', 'short']);
  },
);

it('a become that may copy into a hole, which cannot be undone, does not begin on a modest stack', () => {
  const heap = new Heap(forwarding());
  const ballast = heap.root(heap.newArray(100));
  heap.pin(heap.string('pinned'));
  ballast.release();
  heap.collect();
  expect(swapOnModestStack(heap)).toEqual(['short', 'a good deal longer']);
});
