// When a heap collects, grows and shrinks, in counts of work.
import { Heap, int, NIL, sweep } from 'swapheap';
import { expect, it } from 'vitest';
import { eachStrategy, spaceOf } from '../../../../test/helpers/strategies.js';

const MIB = 2 ** 20;

eachStrategy('collections stay rare', (makeHeap) => {
  it.each([
    ['stack entries', (heap) => heap.stack.push(int(1))],
    ['roots', (heap) => heap.root(int(1))],
  ])('beside many %s, which take no room in the arena', (_what, add) => {
    const heap = makeHeap();
    for (let count = 0; count < 300_000; count++) {
      add(heap);
      heap.newArray(8);
    }
    expect(heap.stats().collections).toBeLessThan(70);
  });

  it('when all but one of the holes among pins are too small', () => {
    const heap = makeHeap({ initialBytes: MIB });
    const ballast = heap.root(heap.newArray(250));
    const { committedBytes, tableBytes } = heap.stats();
    while (heap.stats().usedBytes < committedBytes - tableBytes - 2000) {
      ballast.value = heap.array([ballast, ...Array(29).fill(NIL)]);
      heap.pin(heap.newBytes(16));
    }
    ballast.release();
    const before = heap.stats().collections;
    for (let count = 0; count < 1000; count++) heap.newArray(100);
    expect(heap.stats().collections - before).toBeLessThan(10);
  });
});

eachStrategy('giving back', (makeHeap) => {
  it('forgets released roots, in whatever order they go', () => {
    const heap = makeHeap();
    const roots = Array.from({ length: 20_000 }, (_, index) => heap.root(int(index), `root ${index}`));
    const kept = roots.filter((_, index) => index % 1000 === 999);
    for (const root of roots) if (!kept.includes(root)) root.release();
    const [{ size, names }] = spaceOf(heap).rootSets;
    expect(size).toBeLessThan(300);
    expect(kept.map((root) => root.value)).toEqual(kept.map((_, index) => int(1000 * index + 999)));
    expect(names.filter(Boolean)).toEqual(kept.map((_, index) => `root ${1000 * index + 999}`));
  });

  it('shrinks an emptied heap to initialBytes, even if its youngest object survives', () => {
    const heap = makeHeap();
    const { committedBytes } = heap.stats();
    const list = heap.root(NIL);
    for (let count = 0; count < 200_000; count++) list.value = heap.array([list]);
    list.value = heap.string('youngest');
    heap.collect();
    expect([heap.stats().committedBytes, heap.text(list)]).toEqual([committedBytes, 'youngest']);
    heap.verify();
  });

  it('shrinks with no call of collect, but not between the peaks of a busy program', () => {
    const heap = makeHeap();
    const { committedBytes } = heap.stats();
    heap.newBytes(8 * MIB);
    const sizes = new Set();
    for (let count = 0; count < 20_000; count++) sizes.add(heap.newBytes(1000) && heap.stats().committedBytes);
    expect(sizes.size).toBeGreaterThan(4);
    expect(heap.stats().committedBytes).toBeLessThan(5 * committedBytes);
  });
});

it('sweeps do not pass over the same garbage again and again, and a forward still never collects', () => {
  const heap = new Heap(sweep(), { initialBytes: 32 * MIB });
  const cell = heap.root(heap.newArray(50));
  for (let count = 0; count < 5000; count++) {
    const target = heap.newArray(50);
    const { collections } = heap.stats();
    heap.becomeForward(cell, target);
    expect(heap.stats().collections).toBe(collections);
  }
  expect(heap.stats().wordsSwept / 5000).toBeLessThan(4000);
  expect(heap.stats().collections).toBeLessThan(100);
});

eachStrategy('small pins', (makeHeap) => {
  it.each([
    ['that come and go', 200, 100, 0],
    ['that stay, and are made rarely among live data', 3000, 1000, 300],
  ])('%s leave room for a large object', (_which, every, most, liveObjects) => {
    const heap = makeHeap({ maxBytes: 4 * MIB });
    const live = heap.root(heap.newArray(liveObjects + 1));
    const open = [];
    for (let step = 0; step < 60_000; step++) {
      heap.set(live, step % (liveObjects + 1), heap.newBytes(1000));
      if (step % every === 0 && open.push(heap.pin(heap.newBytes(64))) > most) open.shift().release();
      if (step % 5000 === 4999) expect(heap.length(heap.newBytes(2 * MIB))).toBe(2 * MIB);
    }
    heap.verify();
  });

  it('keep their id, frozenness, finalizers and holders when they are moved down', () => {
    const heap = makeHeap({ maxBytes: MIB, initialBytes: MIB });
    const ballast = heap.root(heap.newBytes(600_000));
    const high = heap.pin(heap.string('high'));
    const object = heap.root(heap.freeze(heap.string('mine')));
    const holder = heap.root(heap.array([object]));
    ballast.release();
    heap.collect();
    heap.newBytes(300_000);
    const [id, ran] = [heap.id(object), []];
    heap.onFinalize(object, () => ran.push('closed'));
    const pin = heap.pin(object);
    expect(pin.address).toBeLessThan(high.address / 2);
    heap.collect();
    expect([heap.id(pin.value), heap.isFrozen(object), heap.get(holder, 0), ran]).toEqual([id, true, pin.value, []]);
    expect(heap.stats().becomes).toBe(0);
    for (const each of [pin, object, holder]) each.release();
    heap.collect();
    expect(ran).toEqual(['closed']);
  });
});
