import { startsOperation } from './event-roles.js';
import type { Trace } from './format.js';
import { isCollection } from './replay/explain/phases.js';

/** One entry of Chrome's trace-event format. */
export interface ChromeEvent {
  /** What the slice or counter is called. */
  readonly name: string;
  /** `X` for a slice, `C` for a counter, `i` for a note, `M` for a name. */
  readonly ph: 'X' | 'C' | 'i' | 'M';
  /** Its start, in microseconds. */
  readonly ts: number;
  /** A slice's length, in microseconds. */
  readonly dur?: number;
  /** Which trace, from 1. */
  readonly pid: number;
  /** Always 1. */
  readonly tid: number;
  /** Details. */
  readonly args?: Readonly<Record<string, string | number>>;
}

/**
 * Collections, becomes, clean-ups, their phases and the heap's size, in Chrome's trace-event format, for Perfetto. A trace
 * of every step has no times, so each step counts as a microsecond. Never collects.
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
