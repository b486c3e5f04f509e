import { int, NIL, TRUE } from 'swapheap';

/** One of everything that an image can hold. */
export function sampleWorld(heap) {
  const Shape = heap.defineClass('Shape', { fields: ['name'], proxy: true });
  heap.defineClass('Unused');
  const Square = heap.defineClass('Square', { superclass: Shape, fields: ['side', 'self'] });
  const square = heap.root(heap.alloc(Square, [heap.string('tile é\ud83d')]));
  heap.set(square, 'side', heap.float(-0));
  heap.set(square, 'self', square);
  heap.id(heap.freeze(square));
  const all = heap.root(heap.lists.create());
  const add = (value) => heap.lists.push(all, value);
  const last = () => heap.lists.get(all, heap.lists.size(all) - 1);
  const outside = heap.root(heap.string('only weakly held'));
  add(square);
  add(heap.newBytes(5));
  heap.setByte(last(), 4, 255);
  add(heap.newWeakArray(2));
  heap.set(last(), 0, square);
  heap.set(last(), 1, outside);
  add(heap.ephemeron(square, heap.symbol('kept')));
  add(heap.ephemeron(outside, square));
  for (const weak of [false, true]) {
    add(heap.tables.create({ weak }));
    for (const key of [int(-5), weak ? outside : TRUE, square, NIL]) heap.tables.set(last(), key, int(1));
  }
  add(heap.newArray(0));
  return { all, answer: int(42) };
}

export const SAMPLE_TEXT =
  'List[&1 Square { name: "tile é\\ud83d", side: -0.0, self: *1 }, Bytes<00 00 00 00 ff>, WeakArray[*1, nil], Ephemeron[*1, #kept], ' +
  'Ephemeron[nil, nil], Table { -5 => 1, true => 1, *1 => 1, nil => 1 }, WeakTable { -5 => 1, *1 => 1, nil => 1 }, []]';
