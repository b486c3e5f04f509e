import { type Inspection, type InspectOptions, inspectDump as inspect } from '@swapheap/dump';
import { withBenchErrors } from './errors.js';

/**
 * Reads the heap dump or image at the path `file`, and resolves to a report on what it holds. Given several paths
 * from one program, oldest first, it reports on the last, and on what grew since the first. It loads the objects into a
 * heap of its own, and collects only that heap. It fails with a {@link BenchError}:
 *
 * - `BAD_FILE` if a file is missing, damaged, too large or of no known format.
 * - `USAGE` if the list of paths is empty, if the files have different formats, if `top` is not a positive whole number,
 *   or if `strategy` or `why` names nothing.
 *
 * @category Inspecting dumps
 */
export function inspectDump(file: string | readonly string[], options: InspectOptions = {}): Promise<Inspection> {
  return withBenchErrors(() => inspect(file, options));
}
