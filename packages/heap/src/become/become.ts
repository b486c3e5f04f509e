import { ID_OFFSET, NO_ID } from '../bits/header.js';
import type { Address, Reference } from '../bits/word.js';
import { HeapError, invalid } from '../contract/errors.js';
import type { Operation } from '../contract/events.js';
import { checkOptionNames, flagFrom } from '../contract/options.js';
import type { Operand } from '../contract/value.js';
import type { Finalizers } from '../roots/finalizers.js';
import type { Allocator } from '../space/allocator.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';
import type { BecomeRules, Form } from './rules.js';

/** Settings for `becomeForward` and `becomeForwardAll`. */
export interface ForwardOptions {
  /** Whether each target takes its source's id in place of its own. Default: false. */
  readonly copyId?: boolean | undefined;
  /** Whether each target takes over its source's finalizers, which otherwise run. Default: false. */
  readonly moveFinalizers?: boolean | undefined;
}

const FORWARD_OPTIONS: readonly string[] = ['copyId', 'moveFinalizers'];

/** Carries out every form of become: all that is the same under each strategy. */
export class Become {
  private readonly space: HeapSpace;

  constructor(
    private readonly codec: ValueCodec,
    private readonly allocator: Allocator,
    private readonly rules: BecomeRules,
    private readonly finalizers: Finalizers,
  ) {
    this.space = codec.space;
  }

  swap(first: Operand, second: Operand): void {
    this.loadPair(first, second);
    this.run('swap', 'become', false);
  }

  swapAll(firsts: readonly Operand[], seconds: readonly Operand[]): void {
    this.loadPairs(firsts, seconds);
    this.run('swap', 'become', false);
  }

  forward(source: Operand, target: Operand, options: ForwardOptions | undefined): void {
    const form = formOf(options);
    this.loadPair(source, target);
    this.run(form, 'becomeForward', options?.moveFinalizers === true);
  }

  forwardAll(sources: readonly Operand[], targets: readonly Operand[], options: ForwardOptions | undefined): void {
    const form = formOf(options);
    this.loadPairs(sources, targets);
    this.run(form, 'becomeForward', options?.moveFinalizers === true);
  }

  /** Puts the operands in `space.roots.pairs`, where a collection keeps them current. The caller must empty it afterwards. */
  loadPair(first: Operand, second: Operand): void {
    this.allocator.checkUnlocked();
    const firstWord = this.codec.wordOf(first);
    const secondWord = this.codec.wordOf(second);
    this.space.roots.pairs.push(firstWord);
    this.space.roots.pairs.push(secondWord);
  }

  private loadPairs(firsts: readonly Operand[], seconds: readonly Operand[]): void {
    this.allocator.checkUnlocked();
    checkLists(firsts, seconds);
    try {
      for (let pair = 0; pair < firsts.length; pair++) this.loadPair(firsts[pair], seconds[pair]);
    } catch (error) {
      this.space.roots.pairs.size = 0;
      throw error;
    }
  }

  private run(form: Form, operation: Operation, moveFinalizers: boolean): void {
    try {
      this.rules.check(form, operation, moveFinalizers);
      if (moveFinalizers && !this.finalizers.isEmpty) this.finalizers.passOn();
      this.perform(form, operation);
    } finally {
      this.space.roots.pairs.size = 0;
    }
  }

  /** Making room is the last thing that can fail, and comes before any change. */
  perform(form: Form, operation: Operation): void {
    const { space } = this;
    const { pairs } = space.roots;
    const { collector } = space;
    pairs.dropSelfPairs();
    if (pairs.count === 0) return;
    const room = form === 'swap' ? collector.wordsToSwap(pairs) : 0;
    if (room > 0) this.allocator.makeRoom(room);

    space.listeners.onSummary?.({ type: 'become', operation, pairs: pairs.count });
    for (let pair = 0; pair < pairs.count; pair++) {
      space.onStep?.({ type: 'pair', first: pairs.first(pair), second: pairs.second(pair) });
      if (form !== 'forward') this.passIds(pair, form);
    }
    if (form !== 'swap') collector.forward(pairs);
    else if (this.finalizers.isEmpty) collector.swap(pairs);
    else this.finalizers.followSwap(() => collector.swap(pairs));
    space.work.becomes++;
    this.codec.expire();
    space.listeners.onSummary?.({ type: 'end' });
  }

  /** An id belongs to the reference but is stored with the contents, so it changes over before they do. */
  private passIds(pair: number, form: Form): void {
    const { pairs } = this.space.roots;
    const { words } = this.space;
    const first = this.space.addressOf(pairs.first(pair));
    const second = this.space.addressOf(pairs.second(pair) as Reference);
    const firstId = words[first + ID_OFFSET];
    this.setIdWord(first, form === 'swap' ? words[second + ID_OFFSET] : NO_ID);
    this.setIdWord(second, firstId);
  }

  private setIdWord(address: Address, word: number): void {
    if (this.space.words[address + ID_OFFSET] === word) return;
    this.space.words[address + ID_OFFSET] = word;
    this.space.onStep?.({ type: 'id', address });
  }
}

function formOf(options: ForwardOptions | undefined): Form {
  if (options === undefined) return 'forward';
  checkOptionNames(options, FORWARD_OPTIONS);
  flagFrom(options.moveFinalizers, 'moveFinalizers');
  return flagFrom(options.copyId, 'copyId') ? 'forward-id' : 'forward';
}

function checkLists(firsts: readonly Operand[], seconds: readonly Operand[]): void {
  if (!Array.isArray(firsts)) throw invalid('an array of Values', firsts);
  if (!Array.isArray(seconds)) throw invalid('an array of Values', seconds);
  if (firsts.length === seconds.length) return;
  throw new HeapError(
    'LENGTH_MISMATCH',
    `The lists have ${firsts.length} and ${seconds.length} items. Give each item of the first exactly one partner.`,
  );
}
