import { openText, peek } from '@swapheap/common';
import { MARK } from './gatherer.js';

const LOG_HEAD_BYTES = 2 ** 20;

/** Whether a file starts as a trace of its own does, or is a log that soon has one. */
export async function isTraceFile(file: string): Promise<boolean> {
  const finished = new AbortController();
  try {
    const [head] = await peek(
      await openText(file, finished.signal, () => undefined, { mayBeCut: true }),
      LOG_HEAD_BYTES,
    );
    return new RegExp(`${MARK}\\s*:\\s*\\{\\s*"type"\\s*:\\s*"start"`).test(head.toString());
  } catch {
    return false;
  } finally {
    finished.abort();
  }
}
