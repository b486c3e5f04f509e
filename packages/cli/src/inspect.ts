import { existsSync, statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { DEFAULT_STRATEGY, isModuleFile, STRATEGY_NAMES } from '@swapheap/common';
import type { Inspection, Source } from '@swapheap/dump';
import type { RunOptions } from '@swapheap/trace';
import { type Command, InvalidArgumentError } from 'commander';
import { open } from './open.js';
import { printJson, wantsColor } from './output.js';
import { withProgress } from './progress.js';
import { STRATEGY_CHOICES, withScenarioFlags } from './scenario-flags.js';
import { print } from './streams.js';

interface Flags extends RunOptions {
  readonly why?: string;
  readonly top?: number;
  readonly json?: boolean;
}

/** Whether a source is a scenario or a trace. A pipe can be read only once, so it is taken for a dump without a look. */
async function isProgram(source: string): Promise<boolean> {
  if (isModuleFile(source)) return true;
  const exists = existsSync(source);
  if (exists && !statSync(source, { bigint: true }).isFile()) return false;
  const { isTraceFile, scenarios } = await import('@swapheap/trace');
  return exists ? isTraceFile(source) : scenarios.some(({ name }) => name === source);
}

async function sourceOf(file: string, flags: Flags, command: Command): Promise<Source> {
  if (!(await isProgram(file))) return { file };
  const { dumpAtEnd } = await import('@swapheap/trace');
  const read: Source['read'] = async () => {
    const [trace] = await open(file, flags, command);
    const { strategy } = trace.start;
    return { dump: dumpAtEnd(trace), strategy: STRATEGY_NAMES.includes(strategy) ? strategy : DEFAULT_STRATEGY };
  };
  return { file, read };
}

/** Left to itself, V8 frees one dump only when much of the next has been read. */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  // The second collection waits until the buffers that the first found dead have been freed.
  runInNewContext('gc(); gc();');
}

async function inspect(files: readonly string[], flags: Flags, command: Command): Promise<Inspection> {
  const { inspectSources } = await import('@swapheap/dump');
  const { why, top } = flags;
  const sources = await Promise.all(files.map((file) => sourceOf(file, flags, command)));
  // A scenario checks its own strategy, and a trace ignores the flag.
  const strategy = sources.some(({ read }) => read === undefined) ? flags.strategy : undefined;
  return withProgress((onProgress) => inspectSources(sources, { strategy, why, top, onProgress }, collectGarbage));
}

function rowsFrom(text: string): number {
  if (!/^0*[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

export function addInspect(program: Command): void {
  const inspectCommand = program
    .command('inspect')
    .summary('report what a heap holds, what keeps it alive, and what grew')
    .description(
      'Report what a heap holds, and what keeps it alive. Given several heaps of one program, oldest first, report on the last, and on what grew since the first.',
    )
    .argument(
      '<source...>',
      'a V8 heap snapshot, a Ruby heap dump or a swapheap image; or a trace or a scenario, for the heap at its end',
    )
    .option('--why <class>', 'also print the commonest paths from the roots to the objects of this class')
    .option('--top <rows>', 'the most rows in each list (default: 20 classes, 8 holders and 5 paths)', rowsFrom)
    .option(
      '--strategy <name>',
      `the strategy to load a dump or run a scenario under: ${STRATEGY_CHOICES}`,
      DEFAULT_STRATEGY,
    )
    .option('--json', 'print the report as JSON');
  withScenarioFlags(inspectCommand)
    .addHelpText(
      'after',
      `
Examples:
  swapheap inspect server.heapsnapshot
  swapheap inspect before.heapsnapshot after.heapsnapshot --top 5
  swapheap inspect ruby-heap.json.gz --strategy ${STRATEGY_NAMES[1]} --json
  swapheap inspect ./my-program.ts --why Visit`,
    )
    .action(async (sources: string[], flags: Flags, command: Command) => {
      const { formatInspection } = await import('@swapheap/dump');
      const inspection = await inspect(sources, flags, command);
      if (flags.json) printJson(inspection);
      else print(formatInspection(inspection, { color: wantsColor() }));
    });
}
