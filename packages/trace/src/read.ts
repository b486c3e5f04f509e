import { checkingUtf8, newFileGuard, problemOf, withText } from '@swapheap/common';
import { TraceError } from './errors.js';
import type { Trace } from './format.js';
import { TraceParser } from './parser.js';

/**
 * Reads the trace in `file`, which any version of swapheap up to this one may have written. The file may be gzipped,
 * may be in UTF-8 or UTF-16, and may be a log with other lines in it. Never collects.
 *
 * In these cases the trace opens, and {@link Trace.warnings} says what happened:
 *
 * - A trace that was cut off is read up to its last whole event.
 * - A very long trace is read up to its first 2,000,000 events or 512 MiB of text.
 * - If the file holds several recordings, only the first is read.
 * - Bytes that are not UTF-8 are read as U+FFFD.
 *
 * Rejects with a {@link TraceError} of code `BAD_FILE` if the file cannot be read, holds no trace, has a damaged line,
 * is in a newer version of the format, or would take more than half of the JavaScript heap.
 *
 * @category Reading traces
 */
export async function readTrace(file: string): Promise<Trace> {
  const parser = new TraceParser(newFileGuard());
  const decoder = new TextDecoder();
  return withText(file, { mayBeCut: true }, async (chunks) => {
    const warnings: string[] = [];
    for await (const chunk of checkingUtf8(chunks, warnings)) {
      parser.take(decoder.decode(chunk, { stream: true }));
      if (parser.isFull) break;
    }
    const trace = parser.finish();
    return { ...trace, warnings: [...trace.warnings, ...warnings] };
  }).catch((error: unknown) => {
    throw new TraceError('BAD_FILE', `${file}: ${problemOf(error)}`);
  });
}
