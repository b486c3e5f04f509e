import { checkingUtf8, newFileGuard, problemOf, withText } from '@swapheap/common';
import { TraceError } from './errors.js';
import type { Trace } from './format.js';
import { TraceParser } from './parser.js';

/** Reads a trace file, gzipped or not. It may be a log with other lines in it, or be cut off. Never collects. */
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
