import { problemOf, withText } from '@swapheap/common';
import { TraceError } from './errors.js';
import type { Trace } from './format.js';
import { Gatherer } from './gatherer.js';

/** Reads a trace file, gzipped or not. It may be a log with other lines in it, or be cut off. Never collects. */
export async function readTrace(file: string): Promise<Trace> {
  const gatherer = new Gatherer();
  const decoder = new TextDecoder();
  return withText(file, { mayBeCut: true }, async (chunks) => {
    for await (const chunk of chunks) {
      gatherer.take(decoder.decode(chunk, { stream: true }));
      if (gatherer.isFull) break;
    }
    return gatherer.finish();
  }).catch((error: unknown) => {
    throw new TraceError('BAD_FILE', `${file}: ${problemOf(error)}`);
  });
}
