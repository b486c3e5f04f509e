// Each fast path refuses what the general case does.
import { int, NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { eachStrategy, expectError } from '../../../../test/helpers/strategies.js';

eachStrategy('a checked heap', (makeHeap) => {
  const scene = (heap) => {
    const Pair = heap.defineClass('Pair', { fields: ['a', 'b'] });
    const pair = heap.root(heap.alloc(Pair));
    heap.stack.push(NIL);
    heap.get(pair, Pair.field('a'));
    return { heap, Pair, pair };
  };
  const USES = {
    get: ({ heap }, bad) => heap.get(bad, 0),
    'get by Field': ({ heap, Pair }, bad) => heap.get(bad, Pair.field('a')),
    'set in': ({ heap }, bad) => heap.set(bad, 0, NIL),
    'set to': ({ heap, pair }, bad) => heap.set(pair.value, 0, bad),
    'set to, in a Root': ({ heap, pair }, bad) => heap.set(pair, 'a', bad),
    length: ({ heap }, bad) => heap.length(bad),
    classOf: ({ heap }, bad) => heap.classOf(bad),
    alloc: ({ heap, Pair }, bad) => heap.alloc(Pair, [int(1), bad]),
    push: ({ heap }, bad) => heap.stack.push(bad),
    'stack.set': ({ heap }, bad) => heap.stack.set(0, bad),
  };

  it.each(Object.entries(USES))('refuses a stale, foreign or released operand of %s', (_name, use) => {
    const [own, other] = [scene(makeHeap()), scene(makeHeap())];
    const stale = own.pair.value;
    own.heap.collect();
    other.heap.collect();
    const released = own.heap.root(own.pair);
    released.release();
    for (const [code, bad] of [
      ['STALE_VALUE', stale],
      ['STALE_VALUE', other.pair.value],
      ['STALE_VALUE', other.pair],
      ['STALE_VALUE', 2],
      ['RELEASED_ROOT', released],
      ['INVALID_ARGUMENT', own.pair.value + 0.5],
      ['INVALID_ARGUMENT', undefined],
    ]) {
      // This opens the allocation window.
      own.heap.newArray(0);
      expectError(code, () => use(own, bad));
    }
    expect(own.heap.inspect(own.heap.alloc(own.Pair))).toBe('Pair { a: nil, b: nil }');
  });

  it('takes a Field for a subclass, and not for another class with a field in the same slot', () => {
    const { heap, Pair, pair } = scene(makeHeap());
    const [Sub, Twin] = [{ superclass: Pair }, { fields: ['a'] }].map((options) => heap.defineClass('Other', options));
    const [sub, twin] = [Sub, Twin].map((cls) => heap.root(heap.alloc(cls, [int(7)])));
    for (let time = 0; time < 2; time++) {
      expect([heap.get(sub, Pair.field('a')), heap.get(twin, Twin.field('a'))]).toEqual([int(7), int(7)]);
      expectError('WRONG_CLASS', () => heap.get(twin, Pair.field('a')));
      expectError('WRONG_CLASS', () => heap.set(pair, Twin.field('a'), NIL));
    }
  });
});
