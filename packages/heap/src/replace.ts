import type { Become } from './become.js';
import type { BecomeRules } from './become-rules.js';
import type { Copier } from './copy.js';
import { describe } from './describe.js';
import { HeapError } from './errors.js';
import { checkOptionNames, flagFrom } from './options.js';
import type { Operand, Value } from './value.js';
import type { Values } from './values.js';
import type { Reference } from './word.js';

/** Settings for `replace`. */
export interface ReplaceOptions {
  /** Whether to return a new object with the target's old class and contents, instead of the target. Default: false. */
  readonly retain?: boolean | undefined;
}

/** `replace` is a copy and a become: two-way to retain the old contents, else one-way with the id. */
export class Replacer {
  constructor(
    private readonly values: Values,
    private readonly become: Become,
    private readonly rules: BecomeRules,
    private readonly copier: Copier,
  ) {}

  replace(target: Operand, source: Operand, options: ReplaceOptions | undefined): Value {
    if (options !== undefined) checkOptionNames(options, ['retain']);
    const retain = flagFrom(options?.retain, 'retain');
    const { arena } = this.values;
    const { pairs, held } = arena;
    const original = this.values.referenceOf(source);
    if (this.values.referenceOf(target) === original && !retain) return this.values.fromWord(original);
    this.become.loadPair(target, source);
    held.push(original);
    try {
      this.rules.checkReplace(() => this.checkSource(original));
      const copy = this.copier.copy(original);
      pairs.words[1] = copy;
      this.become.perform(retain ? 'swap' : 'forward-id', 'replace');
      return this.values.fromWord(arena.loadRoot(pairs, 1));
    } finally {
      held.size--;
      pairs.size = 0;
    }
  }

  private checkSource(source: Reference): void {
    const { arena } = this.values;
    this.copier.checkCopyable(source);
    if (arena.classOfWord(source).kind !== 'symbol') return;
    throw new HeapError(
      'INVALID_ARGUMENT',
      `There can be no copy of ${describe(arena, arena.addressOf(source))}, since symbols are interned. ` +
        'Use becomeForward to make references reach it.',
    );
  }
}
