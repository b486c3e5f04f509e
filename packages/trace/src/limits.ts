import { count } from '@swapheap/common';

/** What replay will take on. Recording has no limit, and a longer trace opens as far as these. */
export const LIMITS = { events: 2_000_000, fileBytes: 512 * 2 ** 20, arenaWords: 2 ** 24 } as const;

export const shortenedTo = (events: number): string =>
  `The trace is too long to replay whole; showing its first ${count(events)} events.`;
