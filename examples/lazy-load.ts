// A stub stands in for a database row until someone reads it. Then it becomes the row, for every holder at once.
import { type Heap, int, type Operand, toInt } from 'swapheap';

const DATABASE = ['Ash', 'Birch', 'Cedar'];

export default function lazyLoad(heap: Heap): void {
  const Stub = heap.defineClass('Stub', { fields: ['key'], proxy: true });
  const Row = heap.defineClass('Row', { fields: ['key', 'name'] });

  function nameOf(tree: Operand): string {
    return heap.scope(() => {
      const row = heap.root(tree);
      if (heap.classOf(row) === Stub) {
        const key = heap.get(row, 'key');
        console.log(`loading row ${toInt(key)}`);
        heap.becomeForward(row, heap.alloc(Row, [key, heap.string(DATABASE[toInt(key)])]), { copyId: true });
      }
      return heap.text(heap.get(row, 'name'));
    });
  }

  const stubs = DATABASE.map((_, key) => heap.root(heap.alloc(Stub, [int(key)])));
  const park = heap.root(heap.array([stubs[0], stubs[1]]));
  const street = heap.root(heap.array([stubs[1], stubs[2]]));
  const notes = new Map([[heap.id(stubs[1]), 'needs pruning']]);

  console.log(nameOf(heap.get(park, 1)));
  console.log(nameOf(heap.get(street, 0)), notes.get(heap.id(heap.get(street, 0))));
  console.log(heap.inspect(street));
}
