import type { Dump } from '@swapheap/dump';
import { TraceError } from '../errors.js';
import type { Trace } from '../format.js';
import { holdingsAt } from '../replay/holdings.js';
import { Timeline } from '../replay/timeline.js';

/** The heap that a trace ends with, for `inspect`. */
export function dumpAtEnd(trace: Trace): Dump {
  if (trace.start.level !== 'steps')
    throw new TraceError(
      'BAD_FILE',
      `a trace at the level ${trace.start.level} holds no objects. Record it at the level steps`,
    );
  const timeline = new Timeline(trace);
  const { openAt } = timeline.seek(timeline.last).at;
  // A trace that was cut off inside a collection or a become has its heap in pieces.
  const isInside = openAt !== 0 && trace.events.at(-1)?.type !== 'end';
  const { dump } = holdingsAt(timeline, isInside ? openAt - 1 : timeline.last);
  return dump;
}
