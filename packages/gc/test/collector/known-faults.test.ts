// Faults that real virtual machines have shipped.
import { int, NIL, toInt } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, eachStrategy, expectError, spaceOf } from '../../../../test/helpers/strategies.js';

eachMode('known faults', (makeHeap, strategy) => {
  it.each([
    [3, 2],
    [0, 5],
    [127, 128],
  ])('exchanges lengths %i and %i at once', (first, second) => {
    const heap = makeHeap();
    const [a, b] = [first, second].map((length) => heap.root(heap.newArray(length)));
    heap.become(a, b);
    expect([heap.length(a), heap.length(b)]).toEqual([second, first]);
  });

  it('swaps a tiny object with one that fills the heap, or fails once with both intact', () => {
    const heap = makeHeap({ maxBytes: 1 << 20 });
    const [tiny, huge] = [1, 200_000].map((length) => heap.root(heap.newArray(length)));
    const { collections } = heap.stats();
    if (/forwarding|adaptive/.test(strategy)) {
      expectError('OUT_OF_MEMORY', () => heap.become(tiny, huge));
      expect([heap.length(tiny), heap.length(huge)]).toEqual([1, 200_000]);
    } else {
      heap.become(tiny, huge);
      expect([heap.length(tiny), heap.length(huge)]).toEqual([200_000, 1]);
    }
    expect(heap.stats().collections - collections).toBeLessThanOrEqual(1);
    heap.becomeForward(tiny, huge);
    expect(tiny.value).toBe(huge.value);
    heap.verify();
  });

  it.each([2 ** 29, 2 ** 30, 2 ** 31, 2 ** 32, 2 ** 32 + 1, 2 ** 53, 1e300])(
    'refuses the length %d cleanly',
    (length) => {
      const heap = makeHeap({ maxBytes: 1 << 28 });
      expectError('OUT_OF_MEMORY', () => heap.newArray(length));
      expectError('OUT_OF_MEMORY', () => heap.newBytes(length));
      expect(heap.stats().usedBytes).toBe(0);
    },
  );

  it('keeps its operands through a collection inside become', () => {
    const heap = makeHeap({ maxBytes: 4096 });
    const holder = heap.root(heap.newArray(2));
    for (let round = 0; round < 101; round++) {
      heap.newArray(7);
      if (round === 0)
        for (const [slot, text] of ['a', 'b'.repeat(99)].entries()) heap.set(holder, slot, heap.string(text));
      heap.become(heap.get(holder, 0), heap.get(holder, 1));
    }
    expect([0, 1].map((slot) => heap.text(heap.get(holder, slot)))).toEqual(['b'.repeat(99), 'a']);
  });

  it('forwards through a slot that held an earlier source', () => {
    const heap = makeHeap();
    const holder = heap.root(heap.newArray(3));
    for (const [slot, name] of ['x', 'y', 'z'].entries()) heap.set(holder, slot, heap.string(name));
    heap.becomeForward(heap.get(holder, 0), heap.get(holder, 1));
    heap.becomeForward(heap.get(holder, 2), heap.get(holder, 0));
    for (const _ of ['before', 'after']) {
      expect(new Set([0, 1, 2].map((slot) => heap.get(holder, slot))).size).toBe(1);
      expect(heap.inspect(holder)).toBe('["y", "y", "y"]');
      heap.collect();
    }
  });

  it('sees an integer in a holder whose object was forwarded to one', () => {
    const heap = makeHeap();
    const holder = heap.root(heap.array([heap.newArray(0)]));
    heap.becomeForward(heap.get(holder, 0), int(-5));
    expectError('IMMEDIATE', () => heap.becomeForward(heap.get(holder, 0), holder), /-5/);
  });

  it('changes nothing when the last pair of a bulk call is bad', () => {
    const heap = makeHeap();
    const roots = ['a', 'bb', 'ccc', 'dddd'].map((text) => heap.root(heap.string(text)));
    const [a, b, c, d] = roots;
    heap.freeze(d);
    const state = () => roots.map((root) => [root.value, heap.id(root), heap.text(root)]);
    const before = state();
    expectError('FROZEN', () => heap.becomeAll([a, c], [b, d]));
    expectError('OVERLAP', () => heap.becomeAll([a, c], [b, a]));
    expectError('IMMEDIATE', () => heap.becomeForwardAll([a, NIL], [b, c], { copyId: true }));
    expectError('OVERLAP', () => heap.becomeForwardAll([a, a], [b, c]));
    expectError('OVERLAP', () => heap.becomeForwardAll([a, b], [b, c]));
    expectError('OVERLAP', () => heap.becomeForwardAll([a, b], [c, c], { copyId: true }));
    expectError('LENGTH_MISMATCH', () => heap.becomeAll([a, c], [b]));
    expect(state()).toEqual(before);
    heap.verify();
  });

  it.each([2, 9])('keeps keys hashed by id findable after a swap with length %i', (length) => {
    const heap = makeHeap();
    const keys = [2, length].map((slots) => heap.root(heap.newArray(slots)));
    const table = new Map(keys.map((key, index) => [heap.id(key), index]));
    heap.become(keys[0], keys[1]);
    expect(keys.map((key) => table.get(heap.id(key)))).toEqual([0, 1]);
    heap.collect();
    expect(keys.map((key) => table.get(heap.id(key)))).toEqual([0, 1]);
  });

  it('keeps a weak slot whose object was forwarded to a rooted one', () => {
    const heap = makeHeap();
    const [weak, b] = [heap.root(heap.newWeakArray(1)), heap.root(heap.string('b'))];
    heap.set(weak, 0, heap.string('a'));
    heap.becomeForward(heap.get(weak, 0), b);
    heap.collect();
    expect(heap.get(weak, 0)).toBe(b.value);
  });

  it('keeps a value that only an ephemeron with a live or immediate key holds', () => {
    const heap = makeHeap();
    const entries = [heap.root(heap.newArray(0)), NIL].map((key) =>
      heap.root(heap.ephemeron(key, heap.string('value'))),
    );
    heap.collect();
    expect(entries.map((entry) => heap.text(heap.get(entry, 1)))).toEqual(['value', 'value']);
  });

  it('does not list a forwarded object among the instances', () => {
    const heap = makeHeap();
    const Thing = heap.defineClass('Thing');
    const [a, b] = [0, 1].map(() => heap.root(heap.alloc(Thing)));
    heap.becomeForward(a, b);
    expect(heap.instances(Thing)).toEqual([b.value]);
  });

  it('never takes raw data for a reference', () => {
    const heap = makeHeap();
    const Victim = heap.defineClass('Victim');
    const [a, b, c, d] = [0, 1, 2, 3].map(() => heap.root(heap.alloc(Victim)));
    const lookalikes = new Uint8Array(spaceOf(heap).rootSets[0].words.slice(0, 4).buffer);
    const bytes = heap.root(heap.newBytes(16));
    heap.setBytes(bytes, 0, lookalikes);
    const text = String.fromCharCode(...new Uint16Array(lookalikes.buffer));
    const string = heap.root(heap.string(text));
    heap.become(a, b);
    heap.becomeAll([a, b], [c, d]);
    for (const root of [a, b, c, d]) root.release();
    expect(heap.instances(Victim)).toEqual([]);
    expect([heap.getBytes(bytes), heap.text(string)]).toEqual([lookalikes, text]);
  });
});

// Stress would make these quadratic by definition.
eachStrategy('five million objects', (makeHeap) => {
  const COUNT = 5_000_000;

  it('are collected as a linked list, each marked once', { tags: 'slow' }, () => {
    const heap = makeHeap({ initialBytes: 1 << 27 });
    heap.newArray(1);
    const list = heap.root(NIL);
    for (let index = 0; index < COUNT; index++) list.value = heap.array([int(index), list]);
    heap.collect();
    expect(heap.stats()).toMatchObject({ collections: 1, objectsMarked: COUNT, objectsMoved: COUNT });
    let sum = 0;
    for (let node = list.value; node !== NIL; node = heap.get(node, 1)) sum += toInt(heap.get(node, 0));
    expect(sum).toBe((COUNT * (COUNT - 1)) / 2);
  });

  it('are collected in one array, each marked once', () => {
    const heap = makeHeap({ initialBytes: 1 << 27 });
    heap.newArray(1);
    const array = heap.root(heap.newArray(COUNT));
    for (let index = 0; index < COUNT; index++) heap.set(array, index, heap.array([int(index)]));
    heap.collect();
    expect(heap.stats()).toMatchObject({ collections: 1, objectsMarked: COUNT + 1 });
    expect(toInt(heap.get(heap.get(array, COUNT - 1), 0))).toBe(COUNT - 1);
  });
});
