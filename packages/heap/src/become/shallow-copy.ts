import type { Reference } from '../bits/word.js';
import type { Contents } from '../collections/contents.js';
import { HeapError } from '../contract/errors.js';
import type { Factory } from '../objects/factory.js';
import { describe } from '../objects/object-errors.js';
import type { Finalizers } from '../roots/finalizers.js';
import type { HeapSpace } from '../space/heap-space.js';

/** Makes shallow copies, for `clone` and `replace`. */
export class ShallowCopier {
  constructor(
    private readonly space: HeapSpace,
    private readonly factory: Factory,
    private readonly finalizers: Finalizers,
    private readonly contents: Contents,
  ) {}

  /** A symbol is its own copy, since there is only ever one with its name. */
  clone(original: Reference): Reference {
    this.checkCopyable(original);
    // The copy should have no gaps. A weak table keeps its gaps, since `deepClone` may already have numbered its slots.
    if (this.space.classOfWord(original) === this.space.classes.builtins.Table)
      this.contents.closeGaps(this.space.addressOf(original));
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

  /** A copy that is to take the original's place, so a list or a table shares its parts with it. May collect. */
  successorOf(original: Reference): Reference {
    return this.factory.copy(original);
  }

  /** The copy has no id yet, and is frozen only if its whole class is. May collect. */
  copy(original: Reference): Reference {
    const { kind } = this.space.classOfWord(original);
    return kind === 'table' || kind === 'list' ? this.contents.copy(original) : this.factory.copy(original);
  }
}
