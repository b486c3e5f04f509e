import type { Trace } from '@swapheap/trace';
import type { Command } from 'commander';
import { open } from './open.js';
import { checkOutput, save } from './output.js';

interface Flags {
  readonly out: string;
  readonly strategy?: string;
  readonly stress?: boolean;
  readonly generational?: boolean;
  readonly chrome?: boolean;
}

export function addView(program: Command): void {
  program
    .command('view')
    .description('write the viewer as one self-contained page')
    .argument('<scenario-or-trace...>', 'built-in names, modules, or trace files')
    .requiredOption('--out <file>', 'the page to write')
    .option('--strategy <name>', 'for a scenario: one strategy, instead of all three side by side')
    .option('--stress', 'for a scenario: collect at every allocation')
    .option('--generational', 'for a scenario: use a heap with generations')
    .option('--chrome', "write Chrome's trace-event JSON, for Perfetto, instead of a page")
    .addHelpText(
      'after',
      `
Examples:
  swapheap view tour henhouse swap --out lecture.html
  swapheap view run.ndjson --out run.html
  swapheap view phases.ndjson --chrome --out perfetto.json`,
    )
    .action(async (sources: string[], flags: Flags, command: Command) => {
      checkOutput(command, flags.out, sources);
      const { toChromeTrace, viewerPage } = await import('@swapheap/trace');
      const traces: Trace[] = [];
      for (const source of sources) traces.push(...(await open(source, flags, command)));
      save(flags.out, flags.chrome ? JSON.stringify(toChromeTrace(traces)) : viewerPage(traces));
    });
}
