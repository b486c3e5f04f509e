import { TraceError } from '../errors.js';
import type { Trace } from '../format.js';
import { failureOf } from './failure.js';
import { Timeline } from './timeline.js';

/** Why its program failed, if it did: with the story that the trace tells of it, if that can be replayed. */
export function failureTextOf(trace: Trace): string | undefined {
  const stop = trace.events.at(-1);
  const plain = stop?.type === 'stop' ? stop.error : undefined;
  if (plain === undefined) return undefined;
  try {
    return failureOf(new Timeline(trace))?.text ?? plain;
  } catch (error) {
    if (error instanceof TraceError) return plain;
    throw error;
  }
}
