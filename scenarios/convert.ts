// A string turns into an array, and an object changes class.
import { changeClass, type Heap, int } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Ninja = heap.defineClass('Ninja', { fields: ['rank'] });
  const Fire = heap.defineClass('FireNinja', { fields: ['heat'], superclass: Ninja });
  const Water = heap.defineClass('WaterNinja', { fields: ['depth'], superclass: Ninja });
  note('The string "abc" is replaced by an array of its letters, and keeps its id.');
  const word = heap.root(heap.string('abc'), 'word');
  heap.id(word);
  const letters = heap.stack.push(heap.newArray(3));
  for (const [index, letter] of [...'abc'].entries()) {
    const string = heap.string(letter);
    heap.set(heap.stack.get(letters), index, string);
  }
  heap.replace(word, heap.stack.pop());
  note('A FireNinja changes class. Its id and its rank carry over, and its heat does not.');
  const ninja = heap.root(heap.alloc(Fire, [int(3), int(900)]), 'ninja');
  heap.id(ninja);
  changeClass(heap, ninja, Water);
  heap.collect();
}
