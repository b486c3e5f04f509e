/** @module-tag slow */
// What each strategy promises to spend, in counts of work.
import { forwarding, Heap, handles, int, layout, migrate, NIL, sweep } from 'swapheap';
import { describe, expect, it } from 'vitest';
import { eachStrategy, expectError } from '../../../../test/helpers/strategies.js';

function fill(heap, count) {
  const all = heap.root(heap.newArray(count));
  for (let index = 0; index < count; index++) heap.set(all, index, heap.newArray(index % 2));
  heap.collect();
  return all;
}

function workOf(heap, body) {
  const before = heap.stats();
  body();
  return Object.fromEntries(Object.entries(heap.stats()).map(([name, count]) => [name, count - before[name]]));
}

it('sweep() makes one pass however many pairs there are', () => {
  const heap = new Heap(sweep());
  const all = fill(heap, 2000);
  const half = (start) => Array.from({ length: 1000 }, (_, index) => heap.get(all, start + index));
  expect(workOf(heap, () => heap.becomeAll(half(0), half(1000)))).toMatchObject({
    sweeps: 1,
    referencesRewritten: 2000,
    wordsSwept: heap.stats().usedBytes / 4,
  });
});

describe.each([
  ['handles', handles],
  ['forwarding', forwarding],
])('%s', (_name, strategy) => {
  it('does the same work for a become in a large heap as in a small one', () => {
    const [small, large] = [10, 100_000].map((count) => {
      const heap = new Heap(strategy(), { initialBytes: 1 << 23 });
      const all = fill(heap, count);
      return workOf(heap, () => {
        heap.become(heap.get(all, 0), heap.get(all, 1));
        heap.becomeForward(heap.get(all, 2), heap.get(all, 3));
      });
    });
    expect(large).toEqual(small);
    expect(large).toMatchObject({ becomes: 2, collections: 0, wordsSwept: 0 });
  });

  it.each(['loads', 'a collection'])('resolves a long chain of forwards in linear work, by %s', (how) => {
    const count = 50_000;
    const heap = new Heap(strategy());
    const all = fill(heap, count);
    const work = workOf(heap, () => {
      for (let index = 1; index < count; index++) heap.becomeForward(heap.get(all, index - 1), heap.get(all, index));
      if (how === 'a collection') heap.collect();
      expect(new Set(Array.from({ length: count }, (_, index) => heap.get(all, index))).size).toBe(1);
    });
    expect(work.redirectsFollowed).toBeLessThanOrEqual(2 * count);
  });
});

it('forwarding() swaps objects of one size in place', () => {
  const heap = new Heap(forwarding());
  const all = fill(heap, 4);
  const work = workOf(heap, () => heap.become(heap.get(all, 1), heap.get(all, 3)));
  expect(work).toMatchObject({ forwardersInstalled: 0, allocatedBytes: 0, wordsCopied: 6 });
});

eachStrategy('memory', (makeHeap) => {
  it('starts small, and grows to maxBytes but no further', () => {
    const maxBytes = 1 << 22;
    const heap = makeHeap({ maxBytes });
    expect(heap.stats().committedBytes).toBeLessThanOrEqual(1 << 16);
    const list = heap.root(int(0));
    expectError('OUT_OF_MEMORY', () => {
      for (;;) list.value = heap.array([list]);
    });
    const { usedBytes, committedBytes, collections } = heap.stats();
    expect(committedBytes).toBeLessThanOrEqual(maxBytes);
    expect(usedBytes).toBeGreaterThan(0.93 * maxBytes);
    expect(collections).toBeLessThan(10);
    heap.verify();
  });

  it('gives back all the space of many small objects, even if the youngest survives', () => {
    const heap = makeHeap({ maxBytes: 1 << 20 });
    const list = heap.root(int(0));
    for (let index = 0; index < 55_000; index++) list.value = heap.array([list]);
    const symbol = heap.root(heap.symbol('last'));
    list.value = heap.array([symbol]);
    expect(heap.length(heap.newBytes(980_000))).toBe(980_000);
    expect(heap.symbol('last')).toBe(heap.get(list, 0));
    heap.verify();
  });

  it('does not grow under endless becomes', () => {
    const heap = makeHeap();
    const [a, b] = [1, 2].map((length) => heap.root(heap.newArray(length)));
    const { committedBytes } = heap.stats();
    for (let round = 0; round < 20_000; round++) {
      heap.become(a, b);
      heap.becomeForward(a, heap.newArray(round % 3));
    }
    expect(heap.stats().committedBytes).toBe(committedBytes);
  });
});

it('migrates 100,000 instances in one sweep', () => {
  const heap = new Heap(sweep());
  const [Old, New] = [['a'], ['b', 'a']].map((fields) => heap.defineClass('Item', { fields }));
  const all = heap.root(heap.newArray(100_000));
  for (let index = 0; index < 100_000; index++) heap.set(all, index, heap.alloc(Old, [int(index)]));
  expect(migrate(heap, Old, New)).toBe(100_000);
  expect(heap.stats()).toMatchObject({ sweeps: 1, becomes: 1, roots: 1 });
  expect(heap.inspect(heap.get(all, 99_999))).toBe('Item { b: nil, a: 99999 }');
});

eachStrategy('weakness and pins', (makeHeap) => {
  const COUNT = 100_000;

  it.each([
    ['forward', (index) => index],
    ['reverse', (index) => COUNT - 1 - index],
    ['scattered', (index) => (index * 38_201) % COUNT],
  ])('marks a chain of ephemerons in %s order, examining each once', (_order, placeOf) => {
    const heap = makeHeap();
    const entries = heap.root(heap.newArray(COUNT));
    const first = heap.root(heap.newArray(0));
    const key = heap.root(first);
    for (let index = 0; index < COUNT; index++) {
      heap.set(entries, placeOf(index), heap.ephemeron(key, heap.newArray(0)));
      key.value = heap.get(heap.get(entries, placeOf(index)), 1);
    }
    key.release();
    expect(workOf(heap, () => heap.collect())).toMatchObject({ ephemeronChecks: COUNT, objectsMarked: 2 * COUNT + 2 });
    first.release();
    heap.collect();
    expect(heap.get(heap.get(entries, placeOf(COUNT - 1)), 1)).toBe(NIL);
  });

  it.each([0.5, 0.9, 0.935])('uses the space in front of a pin at %f of the heap again', (share) => {
    const maxBytes = 1 << 20;
    const heap = makeHeap({ maxBytes });
    const ballast = heap.root(heap.newBytes(Math.floor(share * maxBytes)));
    const pin = heap.pin(heap.string('pinned'));
    const { address } = pin;
    expect(address).toBeGreaterThan(share * maxBytes - 1);
    ballast.release();
    const list = heap.root(NIL);
    for (let index = 0; index < 50_000; index++) {
      heap.newArray(20);
      list.value = heap.array([list]);
    }
    expect([pin.address, heap.text(pin.value)]).toEqual([address, 'pinned']);
    heap.verify();
    pin.release();
    heap.collect();
    heap.verify();
  });

  it('grows when the space in front of a pin is used up', () => {
    const heap = makeHeap();
    heap.newArray(15_000);
    heap.pin(heap.newBytes(8));
    heap.collect();
    const list = heap.root(NIL);
    for (let index = 0; index < COUNT; index++) list.value = heap.array([list]);
    expect(heap.instances(heap.builtins.Array)).toHaveLength(COUNT);
    heap.verify();
  });

  it('pins many objects without a collection for each', () => {
    const heap = makeHeap({ maxBytes: 1 << 22 });
    for (let index = 0; index < 50_000; index++) {
      heap.newArray(index % 5);
      heap.pin(heap.newArray(1));
    }
    expect(heap.stats().collections).toBeLessThan(40);
    heap.verify();
  });
});

it('sweep() tells slots from lookalike bytes throughout a large heap, fresh from a collection or not', () => {
  const heap = new Heap(sweep());
  const [a, b] = ['a', 'b'].map((name) => heap.root(heap.string(name)));
  const lookalike = new Uint8Array(Int32Array.of(layout.referenceTo(0)).buffer);
  const holders = Array.from({ length: 60 }, (_, index) => {
    fill(heap, 1500 + index);
    const bytes = heap.newBytes(4);
    heap.setBytes(bytes, 0, lookalike);
    return heap.root(heap.array([bytes, a]));
  });
  for (const [collects, name] of [
    [true, 'b'],
    [false, 'a'],
    [true, 'b'],
  ]) {
    if (collects) heap.collect();
    heap.become(a, b);
    for (const holder of holders) expect(heap.inspect(holder)).toBe(`[Bytes<02 00 00 00>, "${name}"]`);
  }
});

eachStrategy('marking', (makeHeap) => {
  it('finds each object of a graph far wider than its stack exactly once', () => {
    const heap = makeHeap();
    const count = 60_000;
    const all = heap.root(heap.newArray(count));
    for (let index = 0; index < count; index++) heap.set(all, index, heap.newArray(index % 500 === 0 ? 300 : 3));
    const targetsOf = (index) => [7, 11, 13].map((factor) => (index * factor + 1) % (count - 1000));
    for (let index = 0; index < count; index++) {
      for (const [slot, target] of targetsOf(index).entries())
        heap.set(heap.get(all, index), slot, heap.get(all, target));
    }
    const reached = new Set([0]);
    for (const index of reached) for (const target of targetsOf(index)) reached.add(target);
    all.value = heap.get(all, 0);
    expect(workOf(heap, () => heap.collect()).objectsMarked).toBe(reached.size);
    expect(heap.instances(heap.builtins.Array)).toHaveLength(reached.size);
    heap.verify();
  });
});
