import { printable } from '@swapheap/heap';
import type { Trace } from '@swapheap/trace';
import type { Command } from 'commander';
import { open } from './open.js';
import { checkOutput, freeNameFor, save } from './output.js';
import { moduleOption, type ScenarioFlags, withScenarioFlags } from './scenario-flags.js';
import { print } from './streams.js';

interface Flags extends ScenarioFlags {
  readonly out?: string;
  readonly chrome?: boolean;
}

export function addView(program: Command): void {
  withScenarioFlags(program.command('view'))
    .description('write the viewer as one self-contained page')
    .argument('<scenario-or-trace...>', 'built-in names, modules, or trace files')
    .option('--out <file>', 'the page to write (default: a new file, named after the first argument)')
    .option('--strategy <name>', 'for a scenario: one strategy, instead of all side by side')
    .option('--chrome', "write Chrome's trace-event JSON, for Perfetto, instead of a page")
    .addOption(moduleOption())
    .addHelpText(
      'after',
      `
Examples:
  swapheap view tour henhouse swap --out lecture.html
  swapheap view run.ndjson --out run.html
  swapheap view phases.ndjson --chrome --out perfetto.json`,
    )
    .action(async (sources: string[], flags: Flags, command: Command) => {
      const out = flags.out ?? freeNameFor(sources[0], flags.chrome ? '.json' : '.html');
      checkOutput(command, out, [...sources, ...(flags.module ?? [])]);
      const { toChromeTrace, viewerPage } = await import('@swapheap/trace');
      const traces: Trace[] = [];
      for (const source of sources) traces.push(...(await open(source, flags, command)));
      save(out, flags.chrome ? JSON.stringify(toChromeTrace(traces)) : viewerPage(traces));
      if (flags.out === undefined) print(`${printable(out)}\n`);
    });
}
