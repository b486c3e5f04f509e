import { int, NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, eachStrategy, expectError, spaceOf } from '../../../../test/helpers/strategies.js';

/** Calls `visit` with a Root of each key. */
function walk(heap, table, visit) {
  const key = heap.root(NIL);
  for (let next = heap.tables.next(table); next !== undefined; next = heap.tables.next(table, key)) {
    key.value = next;
    visit(key);
  }
}

function tableOf(heap, names, options) {
  const table = heap.root(heap.tables.create(options));
  const keys = Object.fromEntries(Array.from(names, (name) => [name, heap.root(heap.string(name))]));
  for (const key of Object.values(keys)) heap.tables.set(table, key, NIL);
  return { table, keys };
}

eachMode('tables.next', (makeHeap) => {
  it('sees keys that are added, and skips those that are deleted, merged or collected, while the loop allocates', () => {
    const heap = makeHeap();
    const { table, keys } = tableOf(heap, 'abcdef', { weak: true });
    let seen = '';
    walk(heap, table, (key) => {
      seen += heap.text(key);
      if (seen !== 'a') return;
      heap.tables.delete(table, keys.b);
      heap.becomeForward(keys.e, keys.c);
      heap.become(keys.f, heap.string('F'));
      keys.d.release();
      heap.collect();
      for (const name of 'ghijk') heap.tables.set(table, heap.root(heap.string(name)), NIL);
    });
    expect(seen).toBe('acFghijk');
    expect(heap.inspect(table).match(/=>/g)).toHaveLength(8);
  });

  it('takes NIL for a key, and refuses a key that is not there', () => {
    const heap = makeHeap();
    const table = heap.root(heap.tables.create());
    expect(heap.tables.next(table)).toBeUndefined();
    expectError('INVALID_ARGUMENT', () => heap.tables.next(table, NIL), /not in the table/);
    for (const key of [int(1), NIL, int(2)]) heap.tables.set(table, key, NIL);
    expect([int(1), NIL, int(2)].map((key) => heap.tables.next(table, key))).toEqual([NIL, int(2), undefined]);
    expectError('WRONG_KIND', () => heap.tables.next(heap.array([])));
  });
});

eachStrategy('evicting the oldest key', (makeHeap) => {
  it.each([false, true])('reads a few words for each key, however many have gone before (weak: %s)', (weak) => {
    const heap = makeHeap({ webAssembly: false });
    const table = heap.root(heap.tables.create({ weak }));
    for (let count = 0; count < 1000; count++)
      heap.tables.set(table, heap.stack.get(heap.stack.push(heap.array([]))), NIL);
    for (let key = 0; key < 1000; key++) heap.tables.set(table, int(key), NIL);
    heap.stack.truncate(0);
    heap.collect();
    const { arena } = spaceOf(heap);
    let [reads, evicted] = [0, 0];
    arena.words = new Proxy(arena.words, {
      get(words, index) {
        reads++;
        return words[index];
      },
    });
    for (let key = heap.tables.next(table); key !== undefined; key = heap.tables.next(table), evicted++)
      heap.tables.delete(table, key);
    expect(evicted).toBe(weak ? 1000 : 2000);
    expect(reads).toBeLessThan(2000 * 150);
  });
});
