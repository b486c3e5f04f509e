import { DESCRIPTORS } from '@swapheap/gc';
import type { Collector } from '@swapheap/heap';
import { checkKnown } from './suggest.js';

export const STRATEGY_NAMES: readonly string[] = DESCRIPTORS.map(({ name }) => name);
export const DEFAULT_STRATEGY: string = STRATEGY_NAMES[0];

/** A built-in strategy. Any other name is refused, with a suggestion. */
export function strategyNamed(name: string = DEFAULT_STRATEGY): { readonly name: string; create(): Collector } {
  checkKnown('strategy', [name], STRATEGY_NAMES);
  return DESCRIPTORS[STRATEGY_NAMES.indexOf(name)];
}
