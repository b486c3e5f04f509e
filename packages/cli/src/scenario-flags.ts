import { DEFAULT_STRATEGY, STRATEGY_NAMES } from '@swapheap/common';
import type { RunOptions } from '@swapheap/trace';
import { type Command, InvalidArgumentError, Option } from 'commander';

export const SCENARIO_FLAGS = ['strategy', 'module', 'stress', 'generational', 'timeout'] as const;

/** The built-in strategies, for help texts. */
export const STRATEGY_CHOICES = `${STRATEGY_NAMES.slice(0, -1).join(', ')} or ${STRATEGY_NAMES.at(-1)}`;
export const STRATEGY_OR_OWN = `${STRATEGY_CHOICES}, or one from --module (default: the module's first, or else ${DEFAULT_STRATEGY})`;

export interface ScenarioFlags extends RunOptions {
  readonly module?: string[];
}

/** Gathers the values of a flag that may be given more than once. */
export const files = (file: string, earlier: string[] = []): string[] => [...earlier, file];

export const moduleOption = (): Option =>
  new Option(
    '--module <file>',
    'add the strategies that a module exports, and check each become that they do; may be repeated',
  ).argParser(files);

export function amountFrom(text: string): number {
  // Reports print a rate as 1,470, and that must be usable as it stands.
  const digits = /^[1-9]\d{0,2}(,\d{3})+$/.test(text) ? text.replaceAll(',', '') : text;
  const amount = digits.trim() === '' ? Number.NaN : Number(digits);
  if (!(amount >= 0 && Number.isFinite(amount)))
    throw new InvalidArgumentError('It must be a number, 0 or more, such as 50 or 0.5.');
  return amount;
}

/** Adds the flags of each command that runs a scenario in memory, under a heading of their own. */
export function withScenarioFlags(command: Command): Command {
  return command
    .optionsGroup('When running a scenario:')
    .option('--stress', 'collect at every allocation, to expose a missing root')
    .option('--generational', 'use a heap with a young and an old generation')
    .option('--timeout <seconds>', 'stop the scenario after this long, or never if it is 0 (default: 10)', amountFrom);
}
