import { STRATEGY_NAMES } from '@swapheap/common';
import type { TraceScenarioOptions } from '@swapheap/trace';
import { type Command, Option } from 'commander';
import { announce, checkOutput } from './output.js';
import { moduleOption, type ScenarioFlags, STRATEGY_OR_OWN } from './scenario-flags.js';

export function addTrace(program: Command): void {
  program
    .command('trace')
    .description('run a scenario and record its trace')
    .argument('<scenario>', 'a built-in name, or a JavaScript or TypeScript module whose default export takes a Heap')
    .option('--strategy <name>', STRATEGY_OR_OWN)
    .addOption(moduleOption())
    .requiredOption('--out <file>', 'the trace to write')
    .addOption(
      new Option('--level <level>', 'how much to record').choices(['summary', 'phases', 'steps']).default('steps'),
    )
    .option('--stress', 'collect at every allocation')
    .option('--generational', 'use a heap with generations')
    .addHelpText(
      'after',
      `
Examples:
  swapheap trace henhouse --strategy ${STRATEGY_NAMES[1]} --out henhouse.ndjson
  swapheap trace ./my-program.ts --level phases --out phases.ndjson`,
    )
    .action(async (scenario: string, flags: TraceScenarioOptions & ScenarioFlags, command: Command) => {
      checkOutput(command, flags.out, [scenario, ...(flags.module ?? [])]);
      const { traceScenario } = await import('@swapheap/trace');
      await traceScenario(scenario, { ...flags, modules: flags.module });
      announce(flags.out);
    });
}
