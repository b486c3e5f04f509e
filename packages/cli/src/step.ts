import { STRATEGY_NAMES } from '@swapheap/common';
import type { Scenario } from '@swapheap/trace';
import type { Command } from 'commander';
import { open } from './open.js';
import { wantsColor } from './output.js';
import { moduleOption, type ScenarioFlags, STRATEGY_OR_OWN, withScenarioFlags } from './scenario-flags.js';
import { print, withStandardOutput } from './streams.js';

function list(scenarios: readonly Scenario[]): void {
  const width = Math.max(...scenarios.map(({ name }) => name.length));
  const lines = scenarios.map(({ name, summary }) => `  ${name.padEnd(width)}  ${summary}`);
  print(`Scenarios:\n${lines.join('\n')}\n\nTry: swapheap step tour\n`);
}

export function addStep(program: Command): void {
  const step = program
    .command('step')
    .summary('step through a scenario or a trace in the terminal')
    .description(
      'Step through a scenario or a trace in the terminal. A scenario is a program that uses a heap, and a trace is the record of a run. With no argument, list the built-in scenarios. If the output is not a terminal, print every step.',
    )
    .argument(
      '[scenario-or-trace]',
      "a built-in scenario's name, a scenario's JavaScript or TypeScript file, or a trace",
    );
  withScenarioFlags(step)
    .option(
      '--strategy <name>',
      `the strategy to run under: ${STRATEGY_OR_OWN}; a built-in lesson about one strategy defaults to that one`,
    )
    .addOption(moduleOption())
    .addHelpText(
      'after',
      `
Examples:
  swapheap step tour
  swapheap step henhouse --strategy ${STRATEGY_NAMES.at(-1)}
  swapheap step swap --module my-strategy.ts
  swapheap step run.ndjson | grep 'Hen#6'`,
    )
    .action(async (source: string | undefined, flags: ScenarioFlags, command: Command) => {
      const { scenarios, stepThrough } = await import('@swapheap/trace');
      if (source === undefined) return list(scenarios);
      const [trace] = await open(source, { ...flags, single: true }, command);
      await withStandardOutput(() => stepThrough(trace, { color: wantsColor() }));
    });
}
