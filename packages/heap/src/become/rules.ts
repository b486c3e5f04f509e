import type { Allocator } from '../allocation/allocator.js';
import { isFlagged, isFrozen, toggleFlag } from '../bits/header.js';
import { isReference, type Reference, type Word } from '../bits/word.js';
import { HeapError, invalid } from '../contract/errors.js';
import type { Operation } from '../contract/events.js';
import { type Policy, RULES } from '../contract/policy.js';
import { showImmediate } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import { describe, frozenError } from '../objects/object-errors.js';
import type { HeapSpace } from '../space/heap-space.js';
import { notAnObject, type ValueCodec } from '../space/value-codec.js';

/** What happens to the second of each pair: it changes too, it takes the first's id, or nothing. */
export type Form = 'swap' | 'forward-id' | 'forward';

/** Every reason to refuse a become. The checks look at `space.roots.pairs`, and change nothing. */
export class BecomeRules {
  private readonly space: HeapSpace;
  private readonly arena: Arena;

  constructor(
    private readonly codec: ValueCodec,
    private readonly allocator: Allocator,
    private readonly policy: Policy,
  ) {
    this.space = codec.space;
    this.arena = codec.space.arena;
  }

  check(form: Form, operation: Operation, moveFinalizers: boolean): void {
    this.checkOperands(form, moveFinalizers);
    if (this.space.roots.pairs.count > 1) this.checkOverlap(form);
    if (this.policy === 'any') return;
    this.checkPolicy(form, operation);
    // A predicate may have frozen an operand.
    if (typeof this.policy === 'function') this.checkOperands(form, moveFinalizers);
  }

  /** Checks the one pair of a `replace`. Its second object is only copied, and so may be frozen or pinned. */
  checkReplace(checkSource: () => void): void {
    const { pairs } = this.space.roots;
    const checkOperands = (): void => {
      this.checkReplaceable(pairs.first(0));
      checkSource();
    };
    checkOperands();
    this.ask('replace', pairs.first(0), pairs.second(0));
    if (typeof this.policy === 'function') checkOperands();
  }

  private checkOperands(form: Form, moveFinalizers: boolean): void {
    const { pairs } = this.space.roots;
    for (let pair = 0; pair < pairs.count; pair++) {
      const first: Word = pairs.first(pair);
      const second = pairs.second(pair);
      if (!isReference(first)) throw notAnObject(first);
      if ((form !== 'forward' || moveFinalizers) && !isReference(second)) throw notAnObject(second);
      if (first === second) continue;
      this.checkReplaceable(first);
      if (form === 'swap') this.checkReplaceable(second as Reference);
      else if (form === 'forward-id') this.checkUnfrozen(second as Reference, 'take another id');
    }
  }

  private checkReplaceable(reference: Reference): void {
    const { space } = this;
    this.checkUnfrozen(reference, 'become something else');
    if (space.roots.pins.size === 0 || space.roots.pins.get(space.addressOf(reference)) === undefined) return;
    throw new HeapError(
      'PINNED',
      `Being pinned, ${this.name(reference)} cannot become something else. Release its pins first.`,
    );
  }

  private checkUnfrozen(reference: Reference, action: string): void {
    const address = this.arena.addressOf(reference);
    if (isFrozen(this.arena.words[address])) throw frozenError(this.space, address, action);
  }

  /** Flags each object as it is seen, which finds repeats in linear time with no table. */
  private checkOverlap(form: Form): void {
    const { pairs } = this.space.roots;
    const { words } = this.space;
    const refuseIfSeen = (reference: Reference, flag: boolean, problem: string): void => {
      const address = this.arena.addressOf(reference);
      if (isFlagged(words[address])) {
        throw new HeapError('OVERLAP', `In this call ${this.name(reference)} is ${problem}. Split it into two calls.`);
      }
      if (flag) words[address] = toggleFlag(words[address]);
    };
    const problems = OVERLAPS[form];
    try {
      for (let pair = 0; pair < pairs.count; pair++) refuseIfSeen(pairs.first(pair), true, problems.first);
      for (let pair = 0; pair < pairs.count; pair++) {
        const second = pairs.second(pair);
        if (isReference(second) && second !== pairs.first(pair))
          refuseIfSeen(second, form !== 'forward', problems.second);
      }
    } finally {
      for (let index = 0; index < pairs.size; index++) {
        const word = pairs.words[index];
        if (!isReference(word)) continue;
        const address = this.arena.addressOf(word);
        if (isFlagged(words[address])) words[address] = toggleFlag(words[address]);
      }
    }
  }

  private checkPolicy(form: Form, operation: Operation): void {
    const { pairs } = this.space.roots;
    for (let pair = 0; pair < pairs.count; pair++) {
      const first = pairs.first(pair);
      const second = pairs.second(pair);
      if (first === second) continue;
      this.ask(operation, first, second);
      if (form === 'swap') this.ask(operation, second, first);
    }
  }

  private ask(operation: Operation, object: Word, other: Word): void {
    const { policy, codec } = this;
    const from = this.space.classOfWord(object);
    const to = this.space.classOfWord(other);
    const allowed: unknown =
      typeof policy === 'string'
        ? RULES[policy].allows(from, to)
        : this.allocator.whileLocked('A policy', () =>
            policy({ operation, object: codec.fromWord(object), other: codec.fromWord(other), from, to }),
          );
    if (allowed instanceof Promise) throw invalid('the policy to answer at once', allowed);
    if (allowed) return;
    const reason = typeof policy === 'string' ? `'${policy}' allows ${RULES[policy].summary}` : 'its predicate said no';
    throw new HeapError(
      'POLICY',
      `The heap's policy does not let ${this.name(object)} become ${this.name(other)}: ${reason}.`,
    );
  }

  private name(word: Word): string {
    return isReference(word) ? describe(this.space, this.arena.addressOf(word)) : showImmediate(word);
  }
}

const OVERLAPS: Readonly<Record<Form, { readonly first: string; readonly second: string }>> = {
  swap: { first: 'in two swaps', second: 'in two swaps' },
  forward: { first: 'a source twice', second: 'both a source and a target' },
  'forward-id': { first: 'a source twice', second: 'both a source and a target, or a target twice with copyId' },
};
