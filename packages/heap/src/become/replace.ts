import type { Allocator } from '../allocation/allocator.js';
import { isFrozen, sizeOf } from '../bits/header.js';
import type { Reference } from '../bits/word.js';
import { HeapError } from '../contract/errors.js';
import { checkOptionNames, flagFrom } from '../contract/options.js';
import type { Operand, Root, Value } from '../contract/value.js';
import type { Identity } from '../objects/identity.js';
import { describe } from '../objects/object-errors.js';
import type { ValueCodec } from '../space/value-codec.js';
import type { Become } from './become.js';
import type { BecomeRules } from './rules.js';
import type { ShallowCopier } from './shallow-copy.js';

/**
 * The options of {@link Heap.replace}.
 *
 * @category Become
 */
export interface ReplaceOptions {
  /**
   * Whether to keep the target's old class, contents and finalizers in a new object, which the call then returns
   * instead of the target. The default is false.
   */
  readonly retain?: boolean | undefined;
}

/**
 * Carries out `replace` as a copy and then a become. The become is a swap if the old contents are retained, and
 * otherwise a forward that passes on the id.
 */
export class Replacer {
  constructor(
    private readonly codec: ValueCodec,
    private readonly allocator: Allocator,
    private readonly become: Become,
    private readonly rules: BecomeRules,
    private readonly copier: ShallowCopier,
    private readonly identity: Identity,
  ) {}

  replace(target: Operand, source: Operand, options: ReplaceOptions | undefined): Value {
    if (options !== undefined) checkOptionNames(options, ['retain']);
    const retain = flagFrom(options?.retain, 'retain');
    return this.codec.space.atomic.run(() => this.replaceNow(target, source, retain));
  }

  /**
   * Replaces an object that is about to be pinned with a copy of itself, if that would land among the other pins. No rule
   * applies, since the program cannot tell. A symbol stays, because the symbol table would not follow it.
   */
  moveDown(object: Root): void {
    const { space } = this.codec;
    const { arena, atomic, roots, work } = space;
    const address = this.codec.addressOf(object);
    const [header, size] = [arena.words[address], sizeOf(arena.words, address)];
    const isWorthIt = arena.hasRoom(size) && this.allocator.policy.isInPinZone(arena.placeFor(size));
    if (!isWorthIt || space.classAt(address).kind === 'symbol') return;
    atomic.run(() => {
      const copy = this.copier.successorOf(this.codec.referenceOf(object));
      if (isFrozen(header)) this.identity.freeze(this.codec.fromWord(copy));
      this.become.loadPair(object, this.codec.fromWord(copy));
      this.become.perform('forward-id', 'replace', true);
      roots.pairs.size = 0;
      work.becomes--;
    });
  }

  private replaceNow(target: Operand, source: Operand, retain: boolean): Value {
    const { space } = this.codec;
    const { pairs, held } = space.roots;
    const original = this.codec.referenceOf(source);
    if (this.codec.referenceOf(target) === original && !retain) return this.codec.fromWord(original);
    this.allocator.checkUnlocked();
    held.push(original);
    try {
      this.become.loadPair(target, source);
      this.rules.checkReplace(() => this.checkSource(original));
      const copy = this.copier.copy(original);
      pairs.words[1] = copy;
      this.become.perform(retain ? 'swap' : 'forward-id', 'replace', false);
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
