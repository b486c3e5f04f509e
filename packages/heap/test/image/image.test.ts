import { crc32 } from 'node:zlib';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { deepClone, Heap, HeapError, int, loadImage, NIL, saveImage, sweep } from 'swapheap';
import { describe, expect, it } from 'vitest';
import { SAMPLE_TEXT, sampleWorld } from '../../../../test/helpers/image.js';
import { eachStrategy, expectError, STRATEGIES, spaceOf } from '../../../../test/helpers/strategies.js';

const imageOf = (heap) => saveImage(heap, sampleWorld(heap));
const SAMPLE = imageOf(new Heap(sweep()));

/** With its length and checksum made right. */
function sealed(words) {
  const bytes = new Uint8Array(words.buffer);
  words[3] = words.length;
  words[words.length - 1] = crc32(bytes.subarray(0, -4));
  return bytes;
}

eachStrategy('an image', (makeHeap, name) => {
  it.each([{}, { stress: true, checked: false }, { stress: true, generational: true }])(
    'is the same bytes with %j',
    (options) => {
      expect(imageOf(makeHeap(options))).toEqual(SAMPLE);
    },
  );

  it.each([{}, { stress: true, generational: true, initialBytes: 64 }])(
    'keeps all that it should, loaded with %j',
    (options) => {
      const { heap, roots, classes } = loadImage(SAMPLE, STRATEGIES[name](), options);
      heap.verify();
      expect([heap.inspect(roots.all), roots.answer.value]).toEqual([SAMPLE_TEXT, int(42)]);
      expect(classes.map((cls) => [cls.name, cls.superclass?.name, cls.proxy])).toEqual([
        ['Shape', undefined, true],
        ['Unused', undefined, false],
        ['Square', 'Shape', true],
      ]);
      const item = (index) => heap.lists.get(roots.all, index);
      expect([heap.id(item(0)), heap.isFrozen(item(0)), heap.tables.get(item(5), item(0))]).toEqual([1, true, int(1)]);
      expect(heap.symbol('kept')).toBe(heap.get(item(3), 1));
      expect(saveImage(heap, roots)).toEqual(SAMPLE);
      // The id 2 belonged to an object that was left out.
      expect(heap.id(heap.newArray(0))).toBe(3);
    },
  );

  it('holds a long list, a long chain of ephemerons, and wide ids', () => {
    const heap = makeHeap();
    spaceOf(heap).ids.next = 2 ** 40;
    const [list, table] = [heap.root(NIL), heap.root(heap.tables.create({ weak: true }))];
    for (let count = 0; count < 100_000; count++) list.value = heap.array([list]);
    const key = heap.root(heap.newArray(0));
    for (let count = 0; count < 30_000; count++) {
      const earlier = heap.root(heap.newArray(0));
      heap.tables.set(table, earlier, key);
      key.value = earlier;
      earlier.release();
    }
    const { heap: loaded, roots } = loadImage(saveImage(heap, { table, list, key }), STRATEGIES[name]());
    expect([loaded.tables.size(roots.table), loaded.id(roots.key)]).toEqual([30_000, heap.id(key)]);
    expect(loaded.instances(loaded.builtins.Array)).toHaveLength(130_001);
  });

  it('is not written with an id that loading would refuse', () => {
    const heap = makeHeap();
    spaceOf(heap).ids.next = 2 ** 52 - 1;
    const last = heap.root(heap.array([]));
    heap.id(last);
    const loaded = loadImage(saveImage(heap, { last }), sweep());
    expect(loaded.heap.id(loaded.roots.last)).toBe(2 ** 52 - 1);
    heap.id(heap.array([]));
    expectError('OUT_OF_MEMORY', () => saveImage(heap, { last }), /ids below/);
  });

  it('of a full heap loads within the same maxBytes', () => {
    for (let maxBytes = 1024; maxBytes < 1088; maxBytes += 4) {
      const heap = makeHeap({ maxBytes });
      const chain = heap.root(NIL);
      expectError('OUT_OF_MEMORY', () => {
        for (;;) chain.value = heap.array([chain]);
      });
      const loaded = loadImage(saveImage(heap, { chain }), STRATEGIES[name](), { maxBytes }).heap;
      loaded.collect();
      loaded.verify();
      expect(loaded.stats().usedBytes).toBe(heap.stats().usedBytes);
    }
  });

  it('cannot hold a resource', () => {
    const heap = makeHeap();
    const object = heap.root(heap.string('file'));
    const save = () => saveImage(heap, { holder: heap.array([object]) });
    const finalization = heap.onFinalize(object, () => undefined);
    expectError('OWNS_RESOURCE', save, /"file".*has a finalizer/);
    finalization.cancel();
    const pin = heap.pin(object);
    expectError('OWNS_RESOURCE', save, /is pinned/);
    pin.release();
    save();
    object.value = heap.external(1);
    expectError('OWNS_RESOURCE', save, /JavaScript value/);
  });
});

describe('loading', () => {
  it('takes bytes at any offset, and roots of any name', () => {
    const image = saveImage(new Heap(sweep()), JSON.parse('{"__proto__":1,"":3}'));
    const { roots } = loadImage(Buffer.concat([Buffer.of(0), image]).subarray(1), sweep());
    expect(Object.entries(roots).map(([name, root]) => [name, root.value])).toEqual([
      ['__proto__', int(0)],
      ['', int(1)],
    ]);
  });

  it('says what is wrong, and leaves the collector free', () => {
    const collector = sweep();
    const load = (bytes) => () => loadImage(bytes, collector);
    for (let length = 0; length < SAMPLE.length; length++)
      expectError('BAD_IMAGE', load(SAMPLE.slice(0, length)), length < 8 ? /./ : /cut off/);
    for (let at = 0; at < SAMPLE.length; at++) expectError('BAD_IMAGE', load(SAMPLE.with(at, SAMPLE[at] ^ 16)));
    expectError('BAD_IMAGE', load(SAMPLE.with(8, 3)), /version 3.*Upgrade/);
    expectError('BAD_IMAGE', load(SAMPLE.with(99, 77)), /checksum/);
    expectError('INVALID_ARGUMENT', load('swapheap'));
    expectError('INVALID_ARGUMENT', () => saveImage(new Heap(sweep()), [int(1)]), /record/);
    expect(load(SAMPLE)().classes).toHaveLength(3);
    expectError('OUT_OF_MEMORY', () => loadImage(SAMPLE, sweep(), { maxBytes: 256 }));
  });

  it('refuses a symbol that repeats', () => {
    const heap = new Heap(sweep());
    const words = new Int32Array(saveImage(heap, { a: heap.root(heap.symbol('ab')), b: heap.symbol('ac') }).buffer);
    words[words.length - 2] = words[words.length - 5];
    expectError('BAD_IMAGE', () => loadImage(sealed(words), sweep()), /symbol repeats/);
  });

  it('refuses a mutant whose checksum is right, or makes a sound heap of it', () => {
    const generator = xoroshiro128plus(1972);
    const random = (limit) => uniformInt(generator, 0, limit - 1);
    const original = [...new Int32Array(SAMPLE.buffer)];
    const anyWord = (old) =>
      [
        old + 1,
        old - 4,
        old + 4,
        old ^ (1 << random(32)),
        random(80),
        -1,
        2 ** 31 - 1,
        original[random(original.length)],
      ][random(8)];
    const ends = { loaded: 0, refused: 0 };
    for (let round = 0; round < 6000; round++) {
      const words = [...original];
      for (let left = 1 + random(3); left > 0; left--) {
        const at = 4 + random(words.length - 5);
        words.splice(at, ...[[1, anyWord(words[at])], [1, anyWord(words[at])], [1], [0, anyWord(0)]][random(4)]);
      }
      try {
        const { heap, roots } = loadImage(sealed(Int32Array.from(words)), Object.values(STRATEGIES)[round % 3](), {
          initialBytes: 256,
          generational: round % 2 === 0,
        });
        heap.verify();
        for (const root of Object.values(roots)) heap.inspect(deepClone(heap, root));
        heap.collect();
        heap.verify();
        expect(() => loadImage(saveImage(heap, roots), sweep(), { initialBytes: 256 })).not.toThrow();
        expect(heap.stats().committedBytes).toBeLessThan(40 * SAMPLE.length);
        ends.loaded++;
      } catch (error) {
        if (!(error instanceof HeapError && error.code === 'BAD_IMAGE')) throw error;
        expect(error.message).not.toMatch(/checksum/);
        ends.refused++;
      }
    }
    expect(Math.min(ends.loaded, ends.refused)).toBeGreaterThan(200);
  });
});
