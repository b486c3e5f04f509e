import type { RunOptions, Trace } from '@swapheap/trace';
import { fail } from './exit.js';
import { warn } from './output.js';

/** Opens a scenario or a trace file. A scenario that throws fails the command, but its steps are still shown. */
export async function open(source: string, options: RunOptions): Promise<Trace[]> {
  const { openTraces } = await import('@swapheap/trace');
  const traces = await openTraces(source, options);
  for (const warning of traces.flatMap(({ warnings }) => warnings)) warn(`${source}: ${warning}`);
  const failed = traces.find(({ failure }) => failure !== undefined);
  if (failed !== undefined) fail(`${source} failed under ${failed.start.strategy}(): ${failed.failure}`);
  return traces;
}
