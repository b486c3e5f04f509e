// Each call is given one more free word at a time, so that each of its allocations is the one that fails.
import { beginTransaction, deepClone, int } from 'swapheap';
import { expect, it } from 'vitest';
import { eachStrategy, spaceOf } from '../../../../test/helpers/strategies.js';

function world(heap) {
  const text = heap.root(heap.string('some text'));
  const [table, weak, list] = [
    () => heap.tables.create(),
    () => heap.tables.create({ weak: true }),
    () => heap.lists.create(),
  ].map((make) => heap.root(make()));
  for (const key of [text, int(1), int(2), int(3)]) {
    for (const each of [table, weak]) heap.tables.set(each, key, list);
    heap.lists.push(list, key);
  }
  const all = heap.root(heap.array([text, table, weak, list]));
  const transaction = beginTransaction(heap, all);
  heap.lists.set(list, 1, text);
  heap.tables.set(weak, int(1), text);
  return { heap, text, table, weak, list, all, transaction };
}

const CALLS = {
  'tables.create': ({ heap }) => heap.tables.create(),
  'tables.set': ({ heap, table, list }) => heap.tables.set(table, list.value, list.value),
  'tables.set, weak': ({ heap, weak, list }) => heap.tables.set(weak, list.value, list.value),
  'tables.keys': ({ heap, weak }) => heap.tables.keys(weak),
  'lists.push': ({ heap, list, text }) => heap.lists.push(list, text.value),
  concat: ({ heap, text }) => heap.strings.concat(text.value, text.value),
  slice: ({ heap, text }) => heap.strings.slice(text.value, 1),
  intern: ({ heap, text }) => heap.strings.intern(text.value),
  number: ({ heap }) => heap.number(0.5),
  external: ({ heap }) => heap.external({}),
  clone: ({ heap, weak }) => heap.clone(weak),
  replace: ({ heap, text, table }) => heap.replace(text, table),
  deepClone: ({ heap, all }) => deepClone(heap, all),
  beginTransaction: ({ heap, all }) => beginTransaction(heap, all).commit(),
  rewind: ({ transaction }) => transaction.rewind(),
};

function fill(heap, freeWords) {
  heap.collect();
  const { words, top, tableWords } = spaceOf(heap);
  heap.root(heap.newBytes(4 * (words.length - top - tableWords - 5 - freeWords)));
}

eachStrategy('running out of memory', (makeHeap) => {
  it.each(Object.keys(CALLS))('at each allocation of %s changes nothing', (name) => {
    const stateOf = ({ heap, all }) => [heap.inspect(all), heap.stats().roots];
    const make = (free) => {
      const scene = world(makeHeap({ maxBytes: 4096, generational: free % 2 === 1 }));
      fill(scene.heap, free);
      return scene;
    };
    const roomy = make(400);
    const before = stateOf(roomy);
    CALLS[name](roomy);
    let failures = 0;
    for (let free = 0, hasFailed = true; hasFailed; free++) {
      const scene = make(free);
      hasFailed = false;
      try {
        CALLS[name](scene);
      } catch (error) {
        expect(error.code).toBe('OUT_OF_MEMORY');
        hasFailed = true;
        failures++;
      }
      scene.heap.verify();
      expect(stateOf(scene)).toEqual(hasFailed ? before : stateOf(roomy));
    }
    expect(failures).toBeGreaterThan(0);
  });

  it('does not stop the rollback of writes to tables and lists', () => {
    const scene = world(makeHeap({ maxBytes: 4096 }));
    fill(scene.heap, 0);
    scene.transaction.rollback();
    expect(scene.heap.inspect(scene.list)).toBe('List["some text", 1, 2, 3]');
  });
});
