import { isModuleFile } from '@swapheap/common';
import type { OpenOptions, Trace } from '@swapheap/trace';
import type { Command } from 'commander';
import { fail } from './exit.js';
import { warn } from './output.js';
import { SCENARIO_FLAGS, type ScenarioFlags } from './scenario-flags.js';

/** Opens a scenario or a trace file. A scenario that throws fails the command, but its steps are still shown. */
export async function open(source: string, flags: ScenarioFlags & OpenOptions, command: Command): Promise<Trace[]> {
  const { failureTextOf, openTraces, scenarios } = await import('@swapheap/trace');
  const traces = await openTraces(source, { ...flags, modules: flags.module });
  const isRecorded = !isModuleFile(source) && !scenarios.some(({ name }) => name === source);
  for (const flag of isRecorded ? SCENARIO_FLAGS : []) {
    if (command.getOptionValueSource(flag) !== 'cli') continue;
    warn(`${source}: --${flag} is ignored, because this is a trace, recorded under ${traces[0].start.strategy}()`);
  }
  for (const warning of new Set(traces.flatMap(({ warnings }) => warnings))) warn(`${source}: ${warning}`);
  const recordedFailure = isRecorded ? failureTextOf(traces[0]) : undefined;
  if (recordedFailure !== undefined) warn(`${source}: its program failed: ${recordedFailure}`);
  const failed = traces.find(({ failure }) => failure !== undefined);
  if (failed !== undefined) fail(`${source} failed under ${failed.start.strategy}(): ${failed.failure}`);
  return traces;
}
