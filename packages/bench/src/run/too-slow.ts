/** On a rising curve, a strategy may stop where it would take this many times its best. */
const TOO_SLOW = { quick: 8, full: 20 } as const;

/** The time of a point's last warm-up slice. */
export interface WarmTime {
  readonly timeMs: number;
  /** The part of the time spent in sweeps and bulk becomes. */
  readonly sweepingMs: number;
}

/**
 * Whether a strategy would be far too slow at `x`, judging by the earlier points. Only sweeps are extrapolated, since
 * they are timed exactly: a rise in total time may be noise, and counts only once it is past the limit itself.
 */
export function isTooSlow(x: number, earlier: readonly (readonly [x: number, WarmTime])[], full: boolean): boolean {
  const [lastX = 0, last] = earlier.at(-1) ?? [];
  if (last === undefined || lastX === 0) return false;
  const best = Math.min(...earlier.map(([, { timeMs }]) => timeMs));
  return Math.max(last.timeMs, best + (last.sweepingMs * x) / lastX) > best * TOO_SLOW[full ? 'full' : 'quick'];
}
