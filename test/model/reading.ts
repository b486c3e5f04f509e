// Reads a real object without allocating, and checks it against the model's.
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { FALSE, type Heap, int, isObject, NIL, TRUE, type Value } from 'swapheap';
import { type Cell, type Item, isCell } from './model.js';

export function immediate(item: Item): Value {
  if (typeof item === 'number') return int(item);
  if (item === null) return NIL;
  return item ? TRUE : FALSE;
}

/** `tables.keys` allocates, so this goes behind the public calls for the keys, and then looks each up. */
function entriesOf(heap: Heap, table: Value): Value[] {
  const internals = Object.getOwnPropertySymbols(heap).find(({ description }) => description === 'internals');
  const { codec, contents } = Reflect.get(heap, internals as symbol);
  const size = heap.tables.size(table);
  const address = codec.addressOf(table);
  const keys = () => Array.from({ length: size }, (_, index) => codec.fromWord(contents.load(address, 2 * index)));
  contents.closeGaps(address);
  strictEqual(contents.lengthOf(address), 2 * size);
  return keys().flatMap((key) => [key, heap.tables.get(table, key) as Value]);
}

export function slotsOf(heap: Heap, object: Value): Value[] {
  const { kind } = heap.classOf(object);
  if (kind === 'table') return entriesOf(heap, object);
  if (kind === 'list')
    return Array.from({ length: heap.lists.size(object) }, (_, index) => heap.lists.get(object, index));
  const hasSlots = ['fields', 'array', 'weak', 'ephemeron'].includes(kind);
  return Array.from({ length: hasSlots ? heap.length(object) : 0 }, (_, index) => heap.get(object, index));
}

/** Checks that the graphs from these roots are the same. `expected` gives a cell's slots. */
export function matchGraphs(heap: Heap, roots: [Value, Item][], expected: (cell: Cell, value: Value) => Item[]): void {
  const values = new Map<Cell, Value>();
  const match = (value: Value, item: Item): void => {
    if (!isCell(item)) strictEqual(value, immediate(item));
    else if (values.has(item)) strictEqual(value, values.get(item), 'one object has two Values');
    else values.set(item, value);
  };
  for (const [value, item] of roots) match(value, item);
  for (const [cell, value] of values) {
    const { cls, data, frozen } = cell.contents;
    ok(isObject(value));
    deepStrictEqual([heap.classOf(value).name, heap.classOf(value).fields], [cls.name, cls.fields]);
    strictEqual(heap.isFrozen(value), frozen);
    if (cls.kind === 'external') strictEqual(heap.toExternal(value), data);
    else if (typeof data === 'string') strictEqual(heap.text(value), data);
    else if (typeof data === 'number') strictEqual(heap.toFloat(value), data);
    else if (data !== undefined) deepStrictEqual([...heap.getBytes(value)], data);
    const [items, slots] = [expected(cell, value), slotsOf(heap, value)];
    strictEqual(slots.length, items.length);
    for (const [index, item] of items.entries()) match(slots[index], item);
  }
  strictEqual(new Set(values.values()).size, values.size, 'two objects have one Value');
}
