import { DESCRIPTORS } from '@swapheap/gc';
import type { Collector } from '@swapheap/heap';
import { badFile } from './errors.js';
import { checkKnown } from './suggest.js';

export const STRATEGY_NAMES: readonly string[] = DESCRIPTORS.map(({ name }) => name);
export const DEFAULT_STRATEGY: string = STRATEGY_NAMES[0];

export interface NamedStrategy {
  readonly name: string;
  create(): Collector;
}

/** A built-in strategy, or one of the user's own. Any other name is refused, with a suggestion. */
export function strategyNamed(name: string = DEFAULT_STRATEGY, own: readonly NamedStrategy[] = []): NamedStrategy {
  const all = [...DESCRIPTORS, ...own];
  const names = all.map((strategy) => strategy.name);
  checkKnown('strategy', [name], names);
  return all[names.indexOf(name)];
}

/** The strategies that a module exports, if any. `strategies` maps each name to a function that makes a new Collector. */
export function strategiesIn(file: string, { strategies = {} }: Readonly<Record<string, unknown>>): NamedStrategy[] {
  if (typeof strategies !== 'object' || strategies === null || Array.isArray(strategies))
    throw badFile(`${file}: strategies: must be an object, such as { mine: () => new Mine() }`);
  return Object.entries(strategies).map(([name, create]) => {
    if (typeof create !== 'function' || /^class\b/.test(String(create)))
      throw badFile(`${file}: strategies.${name}: must be a function, such as () => new Mine()`);
    return { name, create: () => create() };
  });
}
