import type { Reference } from '../bits/word.js';
import { HeapError } from '../contract/errors.js';
import { checkOptionNames, flagFrom } from '../contract/options.js';
import type { Operand, Value } from '../contract/value.js';
import { describe } from '../objects/object-errors.js';
import type { ShallowCopier } from '../objects/shallow-copy.js';
import type { ValueCodec } from '../space/value-codec.js';
import type { Become } from './become.js';
import type { BecomeRules } from './rules.js';

/** Settings for `replace`. */
export interface ReplaceOptions {
  /** Whether to return a new object with the target's old class and contents, instead of the target. Default: false. */
  readonly retain?: boolean | undefined;
}

/** `replace` is a copy and a become: two-way to retain the old contents, else one-way with the id. */
export class Replacer {
  constructor(
    private readonly codec: ValueCodec,
    private readonly become: Become,
    private readonly rules: BecomeRules,
    private readonly copier: ShallowCopier,
  ) {}

  replace(target: Operand, source: Operand, options: ReplaceOptions | undefined): Value {
    if (options !== undefined) checkOptionNames(options, ['retain']);
    const retain = flagFrom(options?.retain, 'retain');
    const { space } = this.codec;
    const { pairs, held } = space.roots;
    const original = this.codec.referenceOf(source);
    if (this.codec.referenceOf(target) === original && !retain) return this.codec.fromWord(original);
    this.become.loadPair(target, source);
    held.push(original);
    try {
      this.rules.checkReplace(() => this.checkSource(original));
      const copy = this.copier.copy(original);
      pairs.words[1] = copy;
      this.become.perform(retain ? 'swap' : 'forward-id', 'replace');
      return this.codec.fromWord(space.loadRoot(pairs, 1));
    } finally {
      held.size--;
      pairs.size = 0;
    }
  }

  private checkSource(source: Reference): void {
    const { space } = this.codec;
    this.copier.checkCopyable(source);
    if (space.classOfWord(source).kind !== 'symbol') return;
    throw new HeapError(
      'INVALID_ARGUMENT',
      `There can be no copy of ${describe(space, space.addressOf(source))}, since symbols are interned. ` +
        'Use becomeForward to make references reach it.',
    );
  }
}
