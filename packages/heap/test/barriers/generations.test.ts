import { beginTransaction, CompactingCollector, Heap, int, NIL, sweep } from 'swapheap';
import { describe, expect, it } from 'vitest';
import { eachStrategy, expectError, spaceOf } from '../../../../test/helpers/strategies.js';

function workOf(heap, action) {
  const before = heap.stats();
  action();
  return Object.fromEntries(Object.entries(heap.stats()).map(([name, count]) => [name, count - before[name]]));
}

/** Makes an object that nothing holds, and leaves garbage before it, so that it must move. */
function youngString(heap, text = 'new') {
  heap.newArray(9);
  return heap.string(text);
}

/** Returns a Root of the young object that `make` makes, with the space above it filled, and room only in an old hole. */
function leaveOnlyAHole(heap, filler, make) {
  const gap = heap.root(heap.newArray(3000));
  heap.collect();
  heap.pin(heap.newArray(0));
  gap.release();
  heap.collect();
  const space = spaceOf(heap);
  filler.value = heap.newBytes(4 * (space.words.length - space.top - space.tableWords - 100));
  heap.collect();
  const young = heap.root(make());
  heap.newBytes(4 * (space.words.length - space.top - space.tableWords - 12));
  return young;
}

for (const options of [
  { checked: true, webAssembly: false },
  { checked: false, webAssembly: true },
]) {
  eachStrategy(`generations, ${JSON.stringify(options)},`, (makeAny, strategy) => {
    const makeHeap = (more) => makeAny({ generational: true, ...options, ...more });

    /** Each leaves the young string "new" reachable only through the old holder's first slot, which held "old". */
    const WAYS = {
      'a write': (heap, holder) => {
        const young = youngString(heap);
        heap.set(holder.value, 0, young);
      },
      'a write through a Root': (heap, holder) => heap.set(holder, 0, youngString(heap)),
      'a write that is heard': (heap, holder) => {
        const stop = heap.listen({ detail: 'steps', event() {} });
        heap.set(holder, 0, youngString(heap));
        stop();
      },
      'a forward': (heap, holder) => {
        const young = youngString(heap);
        heap.becomeForward(heap.get(holder, 0), young);
      },
      'a forward, and a load that repairs the slot': (heap, holder) => {
        WAYS['a forward'](heap, holder);
        heap.get(holder, 0);
      },
      'a chain of forwards that a load shortens': (heap, holder, other) => {
        heap.becomeForward(heap.get(holder, 0), other);
        heap.becomeForward(other, youngString(heap));
        other.release();
        heap.get(holder, 1);
      },
      'a swap of equal sizes': (heap, holder) => {
        const young = youngString(heap);
        heap.become(heap.get(holder, 0), young);
      },
      'a swap of unequal sizes': (heap, holder) => {
        const young = heap.root(youngString(heap, 'a longer one'));
        heap.become(young, heap.get(holder, 0));
        young.value = youngString(heap);
        heap.becomeAll([young], [heap.get(holder, 0)]);
        young.release();
      },
      'a swap of the holder itself': (heap, holder) => heap.become(holder, heap.array([youngString(heap), NIL])),
      'a swap and then a forward': (heap, holder) => {
        WAYS['a swap of equal sizes'](heap, holder);
        const young = youngString(heap);
        const old = heap.get(holder, 0);
        heap.becomeForwardAll([old], [young]);
      },
      replace: (heap, holder) => heap.replace(holder, heap.array([youngString(heap)])),
      rollback: (heap, holder) => {
        heap.set(holder, 0, youngString(heap));
        const transaction = beginTransaction(heap, holder);
        heap.set(holder, 0, NIL);
        heap.collectYoung();
        transaction.rollback();
      },
      'being made in an old hole': (heap, holder, other) => {
        const young = leaveOnlyAHole(heap, other, () => youngString(heap));
        holder.value = heap.array([young, ...Array(60).fill(NIL)]);
        young.release();
      },
      'a swap whose copies go to an old hole': (heap, holder, other) => {
        const young = leaveOnlyAHole(heap, other, () => heap.array([youngString(heap), ...Array(60).fill(NIL)]));
        heap.become(holder, young);
        young.release();
      },
    };

    it.each(Object.keys(WAYS))('an old object keeps a young one that it got by %s', (way) => {
      const heap = makeHeap({ maxBytes: 1 << 16 });
      const holder = heap.root(heap.array([heap.string('old'), NIL]));
      heap.set(holder, 1, heap.get(holder, 0));
      const other = heap.root(heap.string('odd'));
      heap.collect();
      WAYS[way](heap, holder, other);
      for (let round = 0; round < 3; round++) {
        heap.verify();
        heap.collectYoung();
      }
      expect(heap.text(heap.get(holder, 0))).toBe('new');
    });

    it('a young collection does work only for the young, even beside a huge array', () => {
      const heap = makeHeap();
      const large = heap.root(heap.newArray(100_000));
      for (let index = 0; index < 100_000; index++) heap.set(large, index, heap.newArray(1));
      heap.collect();
      for (const index of [5, 70_000, 99_999]) heap.set(large, index, youngString(heap));
      const once = { collections: 1, youngCollections: 1, objectsMarked: 3 };
      expect(workOf(heap, () => heap.collectYoung())).toMatchObject({ ...once, objectsMoved: 3 });
      expect(workOf(heap, () => heap.collectYoung())).toMatchObject(once);
      expect(workOf(heap, () => heap.collectYoung())).toMatchObject({ objectsMarked: 0 });
      const { collections, youngCollections } = workOf(heap, () => {
        for (let count = 0; count < 500_000; count++) heap.newArray(4);
      });
      expect([collections > 5, youngCollections]).toEqual([true, collections]);
    });

    it('weak slots, ephemerons and finalizers of the young go at once, and those of the old at a full collection', () => {
      const heap = makeHeap();
      const closed = [];
      const owner = (name) => {
        const object = heap.string(name);
        heap.onFinalize(object, () => closed.push(name));
        return object;
      };
      const [oldWeak, old] = [heap.root(heap.newWeakArray(1)), heap.root(owner('old'))];
      const oldEntry = heap.root(heap.ephemeron(NIL, NIL));
      heap.collect();
      heap.set(oldWeak, 0, owner('in old weak'));
      heap.set(oldEntry, 0, owner('old key'));
      const youngWeak = heap.root(heap.newWeakArray(2));
      heap.set(youngWeak, 0, old);
      heap.set(youngWeak, 1, owner('young'));
      const entries = [() => old, () => owner('young key')].map((key) => {
        const entry = heap.root(heap.ephemeron(key(), NIL));
        heap.set(entry, 1, heap.string('value'));
        return entry;
      });
      old.release();
      const seen = () => [oldWeak, oldEntry, youngWeak, ...entries].map((root) => heap.inspect(root)).join(' ');
      heap.collectYoung();
      expect(closed.splice(0)).toEqual(['young', 'young key']);
      expect(seen()).toBe(
        'WeakArray["in old weak"] Ephemeron["old key", nil] WeakArray["old", nil] Ephemeron["old", "value"] Ephemeron[nil, nil]',
      );
      heap.collect();
      expect(closed).toEqual(['old', 'in old weak', 'old key']);
      expect(seen()).not.toMatch(/"/);
    });

    it('pins, ids and symbols hold on both sides of the boundary', () => {
      const heap = makeHeap();
      const make = (name) => {
        const symbol = heap.root(heap.symbol(name));
        const pin = heap.pin(youngString(heap, name));
        return { name, symbol, pin, address: pin.address, id: heap.id(pin.value) };
      };
      const all = [make('old')];
      heap.collect();
      for (const name of ['a', 'b', 'c', 'd']) {
        all.push(make(name));
        heap.collectYoung();
        heap.verify();
      }
      for (const { name, symbol, pin, address, id } of all) {
        expect([heap.text(pin.value), heap.id(pin.value), heap.symbol(name)]).toEqual([name, id, symbol.value]);
        expect(heap.pin(pin.value).address).toBe(address);
      }
    });

    it('makes a full collection before it runs out, within a maxBytes that counts its tables', () => {
      const maxBytes = 1 << 18;
      const heap = makeHeap({ maxBytes });
      const list = heap.root(NIL);
      const fill = () => {
        for (;;) list.value = heap.array([list]);
      };
      expectError('OUT_OF_MEMORY', fill);
      expect(heap.stats().committedBytes).toBeLessThanOrEqual(maxBytes);
      expect(heap.stats().usedBytes).toBeGreaterThan(0.9 * maxBytes);
      expect(heap.stats().committedBytes - spaceOf(heap).words.byteLength).toBeGreaterThan(0.08 * maxBytes);
      list.value = NIL;
      expect(heap.length(heap.newBytes(Math.floor(0.8 * maxBytes)))).toBe(Math.floor(0.8 * maxBytes));
    });

    it('mixes young and full collections under stress', () => {
      const heap = makeHeap({ stress: true });
      for (let count = 0; count < 10; count++) heap.newArray(1);
      expect(heap.stats()).toMatchObject({ collections: 10, youngCollections: 8 });
    });

    it('keeps the read barrier on only while an old object is redirected', () => {
      const heap = makeHeap();
      const old = heap.root(heap.newArray(1));
      heap.collect();
      heap.becomeForward(heap.root(heap.newArray(1)), int(1));
      heap.collectYoung();
      expect(heap.stats().redirects).toBe(0);
      heap.becomeForward(old, int(1));
      heap.collectYoung();
      expect(heap.stats().redirects).toBe(strategy === 'sweep' ? 0 : 1);
      heap.collect();
      expect(heap.stats().redirects).toBe(0);
    });
  });
}

eachStrategy('without generations', (makeHeap) => {
  it('a young collection is a full one', () => {
    const heap = makeHeap();
    const kept = heap.root(heap.newArray(1));
    heap.collect();
    kept.release();
    heap.collectYoung();
    expect(heap.stats()).toMatchObject({ collections: 2, youngCollections: 0, usedBytes: 0 });
  });
});

describe('a sweep', () => {
  function besideOld() {
    const heap = new Heap(sweep(), { generational: true });
    const old = heap.root(heap.newArray(100_000));
    heap.collect();
    return { heap, old, a: heap.root(heap.array([int(1)])), b: heap.root(heap.array([int(2)])) };
  }

  it('passes over the old objects if its sources are young', () => {
    const { heap, old, a, b } = besideOld();
    heap.set(old, 77, a);
    expect(workOf(heap, () => heap.become(a, b))).toMatchObject({ wordsSwept: 6, referencesRewritten: 3 });
    expect(heap.inspect(heap.get(old, 77))).toBe('[2]');
    expect(workOf(heap, () => heap.becomeForward(b, old)).wordsSwept).toBe(6);
    expect(workOf(heap, () => heap.become(a, old)).wordsSwept).toBeGreaterThan(100_000);
  });

  it('has young garbage collected, without making its operands old', () => {
    const { heap, a, b } = besideOld();
    const work = workOf(heap, () => {
      for (let count = 0; count < 400; count++) {
        heap.newArray(50);
        heap.become(a, b);
      }
    });
    expect(work.youngCollections).toBeGreaterThan(2);
    expect(work.wordsSwept / 400).toBeLessThan(4000);
  });
});

it('verify finds a reference from old to young that is not remembered', () => {
  const heap = new Heap(sweep(), { generational: true, checked: false });
  const old = heap.root(heap.newArray(1));
  heap.collect();
  const young = heap.newArray(0);
  spaceOf(heap).words[2] = young;
  expectError('CORRUPT_HEAP', () => heap.verify(), /remembered-set.*old object at 0/);
  heap.set(old, 0, young);
  heap.verify();
});

it('refuses a collector that has a hand in collection', () => {
  class Counting extends CompactingCollector {
    name = 'counting';
    swap() {}
    forward() {}
    collect(urgent) {
      super.collect(urgent);
    }
  }
  expectError(
    'INVALID_ARGUMENT',
    () => new Heap(new Counting(), { generational: true }),
    /"counting" cannot be generational/,
  );
  expectError('INVALID_ARGUMENT', () => new Heap(sweep(), { generational: 1 }), /generational must be true or false/);
});
