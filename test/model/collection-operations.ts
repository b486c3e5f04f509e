// The steps of a random program on tables, lists, strings, externals and images.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { loadImage, saveImage, strategies, type Value } from 'swapheap';
import type { Both, Call, Comparison } from './comparison.js';
import { type Contents, cellOf, type Item, isCell, pairsOf, Refusal, slotsAmong } from './model.js';
import type { Operation } from './operations.js';
import { matchGraphs } from './reading.js';

function contentsOf(item: Item, ...kinds: string[]): Contents {
  const { contents } = cellOf(item);
  if (!kinds.includes(contents.cls.kind)) throw new Refusal('WRONG_KIND');
  return contents;
}

function unfrozen(contents: Contents): Contents {
  if (contents.frozen) throw new Refusal('FROZEN');
  return contents;
}

const textOf = (item: Item): string => contentsOf(item, 'string', 'symbol').data as string;
const placeOf = ({ slots }: Contents, key: Item): number => 2 * pairsOf(slots).findIndex(([each]) => each === key);

function checkIndex({ slots }: Contents, index: number): void {
  if (index < 0 || index >= slots.length) throw new Refusal('OUT_OF_BOUNDS');
}

/** Programs make a fifth thing too, which has no name. */
const externals = Object.fromEntries([0, 1, 2, 3].map((number) => [`name ${number}`, `thing ${number}`]));

/** A call on a table, a key and a value. */
function tableCall(on: Comparison, choices: readonly number[], call: (all: Both[]) => Omit<Call, 'held'>): Call {
  const held = [on.pickKind(choices[0], 'table'), on.pick(choices[1]), on.pick(choices[2])];
  return { held, ...call(held) };
}

export const COLLECTION_OPERATIONS: Readonly<Record<string, Operation>> = {
  newTable: ({ heap, model }, [into, flag]) => ({
    into,
    real: () => heap.tables.create({ weak: flag % 3 === 0 }),
    model: () => model.make(flag % 3 === 0 ? heap.builtins.WeakTable : heap.builtins.Table, []),
  }),
  setEntry: (on, choices) =>
    tableCall(on, choices, ([table, key, value]) => ({
      real: () => on.heap.tables.set(table.real, key.real, value.real),
      model: () => {
        const contents = unfrozen(contentsOf(table.item, 'table'));
        const place = placeOf(contents, key.item);
        contents.added++;
        contents.slots.splice(place < 0 ? contents.slots.length : place, 2, key.item, value.item);
      },
    })),
  getEntry: (on, [into, ...choices]) =>
    tableCall(on, choices, ([table, key]) => ({
      into,
      real: () => on.heap.tables.get(table.real, key.real) ?? table.real,
      model: () => {
        const contents = contentsOf(table.item, 'table');
        return placeOf(contents, key.item) < 0 ? table.item : contents.slots[placeOf(contents, key.item) + 1];
      },
    })),
  deleteEntry: (on, choices) =>
    tableCall(on, choices, ([table, key]) => ({
      real: () => on.heap.tables.delete(table.real, key.real),
      model: (wasThere) => {
        const contents = unfrozen(contentsOf(table.item, 'table'));
        const place = placeOf(contents, key.item);
        strictEqual(wasThere, place >= 0);
        if (place >= 0) contents.slots.splice(place, 2);
      },
    })),
  keys: (on, [into, choice]) => {
    const table = on.pickKind(choice, 'table');
    const keys = pairsOf(isCell(table.item) ? table.item.contents.slots : []).map(([key]) => key);
    return {
      held: keys.map((item) => ({ real: table.real, item })),
      into,
      real: () => on.heap.tables.keys(table.real),
      model: () => contentsOf(table.item, 'table') && on.model.make(on.heap.builtins.Array, keys),
    };
  },
  nextKey: (on, [into, flag, ...choices]) =>
    tableCall(on, choices, ([table, key]) => ({
      into,
      real: () => on.heap.tables.next(table.real, flag % 3 === 0 ? undefined : key.real) ?? table.real,
      model: () => {
        const contents = contentsOf(table.item, 'table');
        if (flag % 3 !== 0 && placeOf(contents, key.item) < 0) throw new Refusal('INVALID_ARGUMENT');
        const place = flag % 3 === 0 ? 0 : placeOf(contents, key.item) + 2;
        return place < contents.slots.length ? contents.slots[place] : table.item;
      },
    })),
  newList: ({ heap, model }, [into]) => ({
    into,
    real: () => heap.lists.create(),
    model: () => model.make(heap.builtins.List, []),
  }),
  pushItem: (on, choices) => {
    const [list, value] = [on.pickKind(choices[0], 'list'), on.pick(choices[1])];
    return {
      held: [list, value],
      real: () => on.heap.lists.push(list.real, value.real),
      model: () => {
        const contents = unfrozen(contentsOf(list.item, 'list'));
        contents.added = Math.max(contents.added, contents.slots.push(value.item));
      },
    };
  },
  popItem: (on, [into, choice]) => {
    const list = on.pickKind(choice, 'list');
    return {
      into,
      real: () => on.heap.lists.pop(list.real),
      model: () => {
        const contents = unfrozen(contentsOf(list.item, 'list'));
        checkIndex(contents, 0);
        return contents.slots.pop();
      },
    };
  },
  setItem: (on, [index, ...choices]) => {
    const [list, value] = [on.pickKind(choices[0], 'list'), on.pick(choices[1])];
    return {
      real: () => on.heap.lists.set(list.real, index % 3, value.real),
      model: () => {
        const contents = contentsOf(list.item, 'list');
        checkIndex(contents, index % 3);
        unfrozen(contents).slots[index % 3] = value.item;
      },
    };
  },
  setSlots: (on, choices) => {
    const [from, to] = choices.slice(0, 2).map((choice) => on.pickKind(choice, 'array', 'fields', 'weak'));
    const [start, at, count] = choices.slice(2).map((choice) => choice % 3);
    const slotsIn = (item: Item, first: number): Contents => {
      const contents = contentsOf(item, 'array', 'fields', 'weak', 'ephemeron');
      if (first + count > contents.slots.length) throw new Refusal('OUT_OF_BOUNDS');
      return contents;
    };
    return {
      real: () => on.heap.copySlots(from.real, start, to.real, at, count),
      model: () => {
        cellOf(to.item);
        const copied = slotsIn(from.item, start).slots.slice(start, start + count);
        unfrozen(slotsIn(to.item, at)).slots.splice(at, count, ...copied);
      },
    };
  },
  text: (on, [into, which, ...choices]) => {
    const { heap, model } = on;
    const [a, b] = choices.slice(0, 2).map((choice) => on.pickKind(choice, 'string', 'symbol'));
    const make = (text: string): Item => model.make(heap.builtins.String, [], text);
    const isLong = [a, b].some(({ item }) => isCell(item) && String(item.contents.data).length > 60);
    if (which % 3 === 0 && !isLong)
      return {
        held: [a, b],
        into,
        real: () => heap.strings.concat(a.real, b.real),
        model: () => make(textOf(a.item) + textOf(b.item)),
      };
    if (which % 3 === 1) {
      const isIt = ({ contents }: { contents: Contents }): boolean =>
        contents.cls.kind === 'symbol' && contents.data === textOf(a.item);
      const symbol = (text: string): Item => model.cells.find(isIt) ?? model.make(heap.builtins.Symbol, [], text);
      return { held: [a], into, real: () => heap.strings.intern(a.real), model: () => symbol(textOf(a.item)) };
    }
    const [start, end] = [choices[2] % 3, choices[3] % 9];
    const slice = (text: string): Item => {
      if (start > end || end > text.length) throw new Refusal('OUT_OF_BOUNDS');
      return make(text.slice(start, end));
    };
    return { held: [a], into, real: () => heap.strings.slice(a.real, start, end), model: () => slice(textOf(a.item)) };
  },
  external: ({ heap, model }, [into, which, size]) => ({
    into,
    real: () => heap.external(`thing ${which % 5}`, { bytes: (size % 4) * 500 }),
    model: () => model.make(heap.builtins.External, [], `thing ${which % 5}`),
  }),
  /** Saves two registers, and loads them under some strategy. */
  image: (on, [first, which]) => {
    const roots = on.roots().slice(first % 7, 2 + (first % 7));
    return {
      real: () => saveImage(on.heap, { a: roots[0][0], b: roots[1][0] }, { externals }),
      model: (bytes) => {
        const live = on.model.reachableFrom(roots.map(([, item]) => item));
        if (
          [...live].some(
            ({ pins, contents }) =>
              pins > 0 ||
              contents.resources.length > 0 ||
              (contents.cls.kind === 'external' && contents.data === 'thing 4'),
          )
        )
          throw new Refusal('OWNS_RESOURCE');
        const all = Object.values(strategies);
        const strategy = all[(which >> 1) % all.length];
        const options = { generational: which % 2 === 0, initialBytes: 256, webAssembly: false, externals };
        const { heap, roots: loaded } = loadImage(bytes as Uint8Array, strategy(), options);
        heap.verify();
        deepStrictEqual(saveImage(heap, loaded, { externals }), bytes);
        const pairs = roots.map(([, item], index): [Value, Item] => [Object.values(loaded)[index].value, item]);
        matchGraphs(heap, pairs, ({ id, contents }, value) => {
          if (id !== undefined && !(on.setting.generational && contents.cls.kind === 'symbol'))
            strictEqual(heap.id(value), id);
          return slotsAmong(contents, live);
        });
      },
    };
  },
};
