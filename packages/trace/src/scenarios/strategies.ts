// Which strategies a scenario runs under, when the user has some of their own.
import { checkDistinct, DEFAULT_STRATEGY, type NamedStrategy, STRATEGY_NAMES, strategiesIn } from '@swapheap/common';

/** The strategies that some modules export. Each module is given as its file's name and its exports. */
export function ownStrategiesIn(
  modules: readonly (readonly [string, Readonly<Record<string, unknown>>])[],
): NamedStrategy[] {
  const own = modules.flatMap(([file, exported]) => strategiesIn(file, exported));
  checkDistinct('strategy', [...STRATEGY_NAMES, ...own.map(({ name }) => name)]);
  return own;
}

/** What a program is shown under: its own strategies beside one that is built in, or else all the built-in ones. */
export const namesToShow = (own: readonly NamedStrategy[]): readonly string[] =>
  own.length === 0 ? STRATEGY_NAMES : [...own.map(({ name }) => name), DEFAULT_STRATEGY];
