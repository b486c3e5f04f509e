import { STRATEGY_NAMES } from '@swapheap/common';
import type { RunOptions } from '@swapheap/trace';
import { type Command, InvalidArgumentError, Option } from 'commander';

export const SCENARIO_FLAGS = ['strategy', 'module', 'stress', 'generational', 'timeout'] as const;

/** The built-in strategies, for help texts. */
export const STRATEGY_CHOICES = `${STRATEGY_NAMES.slice(0, -1).join(', ')} or ${STRATEGY_NAMES.at(-1)}`;
export const STRATEGY_OR_OWN = `${STRATEGY_CHOICES}, or one from --module (default: the module's first, or else ${STRATEGY_NAMES[0]})`;

export interface ScenarioFlags extends RunOptions {
  readonly module?: string[];
}

/** Gathers the values of a flag that may be given more than once. */
export const files = (file: string, earlier: string[] = []): string[] => [...earlier, file];

export const moduleOption = (): Option =>
  new Option('--module <file>', 'add the strategies that a module exports, and verify their becomes').argParser(files);

export function amountFrom(text: string): number {
  const amount = text.trim() === '' ? Number.NaN : Number(text);
  if (!(amount >= 0 && Number.isFinite(amount)))
    throw new InvalidArgumentError('It must be a number, 0 or more, such as 50 or 0.5.');
  return amount;
}

/** The flags of each command that runs a scenario in memory. */
export function withScenarioFlags(command: Command): Command {
  return command
    .option('--stress', 'for a scenario: collect at every allocation')
    .option('--generational', 'for a scenario: use a heap with generations')
    .option('--timeout <seconds>', 'for a scenario: stop it after this long, or 0 for never (default: 10)', amountFrom);
}
