import { beginTransaction, int, NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { eachStrategy, expectError } from '../../../../test/helpers/strategies.js';

eachStrategy('rolling back bytes that were frozen meanwhile', (makeHeap) => {
  function begin() {
    const heap = makeHeap();
    const bytes = heap.root(heap.newBytes(4));
    const holder = heap.root(heap.array([bytes, NIL]));
    const transaction = beginTransaction(heap, holder);
    heap.set(holder, 1, int(1));
    return { heap, bytes, holder, transaction };
  }

  it('leaves them frozen and restores the rest, if they did not change', () => {
    const { heap, bytes, holder, transaction } = begin();
    heap.freeze(bytes);
    transaction.rollback();
    expect([heap.isFrozen(bytes), heap.get(holder, 1)]).toEqual([true, NIL]);
  });

  it('names them and restores nothing, if they did', () => {
    const { heap, bytes, holder, transaction } = begin();
    heap.setByte(bytes, 3, 7);
    heap.freeze(bytes);
    expectError('FROZEN', () => transaction.rollback(), new RegExp(`Bytes \\(id ${heap.id(bytes)}\\)`));
    expect([heap.getByte(bytes, 3), heap.get(holder, 1)]).toEqual([7, int(1)]);
  });
});
