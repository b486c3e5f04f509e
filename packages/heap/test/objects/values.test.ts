import { inspect } from 'node:util';
import { FALSE, Heap, int, isInt, isObject, NIL, sweep, TRUE, toInt } from 'swapheap';
import { describe, expect, it } from 'vitest';
import { eachMode, eachStrategy, expectError, spaceOf } from '../../../../test/helpers/strategies.js';
import { Heap as HeapFromSource } from '../../src/heap.js';
import { stamps } from '../../src/space/value-codec.js';

describe('immediates', () => {
  it.each([0, 1, -1, 2 ** 30 - 1, -(2 ** 30)])('hold %i', (n) => {
    expect([toInt(int(n)), isInt(int(n)), isObject(int(n))]).toEqual([n, true, false]);
  });

  it.each([2 ** 30, -(2 ** 30) - 1, 2 ** 32, 0.5, Number.NaN, '1', 1n, undefined])('refuse %s', (n) => {
    expectError('INVALID_ARGUMENT', () => int(n));
  });

  it.each([NIL, TRUE, FALSE])('%i is neither integer nor object', (value) => {
    expect([isInt(value), isObject(value)]).toEqual([false, false]);
    expectError('INVALID_ARGUMENT', () => toInt(value));
  });
});

describe('new Heap', () => {
  it.each([
    [{ maxbytes: 1000 }, /Unknown option maxbytes/],
    [{ maxBytes: -1 }, /maxBytes/],
    [{ maxBytes: 1000.5 }, /maxBytes/],
    [{ initialBytes: 2000, maxBytes: 1000 }, /at most maxBytes/],
    [{ checked: 'yes' }, /checked/],
    [{ policy: 'some' }, /one of any, same-class/],
    [null, /options/],
  ])('refuses %j', (options, message) => {
    expectError('INVALID_ARGUMENT', () => new Heap(sweep(), options), message);
  });

  it('needs a whole collector of its own', () => {
    const collector = sweep();
    new Heap(collector).verify();
    expectError('INVALID_ARGUMENT', () => new Heap(collector), /already serves/);
    expectError('INVALID_ARGUMENT', () => new Heap(sweep), /result of calling/);
    expectError('INVALID_ARGUMENT', () => new Heap({ attach() {} }), /lacks/);
  });

  it('holds a million classes', { tags: 'slow' }, () => {
    const heap = new Heap(sweep());
    for (let index = 0; index < 1_000_000; index++) heap.defineClass('C');
    const Last = heap.defineClass('Last', { fields: ['x'] });
    const last = heap.root(heap.alloc(Last));
    expect(heap.instances(Last)).toEqual([last.value]);
    expectError('OUT_OF_MEMORY', () => {
      for (;;) heap.defineClass('C');
    });
  });
});

eachMode('objects', (makeHeap) => {
  it('put inherited fields first, and check the class on access by name', () => {
    const heap = makeHeap();
    const Base = heap.defineClass('Base', { fields: ['a'] });
    const Sub = heap.defineClass('Sub', { fields: ['b'], superclass: Base });
    const Other = heap.defineClass('Other', { fields: ['a'] });
    const sub = heap.alloc(Sub, [int(1)]);
    expect([heap.get(sub, Base.field('a')), heap.get(sub, 'a'), heap.get(sub, 'b')]).toEqual([int(1), int(1), NIL]);
    expect(Sub.field('a').owner).toBe(Base);
    expectError('WRONG_CLASS', () => heap.get(sub, Other.field('a')));
    expectError('WRONG_CLASS', () => heap.get(sub, 'c'), /fields are a, b/);
    expectError('INVALID_ARGUMENT', () => heap.get(sub, { owner: Sub, name: 'a', index: 9 }));
    expectError('INVALID_ARGUMENT', () => heap.defineClass('Bad', { fields: ['a'], superclass: Base }));
    expectError('INVALID_ARGUMENT', () => heap.alloc(heap.builtins.Array));
    expectError('INVALID_ARGUMENT', () => heap.alloc(Base, [NIL, NIL]));
    expectError('INVALID_ARGUMENT', () => makeHeap().alloc(Base));
  });

  it.each([true, false])('check bounds, kind and frozenness when checked is %s', (checked) => {
    const heap = makeHeap({ checked });
    const [array, string] = [heap.root(heap.newArray(2)), heap.root(heap.string('abcdefgh'))];
    for (const index of [2, -1, 0.5, Number.NaN, 2 ** 32]) {
      expectError('OUT_OF_BOUNDS', () => heap.get(array, index));
      expectError('OUT_OF_BOUNDS', () => heap.set(array, index, NIL));
    }
    expectError('WRONG_KIND', () => heap.get(string, 0));
    expectError('WRONG_KIND', () => heap.set(string, 0, NIL));
    expectError('WRONG_KIND', () => heap.text(array));
    expectError('WRONG_KIND', () => heap.getByte(string, 0));
    expectError('IMMEDIATE', () => heap.get(NIL, 0));
    for (const junk of [1.5, 12, 2 ** 32 + 1, 'x', null, undefined, {}]) {
      expectError('INVALID_ARGUMENT', () => heap.set(array, 0, junk));
      expectError('INVALID_ARGUMENT', () => heap.array([junk]));
    }
    for (const length of [-1, 1.5, '2', Number.POSITIVE_INFINITY])
      expectError('INVALID_ARGUMENT', () => heap.newArray(length));
    expectError('FROZEN', () => heap.set(heap.freeze(array), 0, NIL));
    heap.verify();
  });

  it('let become rewrite the references inside a frozen object', () => {
    const heap = makeHeap();
    const frozen = heap.root(heap.freeze(heap.array([heap.string('old')])));
    const fresh = heap.string('new');
    heap.becomeForward(heap.get(frozen, 0), fresh);
    expect(heap.inspect(frozen)).toBe('["new"]');
  });

  it('return raw data unchanged', () => {
    const heap = makeHeap();
    for (const text of ['', 'é😀', '\ud800 \0 \ufeff', 'x'.repeat(200_001)])
      expect(heap.text(heap.string(text))).toBe(text);
    for (const x of [0.1, -0, Number.NaN, Number.NEGATIVE_INFINITY]) expect(heap.toFloat(heap.float(x))).toBe(x);
    const bytes = heap.newBytes(9);
    heap.setDouble(bytes, 1, 2.5);
    heap.setByte(bytes, 0, 255);
    expect([heap.getByte(bytes, 0), heap.getDouble(bytes, 1), heap.length(bytes)]).toEqual([255, 2.5, 9]);
    expectError('OUT_OF_BOUNDS', () => heap.getDouble(bytes, 2));
    expectError('INVALID_ARGUMENT', () => heap.setByte(bytes, 0, 256));
    expectError('FROZEN', () => heap.setByte(heap.freeze(bytes), 0, 1));
  });

  it('intern symbols without keeping them alive', () => {
    const heap = makeHeap({ maxBytes: 4096 });
    const kept = heap.root(heap.symbol('kept'));
    for (let index = 0; index < 2000; index++) heap.symbol(`s${index}`);
    expect(heap.symbol('kept')).toBe(kept.value);
  });

  it('are shown safely however deep, wide or hostile', () => {
    const heap = makeHeap({ stress: false });
    const deep = heap.root(NIL);
    for (let index = 0; index < 100_000; index++) deep.value = heap.array([deep, deep]);
    expect(heap.inspect(deep)).toMatch(/^\[&1 \[.*Array\(…\).*\*1\]$/);
    expect(heap.inspect(heap.newArray(1000))).toMatch(/nil, … 960 more\]$/);
    expect(heap.inspect(heap.alloc(heap.defineClass('\u001b[2J')))).toBe('\\u001b[2J {}');
    expect([heap.inspect(heap.float(2)), heap.inspect(heap.symbol('a b')), heap.inspect(heap.newBytes(2))]).toEqual([
      '2.0',
      '#"a b"',
      'Bytes<00 00>',
    ]);
  });
});

eachStrategy('Values and roots', (makeHeap) => {
  it('go stale at a collection or become, even if nothing moved', () => {
    const heap = makeHeap();
    const [a, b] = [0, 1].map(() => heap.root(heap.newArray(1)));
    for (const expire of [() => heap.collect(), () => heap.become(a, b), () => heap.becomeForward(b, NIL)]) {
      const value = a.value;
      expire();
      expectError('STALE_VALUE', () => heap.length(value), /heap\.root/);
      expectError('STALE_VALUE', () => heap.set(a, 0, value));
    }
  });

  it('are foreign to another heap', () => {
    const [one, two] = [makeHeap(), makeHeap()];
    const [mine, yours] = [one.newArray(1), two.newArray(1)];
    expectError('STALE_VALUE', () => two.length(mine));
    expectError('STALE_VALUE', () => one.length(yours));
    expectError('STALE_VALUE', () => one.length(two.root(yours)));
  });

  it('keep ids exact past the width of a word, and forget those of the dead', () => {
    const heap = makeHeap();
    const { ids } = spaceOf(heap);
    ids.next = 2 ** 29 - 1;
    const roots = [0, 1].map((length) => heap.root(heap.newArray(length)));
    expect(roots.map((root) => heap.id(root))).toEqual([2 ** 29 - 1, 2 ** 29]);
    ids.next = 2 ** 52;
    heap.become(roots[0], roots[1]);
    for (let index = 0; index < 100_000; index++) heap.id(heap.newArray(0));
    heap.collect();
    expect(roots.map((root) => heap.id(root))).toEqual([2 ** 29 - 1, 2 ** 29]);
    expect(ids.wide).toHaveLength(1);
    heap.verify();
  });

  it('are released by hand, by disposal and by scope, even one that throws', () => {
    const heap = makeHeap();
    const roots = [heap.root(NIL), heap.root(NIL)];
    roots[0].release();
    roots[0].release();
    roots[1][Symbol.dispose]();
    const kept = heap.scope(() => heap.root(int(1)).keep());
    const failing = () => {
      for (let index = 0; index < 200; index++) roots.push(heap.root(NIL));
      throw new Error('stop');
    };
    expect(() => heap.scope(failing)).toThrow('stop');
    for (const root of roots) expectError('RELEASED_ROOT', () => root.value);
    expectError('RELEASED_ROOT', () => heap.array([roots[0]]));
    expect([kept.value, heap.stats().roots]).toEqual([int(1), 1]);
  });

  it('on the stack are indexed from the bottom', () => {
    const { stack } = makeHeap();
    expect([1, 2, 3].map((n) => stack.push(int(n)))).toEqual([0, 1, 2]);
    stack.set(0, TRUE);
    expect([stack.pop(), stack.get(0), stack.size]).toEqual([int(3), TRUE, 2]);
    expectError('OUT_OF_BOUNDS', () => stack.get(2));
    expectError('OUT_OF_BOUNDS', () => stack.truncate(3));
    stack.truncate(0);
    expectError('OUT_OF_BOUNDS', () => stack.pop(), /empty/);
  });
});

it('Values stay exact when the stamps run out and start over', () => {
  const heap = new HeapFromSource(sweep());
  const root = heap.root(heap.string('kept'));
  stamps.next = 2 ** 53 - 2 ** 31 - 2 ** 18;
  for (let round = 0; round < 10; round++) {
    const stale = root.value;
    heap.collect();
    expect([heap.text(root.value), isObject(root.value), isInt(root.value)]).toEqual(['kept', true, false]);
    expect(() => heap.text(stale)).toThrow(/from before the last collection/);
  }
  expect(stamps.next).toBeLessThan(2 ** 40);
});

describe('stress', () => {
  const CALLS = {
    push: (heap) => [heap.lists.create(), (list, item) => heap.lists.push(list, item)],
    'a new key': (heap) => [heap.tables.create(), (table, key) => heap.tables.set(table, key, TRUE)],
    'a new weak key': (heap) => [heap.tables.create({ weak: true }), (table, key) => heap.tables.set(table, key, TRUE)],
  };

  it.each(Object.keys(CALLS))('makes Values stale at %s, even if the collection has room', (name) => {
    const heap = new Heap(sweep(), { stress: true });
    const [made, add] = CALLS[name](heap);
    const collection = heap.root(made);
    for (let count = 0; count < 20; count++) {
      const item = heap.root(heap.string(`${count}`)).value;
      add(collection, item);
      expectError('STALE_VALUE', () => heap.text(item));
    }
    expect(heap.inspect(collection)).toMatch(/"0".*"19"/s);
    heap.verify();
  });
});

describe("a beginner's mistake", () => {
  const [heap, other] = [new Heap(sweep()), new Heap(sweep())];
  const [Point, Foreign] = [heap, other].map((each) => each.defineClass('Point', { fields: ['x'] }));

  it.each([
    [() => toInt(NIL), /but got nil\. Test with isInt/],
    [() => toInt(heap.float(1.5)), /but got an object\./],
    [() => toInt(undefined), /but got undefined\./],
    [() => heap.toNumber(heap.string('a')), /needs an integer or a float, not the String/],
    [() => heap.alloc(Foreign), /class Point belongs to another heap/],
    [() => heap.get(heap.alloc(Point), Foreign.field('x')), /Field belongs to another heap/],
  ])('is named in the message (%#)', (mistake, message) => {
    expect(mistake).toThrow(message);
  });

  it('of printing a Root, a Pin or a class shows one line', () => {
    const shown = [heap.root(NIL), heap.pin(heap.alloc(Point)), Point].map((each) => inspect(each));
    expect(shown.join(' ')).toMatch(/^\[Root.*\] \[Pin.*\] \[HeapClass Point\]$/);
  });
});
