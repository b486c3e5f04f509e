// The steps of a random program. Each takes random numbers and makes one call on both the heap and the model.
import { strictEqual } from 'node:assert';
import type { Operand, Value } from 'swapheap';
import type { Both, Call, Comparison } from './comparison.js';
import { type Cell, cellOf, type Item, isCell, Refusal } from './model.js';

export type Operation = (on: Comparison, numbers: readonly number[]) => Call;

export const NUMBERS_PER_STEP = 8;

const reals = (list: readonly Both[]): Operand[] => list.map(({ real }) => real);
const items = (list: readonly Both[]): Item[] => list.map(({ item }) => item);

/** Mostly small, sometimes either side of the longest length that a header holds. */
export const lengthFrom = (choice: number): number => (choice % 11 === 0 ? 125 + (choice % 6) : choice % 6);

function lists(on: Comparison, [shape, ...choices]: readonly number[]): [Both[], Both[]] {
  const count = shape % 4;
  const seconds = choices.slice(3, 3 + (shape % 31 === 0 ? count + 1 : count));
  return [choices.slice(0, count).map((choice) => on.pick(choice)), seconds.map((choice) => on.pick(choice))];
}

export const CORE_OPERATIONS: Readonly<Record<string, Operation>> = {
  alloc: (on, [into, which, count, ...choices]) => {
    const cls = on.classes[which % on.classes.length];
    const held = choices.slice(0, count % (cls.fields.length + 1)).map((choice) => on.pick(choice));
    return {
      held,
      into,
      real: () => (held.length === 0 ? on.heap.alloc(cls) : on.heap.alloc(cls, reals(held))),
      model: () =>
        on.model.make(
          cls,
          cls.fields.map((_, index) => held[index]?.item ?? null),
        ),
    };
  },
  array: (on, [into, count, ...choices]) => {
    const held = Array.from({ length: lengthFrom(count) }, (_, index) => on.pick(choices[index % choices.length]));
    return {
      held,
      into,
      real: () => on.heap.array(reals(held)),
      model: () => on.model.make(on.heap.builtins.Array, items(held)),
    };
  },
  newArray: ({ heap, model }, [into, count]) => ({
    into,
    real: () => heap.newArray(lengthFrom(count)),
    model: () => model.make(heap.builtins.Array, Array(lengthFrom(count)).fill(null)),
  }),
  bytes: ({ heap, model }, [into, count, seed]) => {
    // Small words, many of which look like references to real objects.
    const words = Int32Array.from({ length: 40 }, (_, index) => ((seed + index * 6) % 256) & ~1);
    const bytes = new Uint8Array(words.buffer, 0, count % 140);
    return {
      into,
      real: () => {
        const object = heap.newBytes(bytes.length);
        heap.setBytes(object, 0, bytes);
        return object;
      },
      model: () => model.make(heap.builtins.Bytes, [], [...bytes]),
    };
  },
  string: ({ heap, model }, [into, count]) => {
    const text = '\u0002\0é\ud800'.repeat(20).slice(0, count % 70);
    return { into, real: () => heap.string(text), model: () => model.make(heap.builtins.String, [], text) };
  },
  atom: ({ heap, model }, [into, which]) => {
    const name = `s${which % 3}`;
    const isIt = ({ contents }: Cell): boolean => contents.cls.kind === 'symbol' && contents.data === name;
    return which % 2 === 0
      ? { into, real: () => heap.float(which / 3), model: () => model.make(heap.builtins.Float, [], which / 3) }
      : {
          into,
          real: () => heap.symbol(name),
          model: () => model.cells.find(isIt) ?? model.make(heap.builtins.Symbol, [], name),
        };
  },
  move: (on, [into, choice]) => {
    const { real, item } = on.pick(choice);
    return { into, real: () => real, model: () => item };
  },
  get: (on, [into, choice, slot]) => {
    const { real, item } = on.pick(choice);
    return {
      into,
      real: () => on.heap.get(real, slot % 3),
      model: () => on.model.checkSlot(item, slot % 3).slots[slot % 3],
    };
  },
  set: (on, [choice, slot, other]) => {
    const [object, value] = [on.pick(choice), on.pick(other)];
    const index = slot % (isCell(object.item) ? object.item.contents.slots.length + (slot % 7 === 0 ? 1 : 0) || 1 : 1);
    return {
      real: () => on.heap.set(object.real, index, value.real),
      model: () => {
        const contents = on.model.checkSlot(object.item, index);
        if (contents.frozen) throw new Refusal('FROZEN');
        contents.slots[index] = value.item;
      },
    };
  },
  // Enough reads for adaptive() to clean up, while a Value is held.
  readOften: (on, [choice, count]) => {
    const { real } = on.pick(choice);
    return {
      real: () => {
        const entry = on.heap.stack.push(real);
        try {
          const value = on.heap.stack.get(entry);
          for (let reads = on.heap.stats().redirects > 0 ? count % 16_000 : 0; reads > 0; reads--)
            if (on.heap.stack.get(entry) !== value) throw new Error('a read changed a Value');
        } finally {
          on.heap.stack.truncate(entry);
        }
      },
      model: () => undefined,
    };
  },
  push: (on, [choice]) => {
    const { real, item } = on.pick(choice);
    return { real: () => on.heap.stack.push(real), model: () => on.model.stack.push(item) };
  },
  pop: ({ heap, model }, [into, keep]) =>
    model.stack.length > 6
      ? { real: () => heap.stack.truncate(keep % 4), model: () => model.stack.splice(keep % 4) }
      : {
          into,
          real: () => heap.stack.pop(),
          model: () => {
            if (model.stack.length === 0) throw new Refusal('OUT_OF_BOUNDS');
            return model.stack.pop();
          },
        },
  id: (on, [choice]) => {
    const { real, item } = on.pick(choice);
    return { real: () => on.heap.id(real), model: (id) => on.checkId(cellOf(item), id as number) };
  },
  freeze: (on, [choice]) => {
    const { real, item } = on.pick(choice);
    return { real: () => on.heap.freeze(real), model: () => Object.assign(cellOf(item).contents, { frozen: true }) };
  },
  become: (on, choices) => {
    const held = choices.slice(0, 2).map((choice) => on.pick(choice));
    const [a, b] = held;
    return { held, real: () => on.heap.become(a.real, b.real), model: () => on.model.swap([a.item], [b.item]) };
  },
  becomeForward: (on, [source, target, flag]) => {
    const [a, b, copyId] = [on.pick(source), on.pick(target), flag % 2 === 0];
    return {
      real: () => on.heap.becomeForward(a.real, b.real, { copyId }),
      model: () => on.model.forward([a.item], [b.item], copyId),
    };
  },
  becomeAll: (on, choices) => {
    const [as, bs] = lists(on, choices);
    return {
      held: [...as, ...bs],
      real: () => on.heap.becomeAll(reals(as), reals(bs)),
      model: () => on.model.swap(items(as), items(bs)),
    };
  },
  becomeForwardAll: (on, [flag, ...choices]) => {
    const [as, bs] = lists(on, choices);
    const copyId = flag % 2 === 0;
    return {
      real: () => on.heap.becomeForwardAll(reals(as), reals(bs), { copyId }),
      model: () => on.model.forward(items(as), items(bs), copyId),
    };
  },
  instances: (on, [which]) => {
    const cls = on.classes[which % on.classes.length];
    return {
      real: () => on.heap.instances(cls),
      model: (found) => {
        const distinct = new Set((found as Value[]).filter((value) => on.heap.classOf(value) === cls));
        strictEqual(distinct.size, (found as Value[]).length);
        strictEqual(distinct.size, on.model.cells.filter((cell) => cell.contents.cls === cls).length);
      },
    };
  },
  compare: (on, [flag]) => ({ real: () => on.compare(flag % 3 === 0), model: () => undefined }),
};
