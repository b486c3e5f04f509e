import { openTraces, type RunOptions, type Trace } from '@swapheap/trace';
import { warn } from './output.js';

/** Opens a scenario or trace file, and passes on what was odd about it. */
export async function open(source: string, options: RunOptions): Promise<Trace[]> {
  const traces = await openTraces(source, options);
  const stops = traces.map(({ events }) => events.at(-1));
  const failures = stops.flatMap((stop) =>
    stop?.type === 'stop' && stop.error !== undefined ? `The program failed: ${stop.error}` : [],
  );
  for (const warning of new Set([...traces.flatMap(({ warnings }) => warnings), ...failures]))
    warn(`${source}: ${warning}`);
  return traces;
}
