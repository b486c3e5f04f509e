import type { Trace } from '../format.js';
import { LIMITS, shortenedTo } from '../limits.js';

/** Traces of one program under different strategies go side by side; any other trace is a group of its own. */
export function groupsOf(traces: readonly Trace[]): Trace[][] {
  const groups: Trace[][] = [];
  for (const trace of traces) {
    const joins = ({ start }: Trace): boolean =>
      start.name === trace.start.name && start.level === trace.start.level && start.strategy !== trace.start.strategy;
    const group = groups.find((each) => each.every(joins));
    if (group === undefined) groups.push([trace]);
    else group.push(trace);
  }
  return groups;
}

/** The same traces, cut so that one page can replay them all. The shortest stay whole. */
export function withinLimit(traces: readonly Trace[]): Trace[] {
  const lengths = traces.map(({ events }) => events.length).sort((a, b) => a - b);
  let left: number = LIMITS.events;
  while (lengths.length > 0 && lengths[0] * lengths.length <= left) left -= lengths.shift() as number;
  const most = lengths.length === 0 ? LIMITS.events : Math.floor(left / lengths.length);
  return traces.map((trace) =>
    trace.events.length > most
      ? {
          start: trace.start,
          events: trace.events.slice(0, most),
          warnings: [...trace.warnings.filter((text) => text !== shortenedTo(trace.events.length)), shortenedTo(most)],
        }
      : trace,
  );
}
