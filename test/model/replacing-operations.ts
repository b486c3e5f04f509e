// The steps of a random program that replace, copy, weaken, pin and finalize.
import { ok, strictEqual } from 'node:assert';
import { beginTransaction, changeClass, deepClone, type HeapClass, int, migrate, NIL } from 'swapheap';
import { type Cell, type Contents, cellOf, hasWeakKeys, type Item, isCell, type Model, Refusal } from './model.js';
import { lengthFrom, type Operation } from './operations.js';
import { slotsOf } from './reading.js';

function copyOf(model: Model, { contents }: Cell): Cell {
  if (contents.resources.length > 0) throw new Refusal('OWNS_RESOURCE');
  const copy = model.make(contents.cls, [...contents.slots], contents.data);
  copy.contents.added = contents.added;
  return copy;
}

const isConstant = (item: Item): boolean => !isCell(item) || ['symbol', 'float'].includes(item.contents.cls.kind);

/** What `deepClone` copies and a transaction records. */
function graphFrom(start: Cell): Cell[] {
  const cells = new Set([start]);
  for (const { contents } of cells) {
    const followed = contents.slots.filter((_, index) =>
      hasWeakKeys(contents) ? index % 2 === 1 : contents.cls.kind !== 'weak',
    );
    for (const item of followed) if (!isConstant(item)) cells.add(cellOf(item));
  }
  return [...cells];
}

function reclassify(model: Model, cells: Cell[], cls: HeapClass): void {
  const fresh = cells.map(({ contents }) =>
    model.make(
      cls,
      cls.fields.map((name) => contents.slots[contents.cls.fields.indexOf(name)] ?? null),
    ),
  );
  model.forward(cells, fresh, true);
  for (const [index, cell] of cells.entries()) fresh[index].contents.resources = cell.contents.resources.splice(0);
}

export const REPLACING_OPERATIONS: Readonly<Record<string, Operation>> = {
  collect: (on) => ({ real: () => on.heap.collect(), model: () => on.checkFinalized() }),
  collectYoung: (on) => ({ real: () => on.heap.collectYoung(), model: () => on.checkFinalized() }),
  runFinalizers: (on) => ({ real: () => on.heap.runFinalizers(), model: () => on.checkFinalized() }),
  onFinalize: (on, [choice]) => {
    const resource = on.resources++;
    const { real, item } = on.pick(choice);
    return {
      real: () => {
        on.finalizations[resource] = on.heap.onFinalize(real, () => on.finalized.push(resource));
      },
      model: () => cellOf(item).contents.resources.push(resource),
    };
  },
  cancel: (on, [back]) => {
    const resource = on.resources - 1 - (back % 4);
    const finalization = on.finalizations[resource];
    return {
      real: () => finalization?.cancel(),
      model: () => {
        for (const list of finalization
          ? [on.model.due, ...on.model.cells.map(({ contents }) => contents.resources)]
          : [])
          if (list.includes(resource)) list.splice(list.indexOf(resource), 1);
      },
    };
  },
  newWeakArray: ({ heap, model }, [into, count]) => ({
    into,
    real: () => heap.newWeakArray(lengthFrom(count)),
    model: () => model.make(heap.builtins.WeakArray, Array(lengthFrom(count)).fill(null)),
  }),
  ephemeron: (on, [into, ...choices]) => {
    const [key, value] = choices.map((choice) => on.pick(choice));
    return {
      held: [key, value],
      into,
      real: () => on.heap.ephemeron(key.real, value.real),
      model: () => on.model.make(on.heap.builtins.Ephemeron, [key.item, value.item]),
    };
  },
  pin: (on, [choice]) => {
    const object = on.pick(choice);
    return {
      held: [object],
      real: () => on.heap.pin(object.real),
      model: (pin) => on.notePin(pin, cellOf(object.item)),
    };
  },
  unpin: (on, [which]) => ({ real: () => on.unpin(which), model: () => undefined }),
  clone: (on, [into, choice]) => {
    const object = on.pick(choice);
    return {
      held: [object],
      into,
      real: () => on.heap.clone(object.real),
      model: () => {
        const copy = copyOf(on.model, cellOf(object.item));
        if (copy.contents.cls.kind !== 'symbol') return copy;
        on.model.cells.pop();
        return object.item;
      },
    };
  },
  replace: (on, [into, flag, ...choices]) => {
    const [target, source] = choices.map((choice) => on.pick(choice));
    const retain = flag % 2 === 0;
    return {
      held: [target, source],
      into,
      real: () => on.heap.replace(target.real, source.real, { retain }),
      model: () => {
        const [to, from] = [cellOf(target.item), cellOf(source.item)];
        if (to === from && !retain) return to;
        on.model.checkReplaceable(to);
        if (from.contents.resources.length > 0) throw new Refusal('OWNS_RESOURCE');
        if (from.contents.cls.kind === 'symbol') throw new Refusal('INVALID_ARGUMENT');
        on.model.checkPolicy(to, from);
        const old = copyOf(on.model, from);
        [to.contents, old.contents] = [old.contents, to.contents];
        return retain ? old : to;
      },
    };
  },
  changeClass: (on, [choice, which]) => {
    const [object, cls] = [on.pick(choice), on.classes[which % on.classes.length]];
    return {
      held: [object],
      real: () => changeClass(on.heap, object.real, cls),
      model: () => reclassify(on.model, [cellOf(object.item)], cls),
    };
  },
  migrate: (on, choices) => {
    const [from, to] = choices.map((which) => on.classes[which % on.classes.length]);
    return {
      real: () => migrate(on.heap, from, to),
      // Which instance is refused first depends on their order, which is not promised.
      alike: ['FROZEN', 'PINNED'],
      model: (count) => {
        const cells = on.model.cells.filter((cell) => cell.contents.cls === from);
        reclassify(on.model, cells, to);
        strictEqual(count, cells.length);
      },
    };
  },
  deepClone: (on, [into, choice]) => {
    const object = on.pick(choice);
    const graph = isConstant(object.item) ? [] : graphFrom(cellOf(object.item));
    return {
      held: graph.map((item) => ({ real: object.real, item })),
      into,
      real: () => deepClone(on.heap, object.real),
      model: () => {
        const copies = new Map<Item, Cell>(graph.map((cell) => [cell, copyOf(on.model, cell)]));
        for (const { contents } of copies.values())
          contents.slots = contents.slots.map((item) => copies.get(item) ?? item);
        return copies.get(object.item) ?? object.item;
      },
    };
  },
  /** Edits a graph inside a transaction and rolls it back, so the model has nothing to do. */
  rollback: (on, [choice, ...edits]) => {
    const { heap } = on;
    const object = on.pick(choice);
    const graph = isCell(object.item) ? graphFrom(object.item) : [];
    const canReplace = ({ frozen, resources }: Contents): boolean => !frozen && resources.length === 0;
    const mayReplace = on.setting.policy === 'any' && on.setting.maxBytes > 1 << 16 && graph[0]?.pins === 0;
    return {
      held: graph.map((item) => ({ real: object.real, item })),
      real: () =>
        heap.scope(() => {
          const root = heap.root(object.real);
          const transaction = beginTransaction(heap, root);
          const { slots, frozen } = graph[0].contents;
          const { kind } = graph[0].contents.cls;
          for (const edit of frozen ? [] : edits) {
            if (kind === 'table' && edit % 2 === 0 && mayReplace) heap.tables.set(root, int(edit), root);
            else if (kind === 'table') heap.tables.delete(root, slotsOf(heap, root.value)[0] ?? NIL);
            else if (kind === 'list' && heap.lists.size(root) > 0) heap.lists.pop(root);
            else if (kind !== 'list' && slots.length > 0) heap.set(root, edit % slots.length, root);
            if (mayReplace && edit % 5 === 0) transaction.rewind();
          }
          if (mayReplace && canReplace(graph[0].contents)) heap.replace(root, heap.newBytes(edits[0] % 9));
          transaction.rollback();
        }),
      model: () => ok(cellOf(object.item)),
    };
  },
};
