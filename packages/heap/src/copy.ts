import type { Arena } from './arena.js';
import { copyWords } from './copy-words.js';
import { describe } from './describe.js';
import { HeapError } from './errors.js';
import type { Factory } from './factory.js';
import type { Finalizers } from './finalizers.js';
import { bodyOf, lengthOf, sizeOf } from './object.js';
import type { Reference } from './word.js';

/** Makes shallow copies, for `clone` and `replace`. */
export class Copier {
  constructor(
    private readonly arena: Arena,
    private readonly factory: Factory,
    private readonly finalizers: Finalizers,
  ) {}

  /** A symbol is its own copy, since there is only ever one with its name. */
  clone(original: Reference): Reference {
    this.checkCopyable(original);
    return this.arena.classOfWord(original).kind === 'symbol' ? original : this.copy(original);
  }

  checkCopyable(original: Reference): void {
    const address = this.arena.addressOf(original);
    if (this.finalizers.isEmpty || this.finalizers.of(address).length === 0) return;
    throw new HeapError(
      'OWNS_RESOURCE',
      `A copy of ${describe(this.arena, address)} would share its finalizer's resource, and two owners would free it ` +
        'twice. Move it with become instead, or acquire a second resource.',
    );
  }

  /** The copy has no id yet, and is frozen only if its whole class is. May collect. */
  copy(original: Reference): Reference {
    const { arena } = this;
    const { held } = arena;
    const address = arena.addressOf(original);
    held.push(original);
    try {
      return this.factory.create(
        arena.classes.ofHeader(arena.words[address]),
        lengthOf(arena.words, address),
        (body) => {
          const { words } = arena;
          const moved = arena.addressOf(held.words[held.size - 1] as Reference);
          const from = bodyOf(words, moved);
          copyWords(words, from, body, moved + sizeOf(words, moved) - from);
        },
      );
    } finally {
      held.size--;
    }
  }
}
