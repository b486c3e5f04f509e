import { beginTransaction, int, loadImage, NIL, saveImage, sweep } from 'swapheap';
import { expect, it, vi } from 'vitest';
import { eachStrategy, spaceOf } from '../../../../test/helpers/strategies.js';

function fill(heap) {
  const chain = heap.root(NIL);
  expect(() => {
    for (;;) chain.value = heap.array([chain]);
  }).toThrow(expect.objectContaining({ code: 'OUT_OF_MEMORY' }));
}

function tableOf(heap, keys, options) {
  const table = heap.root(heap.tables.create(options));
  for (const key of keys) heap.tables.set(table, int(key), NIL);
  return table;
}

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
/** The multiplier is the inverse of the hash's, so all of these have the first bucket. */
const COLLIDING = upTo(500).map((index) => Math.imul(2 * index + 1, 0x0e8b_2f51) >> 1);

eachStrategy('a nearly full heap', (makeHeap) => {
  it('lets a list or a table use the room that it has, with no collection', () => {
    const heap = makeHeap({ maxBytes: 1 << 16 });
    const [list, table] = [heap.root(heap.lists.create()), tableOf(heap, upTo(500))];
    for (const item of upTo(2000)) heap.lists.push(list, int(item));
    while (heap.lists.size(list) > 100) heap.lists.pop(list);
    for (const key of upTo(490)) heap.tables.delete(table, int(key));
    fill(heap);
    const { collections } = heap.stats();
    for (const key of upTo(100)) {
      heap.lists.push(list, NIL);
      heap.tables.set(table, int(key), NIL);
    }
    expect([heap.lists.size(list), heap.tables.size(table), heap.stats().collections]).toEqual([200, 110, collections]);
  });

  it.each([150, 250])('lets a table of %i entries close its gaps', (size) => {
    const heap = makeHeap({ maxBytes: 1 << 14 });
    const table = tableOf(heap, upTo(size));
    fill(heap);
    for (const key of upTo(300)) {
      heap.tables.delete(table, int(key));
      heap.tables.set(table, int(key + size), NIL);
    }
    expect(heap.tables.size(table)).toBe(size);
    heap.verify();
  });

  it('lets a list grow by less than double', () => {
    const heap = makeHeap({ maxBytes: 45_000 });
    const list = heap.root(heap.lists.create());
    for (const item of upTo(5000)) heap.lists.push(list, int(item));
    expect(heap.lists.get(list, 4999)).toBe(int(4999));
  });
});

eachStrategy('a table', (makeHeap) => {
  it('scatters keys that were chosen to collide, once, and keeps their order', () => {
    const heap = makeHeap();
    const table = tableOf(heap, COLLIDING);
    expect(heap.stats().entriesRefiled).toBe(33);
    const keys = heap.tables.keys(table);
    expect(upTo(500).map((index) => heap.get(keys, index))).toEqual(COLLIDING.map(int));
    const loaded = loadImage(saveImage(heap, { table }), sweep());
    expect(loaded.heap.tables.get(loaded.roots.table, int(COLLIDING[7]))).toBe(NIL);
    expect(loaded.heap.stats().entriesRefiled).toBe(500 + 34);
    for (const each of [heap, loaded.heap]) each.verify();
  });

  it('gives the same steps at every run, even with such keys', () => {
    const [first, second] = upTo(2).map(() => {
      const [heap, events] = [makeHeap(), []];
      heap.listen({ detail: 'steps', event: (event) => event.type === 'write' && events.push(JSON.stringify(event)) });
      tableOf(heap, COLLIDING.slice(0, 60));
      return events;
    });
    expect(first).toEqual(second);
  });

  it.each([false, true])('is inspected without reading the entries that are not shown (weak: %s)', (weak) => {
    const heap = makeHeap();
    const table = tableOf(heap, upTo(2000), { weak });
    heap.inspect(table);
    for (const key of upTo(900)) heap.tables.delete(table, int(key ^ 1));
    const loads = vi.spyOn(spaceOf(heap).barrier, 'loadSlot');
    expect(heap.inspect(table)).toMatch(/\{ 900 => nil, .* 939 => nil, … 1060 more \}$/);
    expect(loads).toHaveBeenCalledTimes(80);
  });

  it('is rolled back whole after a look at keys that have merged', () => {
    const heap = makeHeap();
    const table = heap.root(heap.tables.create());
    const [a, b] = ['a', 'b'].map((text) => heap.root(heap.string(text)));
    for (const [index, key] of [a, b].entries()) heap.tables.set(table, key, int(index));
    const transaction = beginTransaction(heap, table);
    heap.becomeForward(a, b);
    heap.pathTo(heap.array([]));
    for (const each of heap.instances(heap.builtins.Table)) {
      expect(heap.inspect(each)).toBe('Table { "b" => 0 }');
      expect([heap.tables.size(each), heap.tables.get(each, NIL)]).toEqual([1, undefined]);
    }
    for (const root of heap.instances(heap.builtins.Table).map((each) => heap.root(each))) {
      expect(heap.inspect(heap.tables.keys(root))).toBe('["b"]');
      expect(heap.tables.get(heap.clone(root), b)).toBe(int(0));
    }
    transaction.rollback();
    expect(heap.inspect(table)).toBe('Table { "a" => 0, "b" => 1 }');
  });
});
