import { problemOf, withText } from '@swapheap/common';
import { TraceError } from './errors.js';
import type { Trace } from './format.js';
import { TraceParser } from './parser.js';

/** Reads a trace file, gzipped or not. It may be a log with other lines in it, or be cut off. Never collects. */
export async function readTrace(file: string): Promise<Trace> {
  const parser = new TraceParser();
  const decoder = new TextDecoder();
  return withText(file, { mayBeCut: true }, async (chunks) => {
    for await (const chunk of chunks) {
      parser.take(decoder.decode(chunk, { stream: true }));
      if (parser.isFull) break;
    }
    return parser.finish();
  }).catch((error: unknown) => {
    throw new TraceError('BAD_FILE', `${file}: ${problemOf(error)}`);
  });
}
