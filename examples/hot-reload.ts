// A class is redefined while its instances are in use. They all change shape, and nothing that holds them notices.
import { type Heap, int, migrate, toInt } from 'swapheap';

export default function hotReload(heap: Heap): void {
  const Timer = heap.defineClass('Timer', { fields: ['name', 'minutes'] });
  const tea = heap.root(heap.alloc(Timer, [heap.string('tea'), int(3)]));
  const kitchen = heap.root(heap.array([tea, heap.alloc(Timer, [heap.string('rice'), int(12)])]));
  const id = heap.id(tea);

  const NewTimer = heap.defineClass('Timer', { fields: ['seconds', 'name'] });
  const count = migrate(heap, Timer, NewTimer, (fresh, old) => {
    heap.set(fresh, 'seconds', int(60 * toInt(heap.get(old, 'minutes'))));
  });

  console.log(`${count} migrated, ids ${heap.id(tea) === id ? 'kept' : 'changed'}`);
  console.log(heap.inspect(kitchen));
}
