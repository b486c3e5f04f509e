import type { Allocator } from '../allocation/allocator.js';
import { changeOrUndo } from '../atomic/undo.js';
import { ID_OFFSET, isKey, NO_ID } from '../bits/header.js';
import { type Address, isReference, type Reference, type Word } from '../bits/word.js';
import type { BecomeAudit } from '../contract/audit.js';
import { HeapError, invalid } from '../contract/errors.js';
import type { Operation } from '../contract/events.js';
import { checkOptionNames, flagFrom } from '../contract/options.js';
import type { Operand } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import type { PairList } from '../memory/word-list.js';
import type { Finalizers } from '../roots/finalizers.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';
import type { BecomeRules, Form } from './rules.js';

/**
 * The options of {@link Heap.becomeForward} and {@link Heap.becomeForwardAll}.
 *
 * @category Become
 */
export interface ForwardOptions {
  /**
   * Whether the target takes the source's id in place of its own. The default is false. If it is true, the call throws
   * `IMMEDIATE` or `FROZEN` unless the target is an object that is not frozen.
   */
  readonly copyId?: boolean | undefined;
  /**
   * Whether the target takes over the source's finalizers, which otherwise run once the source's contents are
   * collected. The default is false. If it is true, the call throws `IMMEDIATE` unless the target is an object.
   */
  readonly moveFinalizers?: boolean | undefined;
}

type Operands = Operand | readonly Operand[];

const FORWARD_OPTIONS: readonly string[] = ['copyId', 'moveFinalizers'];

/** Carries out every form of become: all that is the same under each strategy. */
export class Become {
  private readonly space: HeapSpace;
  private readonly arena: Arena;
  private readonly pairs: PairList;
  /** A user's own strategy may write anywhere, past the write barrier. With no young objects left, that does no harm. */
  private readonly promotesAll: boolean;
  /** The form of the become in progress. */
  private form: Form = 'swap';

  constructor(
    private readonly codec: ValueCodec,
    private readonly allocator: Allocator,
    private readonly rules: BecomeRules,
    private readonly finalizers: Finalizers,
    private readonly audit: (space: HeapSpace, isSwap: boolean, change: () => void) => BecomeAudit,
  ) {
    this.space = codec.space;
    this.arena = codec.space.arena;
    this.pairs = codec.space.roots.pairs;
    this.promotesAll = this.space.generations.areOn && this.space.collector.isBuiltIn !== true;
  }

  swap(first: Operand, second: Operand): void {
    this.run('swap', false, first, second, false);
  }

  swapAll(firsts: readonly Operand[], seconds: readonly Operand[]): void {
    this.run('swap', false, firsts, seconds, true);
  }

  forward(source: Operand, target: Operand, options: ForwardOptions | undefined): void {
    this.run(formOf(options), options?.moveFinalizers === true, source, target, false);
  }

  forwardAll(sources: readonly Operand[], targets: readonly Operand[], options: ForwardOptions | undefined): void {
    this.run(formOf(options), options?.moveFinalizers === true, sources, targets, true);
  }

  /** Makes the operands roots, so that a collection keeps them current. The caller must empty `pairs` afterwards. */
  loadPair(first: Operand, second: Operand): void {
    const firstWord = this.codec.wordOf(first);
    const secondWord = this.codec.wordOf(second);
    this.pairs.push(firstWord);
    this.pairs.push(secondWord);
  }

  /**
   * Changes the pairs that were loaded and checked. Making room is the last thing that can fail, and comes before any
   * change. Call it inside `Atomic.run`, unless it `isUndoable`.
   */
  perform(form: Form, operation: Operation, moveFinalizers: boolean, isUndoable = false): void {
    const { space, allocator, pairs } = this;
    const { sweeps, wordsSwept } = space.work;
    pairs.dropSelfPairs();
    if (pairs.count === 0) return;
    const room = form === 'swap' ? space.collector.wordsToSwap(pairs) : 0;
    if (room > 0) allocator.makeRoom(room);
    else if (form === 'swap') allocator.catchUp();

    space.listeners.onSummary?.({ type: 'become', operation, pairs: pairs.count });
    try {
      if (moveFinalizers && this.finalizers.size > 0) this.finalizers.passOn();
      this.form = form;
      if (isUndoable) changeOrUndo(this.arena, pairs.first(0), pairs.second(0), this);
      else this.change();
      space.work.becomes++;
    } finally {
      space.listeners.onSummary?.({ type: 'end' });
    }
    if (space.work.sweeps > sweeps) allocator.noteSweep(space.work.wordsSwept - wordsSwept);
  }

  private run(form: Form, moveFinalizers: boolean, first: Operands, second: Operands, isBulk: boolean): void {
    const { atomic, roots } = this.space;
    if (atomic.mustDeferAnyListenerErrors) {
      atomic.runWithoutProbe(this.run.bind(this, form, moveFinalizers, first, second, isBulk));
      return;
    }
    this.allocator.checkUnlocked();
    try {
      if (isBulk) this.loadPairs(first as readonly Operand[], second as readonly Operand[]);
      else this.loadPair(first as Operand, second as Operand);
      // The check for overlaps flags objects, so even that check must not be cut short.
      if (isBulk) atomic.run(this.checkAndPerform.bind(this, form, moveFinalizers, true));
      else this.checkAndPerform(form, moveFinalizers, false);
    } finally {
      roots.pairs.size = 0;
    }
  }

  private checkAndPerform(form: Form, moveFinalizers: boolean, isGuarded: boolean): void {
    const operation = form === 'swap' ? 'become' : 'becomeForward';
    this.rules.check(form, operation, moveFinalizers);
    if (isGuarded || this.isUndoable(form)) this.perform(form, operation, moveFinalizers, !isGuarded);
    else this.space.atomic.run(this.perform.bind(this, form, operation, moveFinalizers));
  }

  private loadPairs(firsts: readonly Operand[], seconds: readonly Operand[]): void {
    checkLists(firsts, seconds);
    for (let pair = 0; pair < firsts.length; pair++) this.loadPair(firsts[pair], seconds[pair]);
  }

  /** Whether `changeOrUndo` covers all that the one pair's become can change. */
  private isUndoable(form: Form): boolean {
    const { pairs, arena } = this;
    const { collector, listeners, roots } = this.space;
    if (collector.isUndoable !== true || listeners.onStep !== undefined) return false;
    // Words that were claimed from a hole cannot be given back.
    if (form === 'swap' && roots.pins.size + arena.holes.words > 0 && collector.wordsToSwap(pairs) > 0) return false;
    return this.finalizers.size === 0 || !(this.hasFinalizer(pairs.first(0)) || this.hasFinalizer(pairs.second(0)));
  }

  private hasFinalizer(word: Word): boolean {
    return isReference(word) && this.finalizers.isFiled(this.arena.addressOf(word));
  }

  /** Makes the change itself. It is public only so that `changeOrUndo` can call it. */
  change(): void {
    const { form, pairs } = this;
    const { listeners } = this.space;
    let followsFinalizers = false;
    this.codec.expire();
    for (let pair = 0; pair < pairs.count; pair++) {
      listeners.onStep?.({ type: 'pair', first: pairs.first(pair), second: pairs.second(pair) });
      if (form !== 'swap') this.noteLostId(form === 'forward' ? pairs.first(pair) : (pairs.second(pair) as Reference));
      if (form !== 'forward') this.passIds(pair, form);
      if (form === 'swap' && this.finalizers.size > 0)
        followsFinalizers ||= this.hasFinalizer(pairs.first(pair)) || this.hasFinalizer(pairs.second(pair));
    }
    if (listeners.auditors.length > 0) this.runAudited(followsFinalizers);
    else this.runStrategy(followsFinalizers);
    if (this.promotesAll) this.space.generations.promoteAll();
  }

  private runStrategy(followsFinalizers: boolean): void {
    if (this.form !== 'swap') this.space.collector.forward(this.pairs);
    else if (followsFinalizers) this.swapWithFinalizers();
    else this.space.collector.swap(this.pairs);
  }

  private runAudited(followsFinalizers: boolean): void {
    const audit = this.audit(this.space, this.form === 'swap', () => this.runStrategy(followsFinalizers));
    for (const listener of this.space.listeners.auditors) listener.onAudit?.(audit);
    if (audit.thrown !== undefined) throw audit.thrown.error;
  }

  private swapWithFinalizers(): void {
    this.finalizers.followSwap(() => this.space.collector.swap(this.pairs));
  }

  /** Tables file their keys by id. A swap leaves every reference its id; a forward loses the source's, or the target's. */
  private noteLostId(loser: Reference): void {
    const address = this.arena.addressOf(loser);
    if (isKey(this.arena.words[address + ID_OFFSET])) this.space.lostKeys.add(this.space.idAt(address));
  }

  /** An id belongs to the reference but is stored with the contents, so it changes over before they do. */
  private passIds(pair: number, form: Form): void {
    const { pairs } = this;
    const { words } = this.arena;
    const first = this.arena.addressOf(pairs.first(pair));
    const second = this.arena.addressOf(pairs.second(pair) as Reference);
    const firstId = words[first + ID_OFFSET];
    this.setIdWord(first, form === 'swap' ? words[second + ID_OFFSET] : NO_ID);
    this.setIdWord(second, firstId);
  }

  private setIdWord(address: Address, word: number): void {
    if (this.arena.words[address + ID_OFFSET] === word) return;
    this.arena.words[address + ID_OFFSET] = word;
    this.space.listeners.onStep?.({ type: 'id', address });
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
