import fc from 'fast-check';
import { int, isInt, NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, eachStrategy, expectError } from '../../../../test/helpers/strategies.js';

const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\0', 'é', '\ud83d', '\uffff'), maxLength: 70, size: 'max' });

eachMode('strings', (makeHeap) => {
  it('agree with JavaScript, unit for unit', () => {
    const heap = makeHeap({ generational: true });
    const { strings } = heap;
    const agrees = fc.property(texts, texts, fc.nat(), fc.nat(), (left, right, one, other) =>
      heap.scope(() => {
        const [a, b] = [heap.root(heap.string(left)), heap.root(heap.symbol(right))];
        const [start, end] = [one, other].map((each) => each % (left.length + 1)).sort((x, y) => x - y);
        expect(heap.text(strings.concat(a.value, b.value))).toBe(left + right);
        expect(heap.text(strings.slice(a.value, start, end))).toBe(left.slice(start, end));
        expect(heap.text(strings.slice(a, start))).toBe(left.slice(start));
        if (start < left.length) expect(strings.codeAt(a, start)).toBe(left.charCodeAt(start));
        expect(Math.sign(strings.compare(a, b))).toBe(Number(left > right) - Number(left < right));
        expect(strings.intern(heap.string(right))).toBe(b.value);
        const interned = heap.root(strings.intern(a.value));
        expect([heap.symbol(left), strings.hash(interned)]).toEqual([interned.value, strings.hash(a)]);
      }),
    );
    fc.assert(agrees, { seed: 1960, numRuns: 60 });
  });
});

eachStrategy('strings and numbers', (makeHeap) => {
  it('refuse what is out of bounds, or not text', () => {
    const heap = makeHeap();
    const abc = heap.root(heap.string('abc'));
    for (const [start, end] of [
      [2, 1],
      [0, 4],
      [-1, 2],
      [0.5, 1],
    ])
      expectError('OUT_OF_BOUNDS', () => heap.strings.slice(abc, start, end), /up to 3/);
    expectError('OUT_OF_BOUNDS', () => heap.strings.codeAt(abc, 3));
    expectError('WRONG_KIND', () => heap.strings.concat(abc, heap.newBytes(2)));
    expectError('IMMEDIATE', () => heap.strings.hash(int(1)));
  });

  it('a hash never changes, since images may hold it', () => {
    const heap = makeHeap();
    expect(heap.strings.hash(heap.string('swapheap'))).toBe(408338007);
  });

  it('a number is an integer only where that loses nothing', () => {
    const heap = makeHeap();
    const numbers = [0, -1, 2 ** 30 - 1, -(2 ** 30), 2 ** 30, 2 ** 32, 0.5, -0, Number.NaN, Number.NEGATIVE_INFINITY];
    expect(numbers.map((number) => heap.toNumber(heap.number(number)))).toEqual(numbers);
    expect(numbers.filter((number) => isInt(heap.number(number)))).toEqual(numbers.slice(0, 4));
    expectError('WRONG_KIND', () => heap.toNumber(NIL), /not nil/);
    expectError('WRONG_KIND', () => heap.toNumber(heap.string('1')));
    expectError('INVALID_ARGUMENT', () => heap.number('1'));
  });

  it('slots are copied between ranges that overlap, either way', () => {
    const heap = makeHeap();
    const array = heap.root(heap.array([0, 1, 2, 3, 4].map(int)));
    heap.copySlots(array, 0, array, 1, 4);
    heap.copySlots(array, 3, array, 2, 2);
    expectError('OUT_OF_BOUNDS', () => heap.copySlots(array, 0, array, 2, 4));
    expect(heap.inspect(array)).toBe('[0, 0, 2, 3, 3]');
  });

  it('a finalizer that is cancelled never runs, even if it is due', () => {
    const heap = makeHeap();
    const ran = [];
    const file = heap.root(heap.string('file'));
    const all = [0, 1, 2, 3].map((number) => heap.onFinalize(file, () => ran.push(number)));
    for (const number of [1, 3, 1]) all[number].cancel();
    expect(heap.finalizersOf(file)).toHaveLength(2);
    const other = heap.root(heap.string('other'));
    heap.onFinalize(other, () => ran.push('other')).cancel();
    expect(heap.text(heap.clone(other))).toBe('other');
    for (const root of [file, other]) root.release();
    heap.instances(heap.builtins.Array);
    all[0].cancel();
    expect([heap.runFinalizers(), ran]).toEqual([1, [2]]);
  });
});
