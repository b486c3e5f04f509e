import { peek, withText } from '@swapheap/common';
import { MARK } from './parser.js';

const LOG_HEAD_BYTES = 2 ** 20;
const START_EVENT = new RegExp(`${MARK}\\s*:\\s*\\{\\s*"type"\\s*:\\s*"start"`);

/** Whether a trace starts near the beginning of a file, which may be a log with other lines in it. */
export function isTraceFile(file: string): Promise<boolean> {
  return withText(file, { mayBeCut: true }, (chunks) => peek(chunks, LOG_HEAD_BYTES)).then(
    ([head]) => START_EVENT.test(head.toString()),
    () => false,
  );
}
