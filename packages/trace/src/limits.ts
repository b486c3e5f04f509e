import { TraceError } from './errors.js';

/** What replay will take on. Recording has no limit, and a longer trace opens as far as these. */
export const LIMITS = { events: 2_000_000, fileBytes: 512 * 2 ** 20, arenaWords: 2 ** 24 } as const;

export function tooLarge(what: string): TraceError {
  return new TraceError('BAD_FILE', `too large to replay: ${what}. Record a shorter stretch, or at level phases`);
}

export const shortenedTo = (events: number): string =>
  `The trace is too long to replay whole; showing its first ${events.toLocaleString('en-US')} events.`;
