// A call that fails, wherever it fails, loses nothing.
import { beginTransaction, changeClass, deepClone, HeapError, int, migrate, NIL } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, eachStrategy, expectError } from '../../../../test/helpers/strategies.js';

function world(heap) {
  const Old = heap.defineClass('Old', { fields: ['link', 'name'] });
  const New = heap.defineClass('New', { fields: ['name', 'extra', 'link'] });
  const a = heap.root(heap.alloc(Old, [NIL, heap.string('a')]));
  const b = heap.root(heap.alloc(Old, [a, heap.newBytes(5)]));
  const list = heap.root(heap.array([a, b, heap.ephemeron(a, b)]));
  heap.set(a, 'link', list);
  const state = () => {
    heap.verify();
    const ids = [a, b, list].map((root) => heap.id(root));
    return { graph: heap.inspect(list), ids, roots: heap.stats().roots, stack: heap.stack.size };
  };
  return { heap, Old, New, a, b, list, state };
}

/** Each prepares, and returns the call to fail. */
const COMPOUND = {
  become:
    ({ heap, a, list }) =>
    () =>
      heap.become(a, list),
  becomeAll:
    ({ heap, a, b, list }) =>
    () =>
      heap.becomeAll([a, b], [list, heap.get(a, 'name')]),
  clone:
    ({ heap, list }) =>
    () =>
      heap.clone(list),
  replace:
    ({ heap, a, list }) =>
    () =>
      heap.replace(a, list),
  retain:
    ({ heap, a, list }) =>
    () =>
      heap.replace(a, list, { retain: true }),
  changeClass:
    ({ heap, a, New }) =>
    () =>
      changeClass(heap, a, New),
  migrate:
    ({ heap, Old, New }) =>
    () =>
      migrate(heap, Old, New, (fresh) => heap.set(fresh, 'extra', heap.string('x'))),
  deepClone:
    ({ heap, list }) =>
    () =>
      deepClone(heap, list),
  beginTransaction:
    ({ heap, list }) =>
    () =>
      beginTransaction(heap, list),
  rollback: ({ heap, a, b, list, New }) => {
    const transaction = beginTransaction(heap, list);
    changeClass(heap, a, New);
    heap.becomeForward(heap.get(a, 'name'), int(1));
    heap.replace(b, heap.string('other'));
    heap.set(list, 2, NIL);
    return () => transaction.rollback();
  },
};

eachMode('running out of memory', (makeHeap, strategy) => {
  // Freeing one word at a time moves the failure through every allocation that the call makes.
  it.each(Object.entries(COMPOUND))('at each allocation of %s changes nothing', (name, prepare) => {
    let failures = 0;
    for (let ballastWords = 512; ; ballastWords--) {
      const heap = makeHeap({ maxBytes: 2048 });
      const scene = world(heap);
      const call = prepare(scene);
      try {
        heap.stack.push(heap.newBytes(4 * ballastWords));
      } catch {
        continue;
      }
      const before = scene.state();
      try {
        call();
        break;
      } catch (error) {
        expect(error).toBeInstanceOf(HeapError);
        expect(error.code).toBe('OUT_OF_MEMORY');
      }
      failures++;
      expect(scene.state()).toEqual(before);
      heap.stack.pop();
      call();
      heap.verify();
    }
    expect(failures > 0).toBe(/forwarding|adaptive/.test(strategy) || !name.startsWith('become'));
  });
});

eachMode('a callback', (makeHeap) => {
  const boom = new Error('boom');

  it.each(['become', 'becomeAll', 'replace', 'retain', 'changeClass', 'migrate', 'rollback'])(
    'that throws from the policy leaves %s undone',
    (name) => {
      let armed = false;
      const policy = () => {
        if (armed) throw boom;
        return true;
      };
      const scene = world(makeHeap({ policy }));
      const call = COMPOUND[name](scene);
      const before = scene.state();
      armed = true;
      expect(call).toThrow(boom);
      expect(scene.state()).toEqual(before);
      armed = false;
      call();
    },
  );

  it('as a policy may read, and is refused whatever could move objects', () => {
    const seen = [];
    const { heap, a, b, Old } = world(
      makeHeap({
        policy({ operation, object, from, to }) {
          seen.push([operation, heap.classOf(object), from, to]);
          const calls = [() => heap.newArray(0), () => heap.collect(), () => heap.become(a, b), () => heap.pin(a)];
          for (const call of calls) expectError('INVALID_ARGUMENT', call, /A policy may read/);
          return true;
        },
      }),
    );
    heap.become(a, b);
    expect(seen).toEqual(Array(2).fill(['become', Old, Old, Old]));
    expect(heap.text(heap.get(b, 'name'))).toBe('a');
  });

  it('as a policy cannot slip a frozen or owning operand past the checks', () => {
    const { heap, a, b, list } = world(
      makeHeap({
        policy({ operation, object, other }) {
          if (operation === 'replace') heap.onFinalize(other, () => undefined);
          else heap.freeze(object);
          return true;
        },
      }),
    );
    expectError('OWNS_RESOURCE', () => heap.replace(b, list));
    expectError('FROZEN', () => heap.becomeForward(a, b));
  });

  it('that throws from fill leaves every instance as it was', () => {
    const { heap, Old, New, state } = world(makeHeap());
    const before = state();
    let calls = 0;
    const fill = () => {
      heap.root(heap.newArray(1));
      if (++calls === 2) throw boom;
    };
    expect(() => migrate(heap, Old, New, fill)).toThrow(boom);
    expect(state()).toEqual(before);
    expect(heap.instances(New)).toEqual([]);
  });

  it('as fill may collect, but not replace an instance that is being migrated', () => {
    const { heap, Old, New, a } = world(makeHeap());
    const nested = () => migrate(heap, Old, New, () => migrate(heap, Old, heap.defineClass('Other')));
    const rolledBack = beginTransaction(heap, a);
    expectError('INVALID_ARGUMENT', nested, /fill made an instance become/);
    rolledBack.rollback();
    expect(migrate(heap, Old, New, () => heap.collect())).toBe(2);
  });

  it('as fill may put another instance of the new class in place of the fresh one', () => {
    const { heap, Old, New, a } = world(makeHeap());
    const fillWith = (make) => (fresh) => {
      fresh.value = make();
    };
    expectError(
      'INVALID_ARGUMENT',
      () =>
        migrate(
          heap,
          Old,
          New,
          fillWith(() => NIL),
        ),
      /instance of the new class/,
    );
    migrate(
      heap,
      Old,
      New,
      fillWith(() => heap.alloc(New, [int(9)])),
    );
    expect(heap.get(a, 'name')).toBe(int(9));
  });

  it('that throws from a finalizer does not stop the others', () => {
    const heap = makeHeap();
    const ran = [];
    const doom = (...finalizers) => {
      for (const finalizer of finalizers) heap.onFinalize(heap.newArray(0), finalizer);
    };
    const fail = () => {
      throw boom;
    };
    doom(fail, () => ran.push(1));
    expect(() => heap.collect()).toThrow(boom);
    doom(fail, fail, () => ran.push(2));
    expect(() => heap.collect()).toThrow(AggregateError);
    heap.collect();
    expect(ran).toEqual([1, 2]);
  });
});

eachStrategy('a finalizer', (makeHeap) => {
  it('keeps the roots that it makes, whatever scope collected', () => {
    const heap = makeHeap();
    const made = [];
    heap.onFinalize(heap.newArray(0), () => made.push(heap.root(int(1))));
    heap.scope(() => heap.collect());
    expect(made[0].value).toBe(int(1));
  });

  it('never runs inside an allocation, and may use the heap', () => {
    const heap = makeHeap({ stress: true });
    const ran = [];
    heap.onFinalize(heap.newArray(0), () => {
      heap.onFinalize(heap.string('second'), () => ran.push('second'));
      heap.collect();
      ran.push('first');
    });
    heap.newArray(0);
    heap.instances(heap.builtins.Array);
    expect(ran).toEqual([]);
    expect(heap.runFinalizers()).toBe(2);
    expect(ran).toEqual(['first', 'second']);
  });
});

eachStrategy('overflowing the JavaScript stack', (makeHeap) => {
  it('never cuts a collection short', () => {
    const { heap, state } = world(makeHeap());
    const before = state();
    let completed = 0;
    let unfinished = 0;
    const event = ({ type }) => {
      unfinished += type === 'collect' ? 1 : -1;
    };
    heap.listen({ detail: 'summary', event });
    // On the way back up from the overflow, a collection is tried with every amount of stack left.
    const descend = () => {
      try {
        descend();
      } catch {
        heap.newArray(3);
        heap.collect();
        if (++completed < 50) throw new RangeError('again');
      }
    };
    descend();
    expect([unfinished, state()]).toEqual([0, before]);
  });
});
