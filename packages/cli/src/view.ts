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
  const view = program
    .command('view')
    .summary('write a web page that replays scenarios or traces')
    .description(
      'Write a web page that replays scenarios or traces step by step. The page is one file, and needs no network.',
    )
    .argument(
      '<scenario-or-trace...>',
      "built-in scenarios' names, scenarios' JavaScript or TypeScript files, or traces",
    )
    .option('--out <file>', 'the file to write (default: a new file, named after the first argument)')
    .option('--chrome', "write Chrome's trace-event JSON, which Perfetto opens, instead of a page");
  withScenarioFlags(view)
    .option('--strategy <name>', 'run under only this strategy, instead of showing them side by side')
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
