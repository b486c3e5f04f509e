import { startsOperation } from './event-roles.js';
import type { Trace } from './format.js';
import { isCollection } from './replay/explain/phases.js';

/**
 * One entry of Chrome's trace-event format, as {@link toChromeTrace} returns it.
 *
 * @category Showing traces
 */
export interface ChromeEvent {
  /** The name of the slice or counter, or the text of the note. */
  readonly name: string;
  /** The kind of entry: `X` is a slice of time, `C` a counter, `i` a note, and `M` gives a process its name. */
  readonly ph: 'X' | 'C' | 'i' | 'M';
  /** The time at which the entry starts, in microseconds since recording began. */
  readonly ts: number;
  /** The length of a slice, in microseconds. Other entries have none. */
  readonly dur?: number;
  /** The number of the trace that the entry comes from, counted from 1. */
  readonly pid: number;
  /** The number of the thread, which is always 1. */
  readonly tid: number;
  /** The details of the entry, such as a collection's cause or a counter's values. */
  readonly args?: Readonly<Record<string, string | number>>;
}

/**
 * Returns `traces` in Chrome's trace-event format. Write the result to a file as JSON to open it in Perfetto. Never
 * collects.
 *
 * Each trace appears as a process. Its collections, becomes and clean-ups are slices, with their phases inside them.
 * Its notes are instants, and the size of its heap is a counter. A trace at level `'steps'` has no times, so each of
 * its steps counts as one microsecond.
 *
 * @category Showing traces
 */
export function toChromeTrace(traces: readonly Trace[]): { readonly traceEvents: ChromeEvent[] } {
  return { traceEvents: traces.flatMap((trace, index) => eventsOf(trace, index + 1)) };
}

function eventsOf({ start, events }: Trace, pid: number): ChromeEvent[] {
  const thread = { pid, tid: 1 };
  const name = `${start.name} under ${start.strategy}${start.level === 'steps' ? ' (1 µs is one step)' : ''}`;
  const traceEvents: ChromeEvent[] = [{ name: 'process_name', ph: 'M', ts: 0, ...thread, args: { name } }];
  let now = 0;
  let began = 0;
  let phases: { name: string; ts: number }[] = [];
  for (const [step, event] of events.entries()) {
    now = start.level === 'steps' ? step : (('at' in event ? event.at : undefined) ?? now);
    if (startsOperation(event)) began = now;
    if (event.type === 'phase') phases.push({ name: event.phase, ts: now });
    if (event.type === 'note') traceEvents.push({ name: event.text, ph: 'i', ts: now, ...thread });
    if (event.type !== 'end') continue;
    const { cause, beforeBytes, afterBytes, committedBytes, pause = now - began } = event;
    const ts = now - pause;
    const size = (at: number, used: number): ChromeEvent => ({
      name: 'heap bytes',
      ph: 'C',
      ts: at,
      ...thread,
      args: { used, committed: committedBytes },
    });
    traceEvents.push(
      size(ts, beforeBytes),
      {
        name: isCollection(cause) ? `${event.young ? 'young ' : ''}collection` : cause,
        ph: 'X',
        ts,
        dur: pause,
        ...thread,
        args: { cause, beforeBytes, afterBytes, ...event.cleanUp },
      },
      ...phases.map(
        (phase, index): ChromeEvent => ({
          ...phase,
          ph: 'X',
          dur: (phases[index + 1]?.ts ?? now) - phase.ts,
          ...thread,
        }),
      ),
      size(now, afterBytes),
    );
    phases = [];
  }
  return traceEvents;
}
