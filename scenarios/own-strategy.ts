// A strategy of your own does a become, and the heap's verifier checks its work.
import { CompactingCollector, type Heap, layout, type Pairs } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

// The base class collects garbage. A strategy adds become.
class Mine extends CompactingCollector {
  readonly name = 'mine';
  swap = (pairs: Pairs): void => this.redirect(pairs, true);
  forward = (pairs: Pairs): void => this.redirect(pairs, false);

  redirect(pairs: Pairs, bothWays: boolean): void {
    const targets = new Map<number, number>();
    for (let i = 0; i < pairs.count; i++) {
      targets.set(pairs.first(i), pairs.second(i));
      if (bothWays) targets.set(pairs.second(i), pairs.first(i));
    }
    const fix = (words: Int32Array, start: number, count: number): void => {
      for (let i = start; i < start + count; i++) words[i] = targets.get(words[i]) ?? words[i];
    };
    const { words, rootSets } = this.space;
    for (const roots of rootSets) fix(roots.words, 0, roots.size);
    for (const at of this.space.objects()) {
      // A string holds raw bytes, which may only look like references.
      if (!layout.hasSlots(words[at])) continue;
      fix(words, layout.bodyOf(words, at), layout.lengthOf(words, at));
    }
  }
}

export const strategies = { mine: (): Mine => new Mine() };

export default function (heap: Heap, { note }: ScenarioContext): void {
  note('A root, a field and a weak array all refer to the egg.');
  const pet = heap.root(heap.alloc(heap.defineClass('Egg')), 'pet');
  const nest = heap.root(heap.alloc(heap.defineClass('Nest', { fields: ['holds'] })), 'nest');
  heap.set(nest, 0, pet);
  const seen = heap.root(heap.newWeakArray(1), 'seen');
  heap.set(seen, 0, pet);
  note('The egg becomes a hen. The strategy must find all three references.');
  heap.becomeForward(pet, heap.alloc(heap.defineClass('Hen')));
  note('Collect. If no reference was missed, the egg is garbage.');
  heap.collect();
}
