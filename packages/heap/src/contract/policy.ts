import type { HeapClass } from './classes.js';
import type { Operation } from './events.js';
import type { Value } from './value.js';

/** One object that is about to stop being what it is. A two-way become asks once for each side. */
export interface PolicyRequest {
  /** The call that asks. Bulk calls ask once for each pair. */
  readonly operation: Operation;
  /** The object that would change. */
  readonly object: Value;
  /** What it would become, or take a copy of. */
  readonly other: Value;
  /** The class of `object`. */
  readonly from: HeapClass;
  /** The class of `other`. */
  readonly to: HeapClass;
}

/** Which become and replace calls a heap allows. A predicate may read and write, but not allocate, collect or become. */
export type Policy = PolicyName | ((request: PolicyRequest) => boolean);

/** The policies that need no code. */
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
