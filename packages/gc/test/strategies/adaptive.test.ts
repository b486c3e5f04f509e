import { adaptive, forwarding, Heap, int, NIL } from 'swapheap';
import { describe, expect, it } from 'vitest';
import { CAN_OVERFLOW, remeasureStack, withStackOf } from '../../../../test/helpers/stack.js';

/** A heap with one forwarder, whose source every kind of holder still holds. */
function withForwarder(options = {}, objects = 1000, strategy = adaptive) {
  const heap = new Heap(strategy(), { initialBytes: 1 << 22, ...options });
  const all = heap.root(heap.newArray(objects));
  for (let index = 0; index < objects; index++) heap.set(all, index, heap.array([int(index)]));
  const source = heap.root(heap.string('old'));
  const [holder, weak] = [heap.root(heap.array([source])), heap.root(heap.newWeakArray(1))];
  const [list, table] = [heap.root(heap.lists.create()), heap.root(heap.tables.create())];
  heap.set(weak, 0, source);
  heap.lists.push(list, source);
  heap.tables.set(table, source, source);
  heap.tables.set(table, int(1), NIL);
  heap.stack.push(source);
  heap.collect();
  heap.becomeForward(source, heap.string('new'));
  return { heap, all, source, holder, weak, list, table };
}

function readsUntilCleanUp(heap, read) {
  let reads = 0;
  for (; heap.stats().redirects > 0 && reads < 200_000; reads++) read();
  return reads;
}

describe.each([
  {},
  { checked: false },
  { generational: true },
  { webAssembly: true },
  { webAssembly: true, generational: true, checked: false },
])('with %o', (options) => {
  it('a clean-up removes the forwarders, and moves nothing, frees nothing and leaves Values good', () => {
    const { heap, all, source, holder, weak, list, table } = withForwarder(options);
    const [value, before] = [all.value, heap.stats()];
    readsUntilCleanUp(heap, () => heap.get(value, 0));
    const { usedBytes, collections, objectsMoved } = before;
    expect(heap.stats()).toMatchObject({ redirects: 0, sweeps: 1, usedBytes, collections, objectsMoved });
    expect(all.value).toBe(value);
    heap.verify();
    heap.collectYoung();
    const held = [heap.get(holder, 0), heap.get(weak, 0), heap.lists.get(list, 0), heap.tables.get(table, source)];
    expect([...held, heap.stack.get(0)].map((each) => heap.text(each))).toEqual(Array(5).fill('new'));
  });
});

const READS = {
  'a long array': ({ heap, all }) => heap.get(all, 300),
  'a short array': ({ heap, holder }) => heap.get(holder.value, 0),
  'a Root': ({ all }) => all.value,
  'the stack': ({ heap }) => heap.stack.get(0),
  'the top of the stack': ({ heap }) => heap.stack.push(heap.stack.pop()),
  'a list': ({ heap, list }) => heap.lists.get(list, 0),
  'the end of a list': ({ heap, list }) => heap.lists.push(list, heap.lists.pop(list)),
  'the keys of a table': ({ heap, table }) => heap.tables.next(table),
  'a table': ({ heap, table }) => heap.tables.get(table, int(1)),
};

it.each(Object.keys(READS))('reading only %s brings the clean-up, at the same read in every kind of heap', (name) => {
  const counts = [{}, { checked: false }, { webAssembly: true }, 'steps'].map((kind) => {
    const scene = withForwarder(kind === 'steps' ? {} : kind);
    if (kind === 'steps') scene.heap.listen({ detail: 'steps', event() {} });
    return readsUntilCleanUp(scene.heap, () => READS[name](scene));
  });
  expect(counts[0]).toBeLessThan(20_000);
  expect(new Set(counts).size).toBe(1);
});

it('waits longer in a larger heap, unless the forwarders are young', () => {
  const readsIn = (objects, generational, isYoung) => {
    const { heap, all } = withForwarder({ generational }, objects);
    if (isYoung) {
      heap.collect();
      heap.becomeForward(heap.newArray(1), NIL);
    }
    return readsUntilCleanUp(heap, () => all.value);
  };
  const small = readsIn(1000, false, false);
  expect(readsIn(100_000, false, false)).toBeGreaterThan(4 * small);
  expect(readsIn(100_000, true, false)).toBeGreaterThan(4 * small);
  expect(readsIn(100_000, true, true)).toBeLessThanOrEqual(small);
});

it('sweeps seldom while becomes keep turning the barrier on again', () => {
  const { heap, all } = withForwarder();
  for (let round = 0; round < 1000; round++) {
    heap.becomeForward(heap.get(all, round), heap.newArray(1));
    for (let read = 0; read < 5000; read++) heap.get(all, 0);
  }
  expect(heap.stats().sweeps).toBeGreaterThan(0);
  expect(heap.stats().sweeps).toBeLessThan(100);
});

it('forwarding() never cleans up', () => {
  const { heap, all } = withForwarder({}, 1000, forwarding);
  expect(readsUntilCleanUp(heap, () => all.value)).toBe(200_000);
  expect(heap.stats().sweeps).toBe(0);
});

it.runIf(CAN_OVERFLOW)('waits while the stack is low', () => {
  const { heap, all } = withForwarder();
  const read = () => readsUntilCleanUp(heap, () => all.value);
  remeasureStack();
  expect(withStackOf(6500, read)).toBe(200_000);
  expect(read()).toBeLessThan(20_000);
  heap.verify();
});

it("tells listeners why it came, and finishes the call before it throws a listener's error", () => {
  const { heap } = withForwarder();
  const heard = [];
  const event = (each) => {
    if (heard.push(each) === 1) throw new Error('mine');
  };
  heap.listen({ detail: 'phases', event });
  expect(() => readsUntilCleanUp(heap, () => heap.stack.push(heap.stack.pop()))).toThrow('mine');
  expect(heard.map(({ type }) => type)).toEqual(['clean-up', 'phase', 'end']);
  expect(heard[0].cost).toBeGreaterThanOrEqual(heard[0].price);
  expect([heard[0].forwarders, heap.stats().redirects, heap.stack.size]).toEqual([1, 0, 0]);
  heap.verify();
});
