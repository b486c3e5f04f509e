import { statSync } from 'node:fs';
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

/** A pipe can be read only once, so it is taken for a dump. */
async function isProgram(source: string): Promise<boolean> {
  const facts = statSync(source, { throwIfNoEntry: false, bigint: true });
  if (isModuleFile(source)) return true;
  if (facts !== undefined && !facts.isFile()) return false;
  const { isTraceFile, scenarios } = await import('@swapheap/trace');
  return facts === undefined ? scenarios.some(({ name }) => name === source) : isTraceFile(source);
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

async function inspect(files: readonly string[], flags: Flags, command: Command): Promise<Inspection> {
  const { inspectSources } = await import('@swapheap/dump');
  const { why, top } = flags;
  const sources = await Promise.all(files.map((file) => sourceOf(file, flags, command)));
  // A scenario checks its own strategy, and a trace ignores the flag.
  const strategy = sources.some(({ read }) => read === undefined) ? flags.strategy : undefined;
  return withProgress((onProgress) => inspectSources(sources, { strategy, why, top, onProgress }));
}

function rowsFrom(text: string): number {
  if (!/^0*[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

export function addInspect(program: Command): void {
  withScenarioFlags(program.command('inspect'))
    .description('report what a heap holds, what keeps it alive, and what grew')
    .argument(
      '<source...>',
      'a V8 heap snapshot, a Ruby heap dump, an image, a trace or a scenario; or several to compare, oldest first',
    )
    .option('--why <class>', 'also print the commonest paths from a root to this class')
    .option('--top <rows>', 'the most rows in each list (default: 20 classes and 8 holders)', rowsFrom)
    .option('--strategy <name>', STRATEGY_CHOICES, DEFAULT_STRATEGY)
    .option('--json', 'print the report as JSON')
    .addHelpText(
      'after',
      `
Examples:
  swapheap inspect server.heapsnapshot
  swapheap inspect before.heapsnapshot after.heapsnapshot --top 5
  swapheap inspect ruby-heap.json.gz --strategy ${STRATEGY_NAMES[1]} --json
  swapheap inspect leaky.ts --why Visit`,
    )
    .action(async (sources: string[], flags: Flags, command: Command) => {
      const { formatInspection } = await import('@swapheap/dump');
      const inspection = await inspect(sources, flags, command);
      if (flags.json) printJson(inspection);
      else print(formatInspection(inspection, { color: wantsColor() }));
    });
}
