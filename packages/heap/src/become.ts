import type { Allocator } from './allocator.js';
import type { Arena } from './arena.js';
import type { BecomeRules, Form } from './become-rules.js';
import { HeapError, invalid } from './errors.js';
import type { Operation } from './events.js';
import type { Finalizers } from './finalizers.js';
import { ID_OFFSET, NO_ID } from './object.js';
import { checkOptionNames, flagFrom } from './options.js';
import type { Operand } from './value.js';
import type { Values } from './values.js';
import type { Address, Reference } from './word.js';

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
  private readonly arena: Arena;

  constructor(
    private readonly values: Values,
    private readonly allocator: Allocator,
    private readonly rules: BecomeRules,
    private readonly finalizers: Finalizers,
  ) {
    this.arena = values.arena;
  }

  swap(firsts: readonly Operand[], seconds: readonly Operand[]): void {
    this.withPairs(firsts, seconds, () => {
      this.rules.check('swap', 'become');
      this.perform('swap', 'become');
    });
  }

  forward(sources: readonly Operand[], targets: readonly Operand[], options: ForwardOptions | undefined): void {
    if (options !== undefined) checkOptionNames(options, FORWARD_OPTIONS);
    const form = flagFrom(options?.copyId, 'copyId') ? 'forward-id' : 'forward';
    const moveFinalizers = flagFrom(options?.moveFinalizers, 'moveFinalizers');
    this.withPairs(sources, targets, () => {
      if (moveFinalizers) for (const target of targets) this.values.referenceOf(target);
      this.rules.check(form, 'becomeForward');
      if (moveFinalizers && !this.finalizers.isEmpty) this.finalizers.passOn();
      this.perform(form, 'becomeForward');
    });
  }

  /** Runs `body` with the operands in `arena.pairs`, where a collection keeps them current. */
  withPairs<Result>(firsts: readonly Operand[], seconds: readonly Operand[], body: () => Result): Result {
    const { pairs } = this.arena;
    this.allocator.checkUnlocked();
    checkLists(firsts, seconds);
    try {
      for (let pair = 0; pair < firsts.length; pair++) {
        pairs.push(this.values.wordOf(firsts[pair]));
        pairs.push(this.values.wordOf(seconds[pair]));
      }
      return body();
    } finally {
      pairs.size = 0;
    }
  }

  /** Making room is the last thing that can fail, and comes before any change. */
  perform(form: Form, operation: Operation): void {
    const { arena } = this;
    const { pairs, collector } = arena;
    pairs.dropSelfPairs();
    if (pairs.count === 0) return;
    const room = form === 'swap' ? collector.wordsToSwap(pairs) : 0;
    if (room > 0) this.allocator.makeRoom(room);

    arena.onSummary?.({ type: 'become', operation, pairs: pairs.count });
    for (let pair = 0; pair < pairs.count; pair++) {
      arena.onStep?.({ type: 'pair', first: pairs.first(pair), second: pairs.second(pair) });
      if (form !== 'forward') this.passIds(pair, form);
    }
    if (form !== 'swap') collector.forward(pairs);
    else if (this.finalizers.isEmpty) collector.swap(pairs);
    else this.finalizers.followSwap(() => collector.swap(pairs));
    arena.work.becomes++;
    this.values.expire();
    arena.onSummary?.({ type: 'end' });
  }

  /** An id belongs to the reference but is stored with the contents, so it changes over before they do. */
  private passIds(pair: number, form: Form): void {
    const { pairs, collector, words } = this.arena;
    const first = collector.addressOf(pairs.first(pair));
    const second = collector.addressOf(pairs.second(pair) as Reference);
    const firstId = words[first + ID_OFFSET];
    this.setIdWord(first, form === 'swap' ? words[second + ID_OFFSET] : NO_ID);
    this.setIdWord(second, firstId);
  }

  private setIdWord(address: Address, word: number): void {
    if (this.arena.words[address + ID_OFFSET] === word) return;
    this.arena.words[address + ID_OFFSET] = word;
    this.arena.onStep?.({ type: 'id', address });
  }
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
