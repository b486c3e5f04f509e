// Every call finishes or changes nothing, wherever the stack overflows and whenever a listener throws.
import { deepStrictEqual } from 'node:assert';
import { beginTransaction, changeClass, deepClone, int, migrate, NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { CAN_OVERFLOW, isOverflow, remeasureStack, withStackOf } from '../../../../test/helpers/stack.js';
import { eachStrategy, expectError } from '../../../../test/helpers/strategies.js';

/** With garbage, a finalizer and a redirect that no load has met yet; and, if `pinned`, a hole. */
function world(heap, pinned = true) {
  const Old = heap.defineClass('Old', { fields: ['link', 'name'] });
  const New = heap.defineClass('New', { fields: ['name', 'extra', 'link'] });
  const ballast = heap.root(heap.newArray(40));
  const pin = heap.pin(heap.string('pinned'));
  ballast.release();
  if (!pinned) pin.release();
  heap.collect();
  const a = heap.root(heap.alloc(Old, [NIL, heap.string('a')]));
  const b = heap.root(heap.alloc(Old, [a, heap.newBytes(9)]));
  const owner = heap.root(heap.string('file'));
  const list = heap.root(heap.array([a, b, heap.ephemeron(a, b), heap.newWeakArray(1)]));
  const long = heap.root(heap.newArray(130));
  const bytes = heap.root(heap.newBytes(16));
  const spare = heap.root(int(1));
  const closed = [];
  heap.onFinalize(owner, () => closed.push('file'));
  heap.onFinalize(heap.newArray(0), () => closed.push('dead'));
  heap.set(heap.get(list, 3), 0, heap.string('weakly held'));
  heap.stack.push(b);
  heap.stack.push(a);
  const [table, items] = [heap.root(heap.tables.create({ weak: pinned })), heap.root(heap.lists.create())];
  for (const key of [a, b, bytes, long]) {
    heap.tables.set(table, key, key);
    heap.lists.push(items, key);
  }
  // The table has yet to hear of this.
  heap.becomeForward(bytes, heap.newBytes(16));
  const all = [a, b, owner, list, long, bytes, table, items];
  for (const root of all) heap.id(root);
  heap.becomeForward(a, heap.clone(a), { copyId: true });

  const state = () => {
    heap.verify();
    heap.collect();
    const objects = all.map((root) => [
      heap.inspect(root),
      heap.id(root),
      heap.isFrozen(root),
      heap.finalizersOf(root).length,
    ]);
    const stack = Array.from({ length: heap.stack.size }, (_, index) => heap.inspect(heap.stack.get(index)));
    return { objects, stack, closed: closed.toSorted(), roots: heap.stats().roots, pins: pinsOf(heap) };
  };
  return { heap, Old, New, a, b, owner, list, long, bytes, table, items, spare, pin, state };
}

function pinsOf(heap) {
  let count = 0;
  heap.listen({ detail: 'summary', attach: (space) => (count = space.pinned().length), event() {} })();
  return count;
}

const CALLS = {
  alloc: ({ heap, Old }) => heap.alloc(Old),
  'alloc with items': ({ heap, Old, a }) => heap.alloc(Old, [a, int(1)]),
  array: ({ heap, a, b }) => heap.array([a, b]),
  'newArray that grows': ({ heap }) => heap.newArray(3000),
  newWeakArray: ({ heap }) => heap.newWeakArray(2),
  ephemeron: ({ heap, a, b }) => heap.ephemeron(a, b),
  newBytes: ({ heap }) => heap.newBytes(200),
  string: ({ heap }) => heap.string('stack overflow'),
  float: ({ heap }) => heap.float(0.5),
  symbol: ({ heap }) => heap.symbol('name'),
  clone: ({ heap, list }) => heap.clone(list),
  defineClass: ({ heap }) => heap.defineClass('Third', { fields: ['x'] }),
  reads: ({ heap, a, b, bytes }) => [
    heap.get(b, 0),
    heap.length(a),
    heap.classOf(a),
    heap.getBytes(bytes),
    heap.inspect(b),
  ],
  set: ({ heap, a, b }) => heap.set(a, 0, b),
  'set by name': ({ heap, a }) => heap.set(a, 'link', a),
  setByte: ({ heap, bytes }) => heap.setByte(bytes, 1, 7),
  setDouble: ({ heap, bytes }) => heap.setDouble(bytes, 8, 0.1),
  setBytes: ({ heap, bytes }) => heap.setBytes(bytes, 2, Uint8Array.of(1, 2)),
  freeze: ({ heap, a }) => heap.freeze(a),
  push: ({ heap, a }) => heap.stack.push(a),
  pop: ({ heap }) => heap.stack.pop(),
  'stack.set': ({ heap, a }) => heap.stack.set(0, a),
  truncate: ({ heap }) => heap.stack.truncate(0),
  root: ({ heap, a }) => heap.root(a),
  'Root.value': ({ a, b }) => Reflect.set(b, 'value', a),
  'Root.release': ({ spare }) => spare.release(),
  scope: ({ heap, a }) => heap.scope(() => [heap.root(a), heap.root(a)]),
  pin: ({ heap, a }) => heap.pin(a),
  'Pin.release': ({ pin }) => pin.release(),
  onFinalize: ({ heap, a }) => heap.onFinalize(a, Object),
  collect: ({ heap }) => heap.collect(),
  instances: ({ heap, Old }) => heap.instances(Old),
  verify: ({ heap }) => heap.verify(),
  'become of one size': ({ heap, a, b }) => heap.become(a, b),
  'become of two sizes': ({ heap, a, long }) => heap.become(a, long),
  'become of an owner': ({ heap, owner, list }) => heap.become(owner, list),
  becomeForward: ({ heap, long, b }) => heap.becomeForward(long, b),
  'becomeForward with copyId': ({ heap, a, b }) => heap.becomeForward(a, b, { copyId: true }),
  'becomeForward with finalizers': ({ heap, owner, b }) => heap.becomeForward(owner, b, { moveFinalizers: true }),
  becomeAll: ({ heap, a, b, owner, list }) => heap.becomeAll([a, b], [list, owner]),
  becomeForwardAll: ({ heap, a, b, long, list }) => heap.becomeForwardAll([a, b], [list, long]),
  replace: ({ heap, a, list }) => heap.replace(a, list),
  'replace with retain': ({ heap, a, list }) => heap.replace(a, list, { retain: true }),
  changeClass: ({ heap, a, New }) => changeClass(heap, a, New),
  migrate: ({ heap, Old, New }) => migrate(heap, Old, New),
  deepClone: ({ heap, list }) => deepClone(heap, list),
  beginTransaction: ({ heap, list }) => beginTransaction(heap, list),
  'set an entry': ({ heap, table, list }) => heap.tables.set(table, list, list),
  'tables.delete': ({ heap, table, bytes }) => heap.tables.delete(table, bytes),
  'push an item': ({ heap, items, a }) => heap.lists.push(items, a),
  'lists.pop': ({ heap, items }) => heap.lists.pop(items),
  copySlots: ({ heap, list }) => heap.copySlots(list, 0, list, 1, 2),
  intern: ({ heap, owner }) => heap.strings.intern(owner),
  external: ({ heap }) => heap.external(1),
  collectYoung: ({ heap }) => heap.collectYoung(),
  commit: ({ transaction }) => transaction.commit(),
  rollback: ({ transaction }) => transaction.rollback(),
};
/** These return what must be released. When a listener's error takes its place, they release it themselves. */
const DISCARDED = ['root', 'pin', 'beginTransaction'];

function sceneFor(name, heap, pinned) {
  const scene = world(heap, pinned);
  if (name !== 'commit' && name !== 'rollback') return scene;
  const transaction = beginTransaction(heap, scene.list);
  changeClass(heap, scene.b, scene.New);
  heap.set(scene.a, 'name', int(5));
  return { ...scene, transaction };
}

function statesOf(name, makeHeap, pinned) {
  const finished = sceneFor(name, makeHeap(), pinned);
  CALLS[name](finished);
  return { untouched: sceneFor(name, makeHeap(), pinned).state(), finished: finished.state() };
}

/**
 * In words: closely where a short call ends, then around the room that V8 needs to compile and that a long call demands. They
 * start below 0, because a call that V8 has inlined whole may need less stack than the function that measured it.
 */
const STACKS = [
  ...Array.from({ length: 28 }, (_, step) => 11 * (step - 3)),
  1000,
  5200,
  5400,
  7200,
  7250,
  7300,
  7400,
  9000,
];

eachStrategy('a stack overflow', (makeAnyHeap) => {
  it.runIf(CAN_OVERFLOW).each(Object.keys(CALLS))('leaves %s finished or not begun', { tags: 'slow' }, (name) => {
    remeasureStack();
    // A checked heap has a hole, and so no allocation window. Only calls with a fast path differ in an unchecked one.
    for (const checked of /^(alloc|array|string|reads|set|push|pop|stack|become )/.test(name)
      ? [true, false]
      : [true]) {
      const makeHeap = () =>
        makeAnyHeap({
          checked,
          generational: !checked || name === 'collectYoung',
          initialBytes: 4096,
          webAssembly: name === 'collect' || name === 'becomeAll',
        });
      const expected = statesOf(name, makeHeap, checked);
      const ends = new Set();
      for (const words of STACKS) {
        const scene = sceneFor(name, makeHeap(), checked);
        let end = 'finished';
        try {
          withStackOf(words, () => CALLS[name](scene));
        } catch (error) {
          if (!isOverflow(error)) throw error;
          end = 'untouched';
        }
        deepStrictEqual({ words, ...scene.state() }, { words, ...expected[end] });
        if (ends.add(end).has('finished')) break;
      }
      expect(ends).toEqual(new Set(['untouched', 'finished']));
    }
  });

  it.runIf(CAN_OVERFLOW)(
    'lets the handler that catches it allocate, and the scopes that it unwinds release their roots',
    () => {
      const { heap, a, state } = world(makeAnyHeap());
      const before = state();
      const recurse = () =>
        heap.scope(() => {
          try {
            heap.root(a);
            recurse();
          } catch {
            heap.root(heap.string('stack overflow'));
          }
        });
      for (let words = 9000; words < 9020; words++) withStackOf(words, recurse);
      expect(state()).toEqual(before);
    },
  );
});

eachStrategy('a listener', (makeAnyHeap) => {
  const makeHeap = () => makeAnyHeap({ initialBytes: 4096 });
  const mine = new Error('mine');

  it.each(Object.keys(CALLS))('that throws at any event lets %s finish, and the others hear all', (name) => {
    const { untouched, finished } = statesOf(name, makeHeap, true);
    for (const detail of ['summary', 'steps']) {
      const hear = (type) => {
        const scene = sceneFor(name, makeHeap(), true);
        const heard = [];
        const event = (each) => {
          if (each.type === type) throw mine;
        };
        const stops = [event, (each) => heard.push(each.type)].map((event) => scene.heap.listen({ detail, event }));
        if (type === undefined) CALLS[name](scene);
        else expect(() => CALLS[name](scene)).toThrow(mine);
        for (const stop of stops) stop();
        return { heard, state: scene.state() };
      };
      const { heard } = hear(undefined);
      for (const type of new Set(heard)) {
        const outcome = hear(type);
        expect(outcome.state, type).toEqual(DISCARDED.includes(name) ? untouched : finished);
        if (/become|replace|collect|Class|migrate|rollback/.test(name)) expect(outcome.heard).toEqual(heard);
      }
    }
  });

  it('may use another heap in the middle of a collection or a bulk become', () => {
    const [scene, other, quiet] = [0, 1, 2].map(() => world(makeHeap()));
    const meddle = () => {
      other.heap.becomeAll([other.a, other.b], [other.list, other.long]);
      other.heap.collect();
    };
    const stop = scene.heap.listen({ detail: 'steps', event: meddle });
    for (const each of [scene, quiet]) for (const name of ['becomeAll', 'collect']) CALLS[name](each);
    stop();
    expect(scene.state()).toEqual(quiet.state());
    other.heap.verify();
  });

  it('is refused whatever could move objects in its own heap', () => {
    const { heap, a, b, state } = world(makeHeap());
    const before = state();
    for (const call of [() => heap.newArray(1), () => heap.collect(), () => heap.become(a, b), () => heap.pin(a)]) {
      const stop = heap.listen({ detail: 'phases', event: call });
      expectError('INVALID_ARGUMENT', () => heap.collect(), /A listener may not/);
      stop();
    }
    expect(state()).toEqual(before);
  });
});
