import { EVENT_KEY, HEAP_KEY, type TraceEvent } from './format.js';

/** An event as a line of a log holds it, not yet checked. */
export interface LoggedEvent {
  readonly event: { readonly type: unknown; readonly version?: unknown };
  /** Which heap, where several share a logger. */
  readonly heap: unknown;
  /** The key that the logger puts its fields under, if it has pino's `nestedKey`. */
  readonly nestedKey: string | undefined;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function eventAmong(fields: unknown, nestedKey?: string): LoggedEvent | undefined {
  if (!isObject(fields)) return undefined;
  const event = fields[EVENT_KEY];
  if (!(isObject(event) && 'type' in event)) return undefined;
  return { event: event as LoggedEvent['event'], heap: fields[HEAP_KEY], nestedKey };
}

/** The event in one line, or undefined if the line is someone else's. Throws if it is not JSON. */
export function eventInLine(text: string): LoggedEvent | undefined {
  const line: unknown = JSON.parse(text);
  if (!isObject(line)) return undefined;
  return (
    eventAmong(line) ??
    Object.keys(line)
      .map((key) => eventAmong(line[key], key))
      .find((found) => found !== undefined)
  );
}

/** A line for one event, where there is no logger to write it. */
export const lineOf = (event: TraceEvent): string => `${JSON.stringify({ [EVENT_KEY]: event })}\n`;
