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
  withScenarioFlags(program.command('step'))
    .description('step through a scenario or a trace in the terminal; alone, list the scenarios')
    .argument('[scenario-or-trace]', 'a built-in name, a module, or a trace file')
    .option('--strategy <name>', `for a scenario: ${STRATEGY_OR_OWN}`)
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
