import { type Inspection, type InspectOptions, inspectDump as inspect } from '@swapheap/dump';
import { withBenchErrors } from './errors.js';

/** Loads a heap dump into a heap of its own, collects that heap, and reports. It fails with a `BenchError`. */
export function inspectDump(file: string, options: InspectOptions = {}): Promise<Inspection> {
  return withBenchErrors(() => inspect(file, options));
}
