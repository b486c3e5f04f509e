import { migrate } from 'swapheap';
import { expect, it } from 'vitest';
import { eachStrategy, expectError } from '../../../../test/helpers/strategies.js';

eachStrategy('migrate', (makeHeap) => {
  it('refuses a fill that is not a function, before it collects', () => {
    const heap = makeHeap();
    const [Old, New] = ['Old', 'New'].map((name) => heap.defineClass(name, { fields: ['x'] }));
    const object = heap.root(heap.alloc(Old));
    for (const fill of [null, {}, 'fill']) {
      expectError('INVALID_ARGUMENT', () => migrate(heap, Old, New, fill), /fill to be a function/);
    }
    expect(heap.classOf(object)).toBe(Old);
    expect(heap.stats().collections).toBe(0);
  });
});
