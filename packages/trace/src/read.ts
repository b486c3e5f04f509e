import { openText, peek, problemOf } from '@swapheap/common';
import { TraceError } from './errors.js';
import type { Trace } from './format.js';
import { Gatherer, MARK } from './gatherer.js';
import { LIMITS } from './limits.js';

const HEAD_BYTES = 4096;
const V8_SNAPSHOT = /^\s*\{\s*"snapshot"\s*:\s*\{\s*"(meta|title|uid)"/;
const RUBY_DUMP = /^\s*\{\s*("type"\s*:\s*"ROOT"|"address"\s*:\s*"0x[\da-f]+"\s*,\s*"type")/i;

function refuseDump(head: string): void {
  if (head.includes(`${MARK}:{`) || !(/^swapheap[^\n]\0/.test(head) || V8_SNAPSHOT.test(head) || RUBY_DUMP.test(head)))
    return;
  throw new TraceError('BAD_FILE', 'this is a heap dump, not a trace. Open it with swapheap inspect');
}

/** Reads a trace file, gzipped or not. It may be a log with other lines in it, or be cut off. Never collects. */
export async function readTrace(file: string): Promise<Trace> {
  const finished = new AbortController();
  try {
    const text = await openText(file, finished.signal, () => undefined, { mayBeCut: true });
    const [head, chunks] = await peek(text, HEAD_BYTES);
    refuseDump(head.toString('utf8', 0, HEAD_BYTES));
    const gatherer = new Gatherer();
    const decoder = new TextDecoder();
    let partial = '';
    let bytes = 0;
    for await (const chunk of chunks) {
      bytes += chunk.length;
      gatherer.isFull ||= bytes > LIMITS.fileBytes || partial.length > LIMITS.fileBytes / 2;
      if (gatherer.isFull) break;
      const lines = decoder.decode(chunk, { stream: true }).split('\n');
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? '';
      for (const line of lines) gatherer.line(line);
    }
    gatherer.line(partial);
    return gatherer.finish();
  } catch (error) {
    throw new TraceError('BAD_FILE', `${file}: ${problemOf(error)}`);
  } finally {
    finished.abort();
  }
}
