import { STRATEGY_NAMES } from '@swapheap/common';
import type { TraceScenarioOptions } from '@swapheap/trace';
import { type Command, Option } from 'commander';
import { announce, checkOutput } from './output.js';
import { moduleOption, type ScenarioFlags, STRATEGY_OR_OWN } from './scenario-flags.js';

export function addTrace(program: Command): void {
  program
    .command('trace')
    .summary('run a scenario, and record its trace in a file')
    .description(
      'Run a scenario, and record what its heap does in a trace file. The commands step, view and inspect read that file.',
    )
    .argument(
      '<scenario>',
      "a built-in scenario's name, or a JavaScript or TypeScript file whose default export is a function that takes a Heap",
    )
    .requiredOption('--out <file>', 'the trace file to write (required)')
    .addOption(
      new Option(
        '--level <level>',
        'how much to record: one line for each collection, become or clean-up; their starts and phases too; or every step',
      )
        .choices(['summary', 'phases', 'steps'])
        .default('steps'),
    )
    .option(
      '--strategy <name>',
      `the strategy to run under: ${STRATEGY_OR_OWN}; a built-in lesson about one strategy defaults to that one`,
    )
    .addOption(moduleOption())
    .option('--no-source', "leave the program's text and line numbers out of the trace")
    .option('--stress', 'collect at every allocation, to expose a missing root')
    .option('--generational', 'use a heap with a young and an old generation')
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
