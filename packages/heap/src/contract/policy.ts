import type { HeapClass } from './classes.js';
import type { Operation } from './events.js';
import type { Value } from './value.js';

/**
 * The question that a {@link Policy} function answers: may this object become that one?
 *
 * @category Become
 */
export interface PolicyRequest {
  /** The call that is asking. `becomeAll` asks as `'become'`, and `becomeForwardAll` as `'becomeForward'`. */
  readonly operation: Operation;
  /** The object that would change. */
  readonly object: Value;
  /** What `object` would become or, for `replace`, be given a copy of. */
  readonly other: Value;
  /** The class of `object`. */
  readonly from: HeapClass;
  /** The class of `other`. */
  readonly to: HeapClass;
}

/**
 * Decides which objects may become something else. It is the name of a built-in rule, or a function that returns true
 * to allow a change. A call that the policy forbids throws `POLICY`. Set it with {@link HeapOptions.policy}.
 *
 * The policy is asked once for each object that would change, so a swap asks twice for each pair. A function must
 * answer at once, without a promise. It may read and write the heap, but gets `INVALID_ARGUMENT` if it tries to
 * allocate, collect, pin or become.
 *
 * @category Become
 */
export type Policy = PolicyName | ((request: PolicyRequest) => boolean);

/**
 * The name of a built-in {@link Policy}.
 *
 * | Name | What it allows |
 * |---|---|
 * | `'any'` | Any change. |
 * | `'same-class'` | An object may become an instance of the same class. |
 * | `'hierarchy'` | An object may become an instance of the same class, a subclass or a superclass. |
 * | `'proxy-only'` | Only instances of a {@link ClassOptions.proxy} class may change. A swap needs two of them. |
 * | `'never'` | No change. |
 *
 * @category Become
 */
export type PolicyName = 'any' | 'same-class' | 'hierarchy' | 'proxy-only' | 'never';

interface Rule {
  allows(from: HeapClass, to: HeapClass): boolean;
  /** Finishes the sentence "The policy allows …". */
  readonly summary: string;
}

export const RULES: Readonly<Record<PolicyName, Rule>> = {
  any: { allows: () => true, summary: 'everything' },
  'same-class': { allows: (from, to) => from === to, summary: 'only an instance of the same class' },
  hierarchy: {
    allows: (from, to) => from.inheritsFrom(to) || to.inheritsFrom(from),
    summary: 'only the same class, a subclass or a superclass',
  },
  'proxy-only': {
    allows: (from) => from.proxy,
    summary: 'only instances of a class defined with proxy: true to change',
  },
  never: { allows: () => false, summary: 'no become or replace; write to slots instead' },
};

export const POLICY_NAMES: readonly string[] = Object.keys(RULES);
