import type { HeapEvent, HeapListener } from '@swapheap/heap';

/** On a rising curve, a strategy may stop where it would take this many times its best. */
const TOO_SLOW = { quick: 8, full: 20 } as const;

/** The time of a point's last warm-up slice. */
export interface WarmTime {
  readonly timeMs: number;
  /** The part of the time spent in becomes that sweep and in bulk becomes. Clean-ups do not grow with the rate. */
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

/** A program is given up once its becomes have taken this long, and this many times as long as the rest of it. */
const GIVE_UP = { ms: 100, factor: 5 } as const;

export class TooSlowError extends Error {}

/** Times the becomes of a run that starts now, and stops the run with a `TooSlowError` if they are far too slow. */
export class BecomeWatch implements HeapListener {
  readonly detail = 'summary';
  private readonly startedAt: number;
  private becomeAt: number | undefined = undefined;
  private becomesMs = 0;

  constructor(private readonly now: () => number = () => performance.now()) {
    this.startedAt = now();
  }

  event({ type }: HeapEvent): void {
    if (type === 'become') this.becomeAt = this.now();
    if (type !== 'end' || this.becomeAt === undefined) return;
    const now = this.now();
    this.becomesMs += now - this.becomeAt;
    this.becomeAt = undefined;
    const restMs = now - this.startedAt - this.becomesMs;
    if (this.becomesMs > Math.max(GIVE_UP.ms, GIVE_UP.factor * restMs)) throw new TooSlowError();
  }
}
