// Which strategies a scenario runs under, when the user has some of their own.
import {
  checkDistinct,
  DEFAULT_STRATEGY,
  InputError,
  type NamedStrategy,
  STRATEGY_NAMES,
  strategiesIn,
} from '@swapheap/common';
import { TraceError } from '../errors.js';

/** Runs a step that is shared with `bench`, and gives its complaint as this package's own error. */
export function checking<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof InputError ? new TraceError(error.code, error.message) : error;
  }
}

/** The strategies that some modules export. Each module comes with its name. */
export function ownStrategiesIn(
  modules: readonly (readonly [string, Readonly<Record<string, unknown>>])[],
): NamedStrategy[] {
  return checking(() => {
    const own = modules.flatMap(([file, exported]) => strategiesIn(file, exported));
    checkDistinct('strategy', [...STRATEGY_NAMES, ...own.map(({ name }) => name)]);
    return own;
  });
}

/** What a program is shown under: its own strategies beside one that is built in, or else all the built-in ones. */
export const namesToShow = (own: readonly NamedStrategy[]): readonly string[] =>
  own.length === 0 ? STRATEGY_NAMES : [...own.map(({ name }) => name), DEFAULT_STRATEGY];
