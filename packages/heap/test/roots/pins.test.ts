import { expect, it } from 'vitest';
import { eachStrategy } from '../../../../test/helpers/strategies.js';

eachStrategy('nested pins', (makeHeap) => {
  it('tell a listener only of the first pin and the last release', () => {
    const heap = makeHeap();
    const object = heap.root(heap.string('pinned'));
    const heard = [];
    heap.listen({ detail: 'steps', event: ({ type }) => /^(un)?pin$/.test(type) && heard.push(type) });
    const [outer, inner] = [heap.pin(object), heap.pin(object)];
    outer.release();
    expect(heard).toEqual(['pin']);
    inner.release();
    expect(heard).toEqual(['pin', 'unpin']);
  });
});
