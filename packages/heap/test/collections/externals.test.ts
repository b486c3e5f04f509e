import { beginTransaction, deepClone, NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, eachStrategy, expectError, spaceOf } from '../../../../test/helpers/strategies.js';

const thingsHeldBy = (heap) => spaceOf(heap).roots.sideTables.reduce((sum, { size }) => sum + size, 0);

eachMode('an external', (makeHeap) => {
  it('holds any value, which goes with its contents until the last copy dies', () => {
    const heap = makeHeap({ generational: true });
    const [a, b] = [Math.max, undefined].map((thing) => heap.root(heap.external(thing)));
    const transaction = beginTransaction(heap, heap.array([a, b]));
    heap.become(a, b);
    expect([a, b].map((each) => heap.toExternal(each))).toEqual([undefined, Math.max]);
    transaction.rollback();
    const copy = heap.root(deepClone(heap, a));
    heap.becomeForward(a, NIL);
    b.release();
    heap.collect();
    expect([heap.toExternal(copy), heap.inspect(copy), thingsHeldBy(heap)]).toEqual([Math.max, 'External', 1]);
    expectError('WRONG_KIND', () => heap.get(copy, 0), /toExternal/);
    copy.release();
    heap.collect();
    expect(thingsHeldBy(heap)).toBe(0);
  });
});

eachStrategy('the bytes of externals', (makeHeap) => {
  const bytes = 8 << 20;

  it.each([false, true])(
    'bring collections that free the dead ones, outside maxBytes (generational: %s)',
    (generational) => {
      const heap = makeHeap({ generational, maxBytes: 1 << 20 });
      const recent = heap.root(heap.newArray(3));
      let most = 0;
      for (let count = 0; count < 1000; count++) {
        const external = heap.external(count, { bytes });
        heap.set(recent, count % 3, external);
        most = Math.max(most, heap.stats().externalBytes);
      }
      expect(most).toBeLessThanOrEqual(12 * bytes);
      heap.collect();
      expect(heap.stats().externalBytes).toBe(3 * bytes);
    },
  );

  it('cause few collections while they stay alive, and count once however often they are copied', () => {
    const heap = makeHeap();
    for (let count = 0; count < 1000; count++) heap.root(heap.clone(heap.external(count, { bytes })));
    expect(heap.stats().collections).toBeLessThan(12);
    expect(heap.stats().externalBytes).toBe(1000 * bytes);
  });

  it.each([{ bytes: -1 }, { bytes: 0.5 }, { bytes: '1' }, { bytes: 2 ** 60 }, { size: 1 }, 1024])(
    'are refused as %j',
    (options) => {
      const heap = makeHeap();
      expectError('INVALID_ARGUMENT', () => heap.external('thing', options));
      expect(heap.stats()).toMatchObject({ externalBytes: 0, usedBytes: 0 });
    },
  );
});
