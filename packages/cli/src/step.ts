import type { Scenario } from '@swapheap/trace';
import type { Command } from 'commander';
import { open } from './open.js';
import { wantsColor } from './output.js';

interface Flags {
  readonly strategy: string;
  readonly stress?: boolean;
}

function list(scenarios: readonly Scenario[]): void {
  const width = Math.max(...scenarios.map(({ name }) => name.length));
  const lines = scenarios.map(({ name, summary }) => `  ${name.padEnd(width)}  ${summary}`);
  process.stdout.write(`Scenarios:\n${lines.join('\n')}\n\nTry: swapheap step tour\n`);
}

export function addStep(program: Command): void {
  program
    .command('step')
    .description('step through a scenario or a trace in the terminal; alone, list the scenarios')
    .argument('[scenario-or-trace]', 'a built-in name, a module, or a trace file')
    .option('--strategy <name>', 'for a scenario: sweep, handles or forwarding', 'sweep')
    .option('--stress', 'for a scenario: collect at every allocation')
    .addHelpText(
      'after',
      `
Examples:
  swapheap step tour
  swapheap step henhouse --strategy forwarding
  swapheap step run.ndjson | grep 'Hen#6'`,
    )
    .action(async (source: string | undefined, flags: Flags) => {
      const { scenarios, stepThrough } = await import('@swapheap/trace');
      if (source === undefined) list(scenarios);
      else await stepThrough((await open(source, flags))[0], { color: wantsColor() });
    });
}
