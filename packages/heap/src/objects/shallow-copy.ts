import { copyWords } from '../bits/copy-words.js';
import { bodyOf, lengthOf, sizeOf } from '../bits/header.js';
import type { Reference } from '../bits/word.js';
import { HeapError } from '../contract/errors.js';
import type { Finalizers } from '../roots/finalizers.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { Factory } from './factory.js';
import { describe } from './object-errors.js';

/** Makes shallow copies, for `clone` and `replace`. */
export class ShallowCopier {
  constructor(
    private readonly space: HeapSpace,
    private readonly factory: Factory,
    private readonly finalizers: Finalizers,
  ) {}

  /** A symbol is its own copy, since there is only ever one with its name. */
  clone(original: Reference): Reference {
    this.checkCopyable(original);
    return this.space.classOfWord(original).kind === 'symbol' ? original : this.copy(original);
  }

  checkCopyable(original: Reference): void {
    const address = this.space.addressOf(original);
    if (!this.finalizers.has(address)) return;
    throw new HeapError(
      'OWNS_RESOURCE',
      `A copy of ${describe(this.space, address)} would share its finalizer's resource, and two owners would free it ` +
        'twice. Move it with become instead, or acquire a second resource.',
    );
  }

  /** The copy has no id yet, and is frozen only if its whole class is. May collect. */
  copy(original: Reference): Reference {
    const { space } = this;
    const { held } = space.roots;
    const address = space.addressOf(original);
    held.push(original);
    try {
      return this.factory.create(
        space.classes.ofHeader(space.words[address]),
        lengthOf(space.words, address),
        (body) => {
          const { words } = space;
          const moved = space.addressOf(held.words[held.size - 1] as Reference);
          const from = bodyOf(words, moved);
          copyWords(words, from, body, moved + sizeOf(words, moved) - from);
        },
      );
    } finally {
      held.size--;
    }
  }
}
