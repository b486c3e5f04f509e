import { type Inspection, type InspectOptions, inspectDump as inspect } from '@swapheap/dump';
import { withBenchErrors } from './errors.js';

/**
 * Loads a heap dump into a heap of its own, collects that heap, and reports. Given several dumps of one program, oldest
 * first, it reports on the last, and on what grew. It fails with a `BenchError`.
 */
export function inspectDump(file: string | readonly string[], options: InspectOptions = {}): Promise<Inspection> {
  return withBenchErrors(() => inspect(file, options));
}
