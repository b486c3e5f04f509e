import { beginTransaction, deepClone, Heap, int, NIL, sweep, TRUE } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, eachStrategy, expectError, spaceOf } from '../../../../test/helpers/strategies.js';

/** A table with the strings "a", "b" and "c" as keys of 1, 2 and 3. */
function abc(heap, options) {
  const table = heap.root(heap.tables.create(options));
  const [a, b, c] = ['a', 'b', 'c'].map((text, index) => {
    const key = heap.root(heap.string(text));
    heap.tables.set(table, key, int(index + 1));
    return key;
  });
  const shown = () => {
    heap.verify();
    return heap.inspect(table).replace('Weak', '');
  };
  return { table, a, b, c, shown, get: (key) => heap.tables.get(table, key) };
}

for (const [generational, weak] of [
  [false, false],
  [true, true],
]) {
  eachMode(weak ? 'a weak table, with generations,' : 'a table', (makeAny) => {
    const makeHeap = () => makeAny({ generational });

    it('is keyed by identity, in order of insertion', () => {
      const heap = makeHeap();
      const { table, a, b, get, shown } = abc(heap, { weak });
      expect([get(a), get(heap.string('a')), get(NIL)]).toEqual([int(1), undefined, undefined]);
      heap.tables.set(table, a, NIL);
      heap.tables.set(table, NIL, NIL);
      expect([heap.tables.delete(table, b), heap.tables.delete(table, b)]).toEqual([true, false]);
      heap.tables.set(table, b, TRUE);
      heap.collect();
      expect(shown()).toBe('Table { "a" => nil, "c" => 3, nil => nil, "b" => true }');
      expect([heap.tables.size(table), heap.inspect(heap.tables.keys(table))]).toEqual([4, '["a", "c", nil, "b"]']);
    });

    it('finds each key as it now is, after every form of become', () => {
      const heap = makeHeap();
      const { a, b, c, get, shown } = abc(heap, { weak });
      heap.become(a, heap.newArray(3));
      heap.replace(b, heap.string('B'));
      heap.becomeForward(c, heap.string('C'));
      expect([a, b, c].map(get)).toEqual([1, 2, 3].map(int));
      heap.becomeForward(heap.string('no key'), c, { copyId: true });
      heap.becomeForward(a, NIL);
      heap.becomeForward(b, int(7));
      expect([NIL, int(7), c].map(get)).toEqual([1, 2, 3].map(int));
      expect(shown()).toBe('Table { nil => 1, 7 => 2, "C" => 3 }');
    });

    it.each([false, true])('keeps the first of keys that merge, with copyId %s', (copyId) => {
      const heap = makeHeap();
      const { table, a, b, c, get, shown } = abc(heap, { weak });
      heap.becomeForward(c, a, { copyId });
      heap.becomeForward(a, b, { copyId });
      heap.collect();
      expect([heap.tables.size(table), get(c), shown()]).toEqual([1, int(1), 'Table { "b" => 1 }']);
    });

    it('is cloned, frozen, and swapped like any object', () => {
      const heap = makeHeap();
      const { table, a, b, shown } = abc(heap, { weak });
      const copy = heap.root(heap.clone(table));
      heap.tables.set(copy, a, a);
      heap.tables.delete(copy, b);
      heap.become(table, copy);
      expect([shown(), heap.tables.get(copy, a)]).toEqual(['Table { "a" => "a", "c" => 3 }', int(1)]);
      heap.freeze(table);
      expectError('FROZEN', () => heap.tables.set(table, a, NIL));
      expectError('FROZEN', () => heap.tables.delete(table, a));
      heap.becomeForward(a, b);
      expect(heap.tables.get(table, b)).toBe(b.value);
    });

    it('has its keys copied by deepClone, and finds them', () => {
      const heap = makeHeap();
      const { table, a, b } = abc(heap, { weak });
      const copy = heap.root(deepClone(heap, heap.array([table, a])));
      const get = (key) => heap.tables.get(heap.get(copy, 0), key);
      expect([get(heap.get(copy, 1)), get(a), get(b)]).toEqual([int(1), undefined, weak ? int(2) : undefined]);
    });

    it('is rewound again and again, even over keys that merged', () => {
      const heap = makeHeap();
      const { table, a, b, c, get, shown } = abc(heap, { weak });
      const all = heap.root(heap.array([table, a, b, c]));
      const transaction = beginTransaction(heap, all);
      for (const end of ['rewind', 'rewind', 'rollback']) {
        for (let index = 0; index < 9; index++) heap.tables.set(table, int(index), NIL);
        heap.tables.delete(table, heap.get(all, 3));
        heap.becomeForward(heap.get(all, 1), heap.get(all, 2));
        expect(heap.tables.size(table)).toBe(10);
        transaction[end]();
        expect([1, 2, 3].map((slot) => get(heap.get(all, slot)))).toEqual([1, 2, 3].map(int));
        expect(shown()).toBe('Table { "a" => 1, "b" => 2, "c" => 3 }');
      }
      expectError('INVALID_ARGUMENT', () => transaction.rewind(), /already/);
    });

    it('is rolled back after being frozen only if it did not change', () => {
      const heap = makeHeap();
      for (const changes of [false, true]) {
        const { table, a } = abc(heap, { weak });
        const transaction = beginTransaction(heap, table);
        heap.tables.set(table, a, int(changes ? 9 : 1));
        heap.freeze(table);
        if (changes) expectError('FROZEN', () => transaction.rollback());
        else transaction.rollback();
      }
    });
  });
}

eachStrategy('tables', (makeHeap) => {
  it.each(['collect', 'collectYoung'])(
    'a weak entry goes with its key at %s, though its value holds that key',
    (collect) => {
      const heap = makeHeap({ generational: true });
      const { table, a, b, shown } = abc(heap, { weak: true });
      heap.tables.set(table, a, heap.array([a, b]));
      b.release();
      heap[collect]();
      expect(heap.tables.size(table)).toBe(3);
      a.release();
      heap.collect();
      expect([heap.tables.size(table), shown()]).toEqual([1, 'Table { "c" => 3 }']);
    },
  );

  it('refile one entry for each key that is forwarded, and none for other objects', () => {
    const heap = makeHeap({ checked: false });
    const [table, keys] = [heap.root(heap.tables.create()), heap.root(heap.newArray(2500))];
    for (let index = 0; index < 2500; index++) {
      heap.set(keys, index, heap.newArray(0));
      heap.tables.set(table, heap.get(keys, index), int(index));
    }
    const idle = heap.root(heap.clone(table));
    for (let index = 0; index < 2500; index++) {
      const [other, target] = [heap.root(heap.newArray(0)), heap.root(heap.newArray(0))];
      heap.id(other);
      heap.becomeForward(other, NIL);
      heap.becomeForward(heap.get(keys, index), target);
      expect(heap.tables.get(table, target)).toBe(int(index));
      for (const root of [other, target]) root.release();
    }
    expect(heap.stats().entriesRefiled).toBe(2500);
    // This one is further behind than the log goes.
    expect([heap.tables.get(idle, heap.get(keys, 7)), heap.stats().entriesRefiled]).toEqual([int(7), 5000]);
  });

  it('stay small while keys come and go', () => {
    const heap = makeHeap({ maxBytes: 4096 });
    const table = heap.root(heap.tables.create());
    for (let index = 0; index < 20_000; index++) {
      heap.tables.set(table, int(1024 * index), NIL);
      heap.tables.delete(table, int(1024 * (index - 5)));
    }
    expect(heap.tables.size(table)).toBe(5);
  });

  it('find keys whose ids are wide', () => {
    const heap = makeHeap();
    spaceOf(heap).ids.next = 2 ** 29 - 2;
    const { a, b, c, get } = abc(heap);
    heap.collect();
    heap.becomeForward(c, heap.newArray(0));
    expect([a, b, c].map(get)).toEqual([1, 2, 3].map(int));
  });

  it('keep their insides to themselves', () => {
    const heap = makeHeap();
    const { table, a } = abc(heap);
    const calls = [
      () => heap.get(table, 0),
      () => heap.set(table.value, 0, NIL),
      () => heap.length(table),
      () => heap.copySlots(table, 0, table, 0, 1),
    ];
    for (const call of calls) expectError('WRONG_KIND', call, /the Table: use the calls of heap\.tables/);
    expectError('WRONG_KIND', () => heap.tables.size(a), /'table', not the String "a"/);
    expectError('INVALID_ARGUMENT', () => heap.tables.create({ week: true }), /week/);
    expect(heap.instances(heap.builtins.Array)).toEqual([]);
  });
});

it('verify finds a key that is misfiled', () => {
  const heap = new Heap(sweep());
  const { a } = abc(heap);
  const space = spaceOf(heap);
  space.ids.assign(space.words, space.addressOf(space.rootSets[0].words[1]));
  expect(heap.id(a)).toBe(4);
  expectError('CORRUPT_HEAP', () => heap.verify(), /collection-shape.*misfiled/);
});

it('a subclass may have its own member of one of these names', () => {
  class Machine extends Heap {
    strings() {
      return this.text(this.symbol('mine'));
    }
  }
  expect(new Machine(sweep()).strings()).toBe('mine');
});

for (const generational of [false, true]) {
  eachStrategy(`a weak table of keys that die young${generational ? ', with generations' : ''}`, (makeHeap) => {
    it.each([2 ** 15, 2 ** 16, undefined])('stays small, with a limit of %s bytes', (maxBytes) => {
      const heap = makeHeap({ maxBytes, generational });
      const table = heap.root(heap.tables.create({ weak: true }));
      for (let count = 0; count < 50_000; count++) heap.tables.set(table, heap.array([]), int(count));
      expect(heap.stats().committedBytes).toBeLessThanOrEqual(2 ** 16);
      heap.verify();
    });
  });
}

eachStrategy('a table or a list that was large', (makeHeap) => {
  const bytesOf = (heap, action) => {
    const before = heap.stats().allocatedBytes;
    action();
    return heap.stats().allocatedBytes - before;
  };

  it.each(['table', 'list'])('is cheap to copy, and a %s shrinks when it is next added to', (kind) => {
    const heap = makeHeap();
    const { tables, lists } = heap;
    const holder = heap.root(kind === 'table' ? tables.create() : lists.create());
    const add = (number) => (kind === 'table' ? tables.set(holder, int(number), TRUE) : lists.push(holder, TRUE));
    for (let number = 0; number < 5000; number++) add(number);
    for (let number = 2; number < 5000; number++)
      kind === 'table' ? tables.delete(holder, int(number)) : lists.pop(holder);
    const shown = heap.inspect(holder);
    expect(bytesOf(heap, () => expect(heap.inspect(heap.clone(holder))).toBe(shown))).toBeLessThan(200);
    expect(bytesOf(heap, () => beginTransaction(heap, holder).commit())).toBeLessThan(200);
    add(7);
    heap.collect();
    expect(heap.stats().usedBytes).toBeLessThan(200);
    heap.verify();
  });

  it('needs no memory to go on deleting and adding', () => {
    const heap = makeHeap();
    const table = heap.root(heap.tables.create());
    let number = 0;
    const churn = () => {
      for (const end = number + 1000; number < end; number++) {
        heap.tables.set(table, int(number), TRUE);
        heap.tables.delete(table, int(number - 50));
      }
    };
    churn();
    expect([bytesOf(heap, churn), heap.tables.size(table)]).toEqual([0, 50]);
  });
});
