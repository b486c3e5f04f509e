import { openText, problemOf } from '@swapheap/common';
import { TraceError } from './errors.js';
import type { Trace } from './format.js';
import { Gatherer } from './gatherer.js';

/** Reads a trace file, gzipped or not. It may be a log with other lines in it, or be cut off. Never collects. */
export async function readTrace(file: string): Promise<Trace> {
  const finished = new AbortController();
  try {
    const gatherer = new Gatherer();
    const decoder = new TextDecoder();
    for await (const chunk of await openText(file, finished.signal, () => undefined, { mayBeCut: true })) {
      gatherer.take(decoder.decode(chunk, { stream: true }));
      if (gatherer.isFull) break;
    }
    return gatherer.finish();
  } catch (error) {
    throw new TraceError('BAD_FILE', `${file}: ${problemOf(error)}`);
  } finally {
    finished.abort();
  }
}
