import { beginTransaction, changeClass, deepClone, int, NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, expectError } from '../../../../test/helpers/strategies.js';

eachMode('a transaction', (makeHeap) => {
  it('nests, outlives a scope, and ends once', () => {
    const heap = makeHeap();
    const box = heap.root(heap.array([int(0)]));
    const outer = heap.scope(() => beginTransaction(heap, box));
    heap.set(box, 0, int(1));
    for (const [end, expected] of [
      ['rollback', '[1]'],
      [Symbol.dispose, '[1]'],
      ['commit', '[2]'],
    ]) {
      const inner = beginTransaction(heap, box);
      heap.set(box, 0, int(2));
      inner[end]();
      expect(heap.inspect(box)).toBe(expected);
      expectError('INVALID_ARGUMENT', () => inner.rollback(), /already/);
    }
    outer.rollback();
    expect([heap.inspect(box), heap.stats().roots]).toEqual(['[0]', 1]);
    expectError('IMMEDIATE', () => beginTransaction(heap, NIL));
  });

  it('undoes plain writes under any policy, to pinned objects too, and shows no copies', () => {
    const heap = makeHeap({ policy: 'never' });
    const Box = heap.defineClass('Box', { fields: ['bytes'] });
    const box = heap.root(heap.alloc(Box, [heap.newBytes(1)]));
    heap.pin(box);
    const transaction = beginTransaction(heap, box);
    heap.setByte(heap.get(box, 0), 0, 7);
    heap.set(box, 0, NIL);
    expect(heap.instances(Box)).toHaveLength(1);
    transaction.rollback();
    expect(heap.inspect(box)).toBe('Box { bytes: Bytes<00> }');
  });

  it('gives the graph a stand-in for a forwarded object, and leaves the target alone', () => {
    const heap = makeHeap();
    const house = heap.root(heap.array([heap.string('egg')]));
    const hen = heap.root(heap.string('hen'));
    const transaction = beginTransaction(heap, house);
    heap.becomeForward(heap.get(house, 0), hen);
    transaction.rollback();
    expect([heap.inspect(house), heap.text(hen)]).toEqual(['["egg"]', 'hen']);
  });

  it('refuses, whole, where a stand-in could not reach those who held the forwarded object', () => {
    const heap = makeHeap();
    const item = heap.root(heap.string('item'));
    const graph = heap.root(heap.array([heap.freeze(heap.array([item])), int(0)]));
    const [ofItem, ofGraph] = [item, graph].map((start) => beginTransaction(heap, start));
    heap.set(graph, 1, int(2));
    heap.becomeForward(item, int(1));
    expectError('INVALID_ARGUMENT', () => ofItem.rollback(), /own object was forwarded/);
    expectError('INVALID_ARGUMENT', () => ofGraph.rollback(), /inside a frozen one/);
    expect(heap.inspect(graph)).toBe('[[1], 2]');
  });

  it('keeps a resource with its owner, and refuses to revive one that left', () => {
    const heap = makeHeap();
    const [Open, Busy] = [heap.defineClass('Open'), heap.defineClass('Busy')];
    const file = heap.root(heap.alloc(Open));
    let closes = 0;
    heap.onFinalize(file, () => closes++);
    const first = beginTransaction(heap, file);
    changeClass(heap, file, Busy);
    first.rollback();
    heap.collect();
    expect([heap.classOf(file), closes]).toEqual([Open, 0]);
    const second = beginTransaction(heap, file);
    heap.replace(file, heap.alloc(Busy));
    expectError('OWNS_RESOURCE', () => second.rollback());
    second.commit();
    heap.collect();
    expect(closes).toBe(1);
  });

  it('refuses, whole, to change an object frozen since', () => {
    const heap = makeHeap();
    const outer = heap.root(heap.array([int(0), heap.array([int(0)])]));
    const transaction = beginTransaction(heap, outer);
    heap.set(outer, 0, int(1));
    heap.set(heap.get(outer, 1), 0, int(1));
    heap.freeze(heap.get(outer, 1));
    expectError('FROZEN', () => transaction.rollback());
    expect(heap.inspect(outer)).toBe('[1, [1]]');
  });
});

eachMode('copies', (makeHeap) => {
  it('keep sharing and cycles, and share symbols', () => {
    const heap = makeHeap();
    const shared = heap.root(heap.freeze(heap.array([heap.symbol('s')])));
    const original = heap.root(heap.array([shared, shared, NIL]));
    heap.set(original, 2, original);
    const copy = heap.root(deepClone(heap, original));
    expect(heap.inspect(copy)).toBe('&1 [&2 [#s], *2, *1]');
    expect(heap.get(copy, 0)).not.toBe(shared.value);
    expect(heap.isFrozen(heap.get(copy, 0))).toBe(false);
    expect(heap.clone(heap.get(heap.get(copy, 0), 0))).toBe(heap.get(shared, 0));
    expectError('INVALID_ARGUMENT', () => heap.replace(copy, heap.get(shared, 0)), /interned/);
  });

  it('of a long list need no recursion', () => {
    const heap = makeHeap({ stress: false });
    const list = heap.root(NIL);
    for (let index = 0; index < 100_000; index++) list.value = heap.array([list]);
    let length = 0;
    for (let node = deepClone(heap, list); node !== NIL; node = heap.get(node, 0)) length++;
    expect(length).toBe(100_000);
  });
});

eachMode('rollback after a forward', (makeHeap) => {
  function forwarded(name, target, meanwhile = () => undefined) {
    const heap = makeHeap();
    const roots = Object.fromEntries(['key', 'value', 'outsider'].map((text) => [text, heap.root(heap.string(text))]));
    const weak = heap.root(heap.newWeakArray(2));
    heap.set(weak, 0, roots.key);
    heap.set(weak, 1, roots.value);
    const entries = [roots.key, roots.outsider].map((key) => heap.root(heap.ephemeron(key, roots.value)));
    const graph = heap.root(heap.array([roots.key, weak, ...entries]));
    const transaction = beginTransaction(heap, graph);
    heap.becomeForward(roots[name], target(heap));
    meanwhile(heap, roots);
    transaction.rollback();
    for (const root of [roots.key, roots.value]) root.release();
    heap.collect();
    return heap.inspect(graph);
  }
  const whole = (last) => `["key", WeakArray["key", "value"], Ephemeron["key", "value"], ${last}]`;

  it.each(['key', 'value'])('restores the weak holders of a %s', (name) => {
    for (const target of [(heap) => heap.string('other'), () => NIL, () => int(1)]) {
      expect(forwarded(name, target)).toBe(whole('Ephemeron["outsider", "value"]'));
    }
  });

  it('leaves an ephemeron empty if its key has died', () => {
    const killKey = (heap, { outsider }) => {
      outsider.release();
      heap.collect();
    };
    expect(forwarded('value', (heap) => heap.string('other'), killKey)).toBe(whole('Ephemeron[nil, nil]'));
  });
});
