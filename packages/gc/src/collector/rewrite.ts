import { type Address, layout, type Reference, type Space, type Word } from '@swapheap/heap';

const { bodyOf, hasSlots, isReference, lengthOf } = layout;

/** What a reference should be changed to; the reference itself to leave it alone. */
export type Rewrite = (reference: Reference) => Word;

export function rewriteRoots(space: Space, rewrite: Rewrite): void {
  for (const { name, words, size } of space.rootSets) {
    for (let index = 0; index < size; index++) {
      const stored = words[index];
      const word = isReference(stored) ? rewrite(stored) : (stored as Word);
      if (word === stored) continue;
      words[index] = word;
      space.onStep?.({ type: 'rewrite', place: { holder: name, index }, word });
    }
  }
}

/** Applies `rewrite` to every slot of one object. */
export function rewriteObject(space: Space, address: Address, rewrite: Rewrite): void {
  const { words } = space;
  if (!hasSlots(words[address])) return;
  const body = bodyOf(words, address);
  for (let index = 0, length = lengthOf(words, address); index < length; index++) {
    const stored = words[body + index];
    const word = isReference(stored) ? rewrite(stored) : (stored as Word);
    if (word === stored) continue;
    words[body + index] = word;
    space.onStep?.({ type: 'rewrite', place: { holder: address, index }, word });
  }
}
