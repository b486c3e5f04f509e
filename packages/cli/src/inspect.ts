import { statSync } from 'node:fs';
import { DEFAULT_STRATEGY, isModuleFile, STRATEGY_NAMES } from '@swapheap/common';
import type { Inspection } from '@swapheap/dump';
import type { RunOptions } from '@swapheap/trace';
import type { Command } from 'commander';
import { open } from './open.js';
import { printJson, wantsColor } from './output.js';
import { withProgress } from './progress.js';
import { STRATEGY_CHOICES, withScenarioFlags } from './scenario-flags.js';
import { print } from './streams.js';

interface Flags extends RunOptions {
  readonly why?: string;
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

async function inspect(source: string, flags: Flags, command: Command): Promise<Inspection> {
  const { inspectDump, inspectionOf } = await import('@swapheap/dump');
  const { strategy, why } = flags;
  if (!(await isProgram(source)))
    return withProgress((onProgress) => inspectDump(source, { strategy, why, onProgress }));
  const { dumpAtEnd } = await import('@swapheap/trace');
  const [trace] = await open(source, flags, command);
  const isBuiltIn = STRATEGY_NAMES.includes(trace.start.strategy);
  return inspectionOf(dumpAtEnd(trace), source, { why, strategy: isBuiltIn ? trace.start.strategy : undefined });
}

export function addInspect(program: Command): void {
  withScenarioFlags(program.command('inspect'))
    .description('report what a heap holds, and what keeps it alive')
    .argument('<source>', 'a V8 heap snapshot, a Ruby heap dump, an image, a trace or a scenario')
    .option('--why <class>', 'also print the commonest paths from a root to this class')
    .option('--strategy <name>', STRATEGY_CHOICES, DEFAULT_STRATEGY)
    .option('--json', 'print the report as JSON')
    .addHelpText(
      'after',
      `
Examples:
  swapheap inspect server.heapsnapshot
  swapheap inspect ruby-heap.json.gz --strategy ${STRATEGY_NAMES[1]} --json
  swapheap inspect leaky.ts --why Visit`,
    )
    .action(async (source: string, flags: Flags, command: Command) => {
      const { formatInspection } = await import('@swapheap/dump');
      const inspection = await inspect(source, flags, command);
      if (flags.json) printJson(inspection);
      else print(formatInspection(inspection, { color: wantsColor() }));
    });
}
