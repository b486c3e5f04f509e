import { Bench } from 'tinybench';
import { type Meter, noObservations } from './meters.js';
import { IS_SMOKE_TEST, type Observations } from './protocol.js';
import type { WarmTime } from './too-slow.js';

/** How long a slice should last, where the work can be cut to fit. */
const SLICE_MS = 3;
const MOST_RUNS_PER_SLICE = 200;
/** Warm-up lasts at least `ms` and `slices`, but stops at `enoughMs`, counting the first run. */
const WARM_UP = { quick: { ms: 40, slices: 4, enoughMs: 250 }, full: { ms: 150, slices: 3, enoughMs: 2000 } } as const;
const MOST_WARM_UP_SLICES = 30;

/** A point that is set up, and can be run again and again. */
interface Runnable {
  /** Untimed, before each run. Returns the meter for that run. */
  reset(operations: number): Meter;
  run(operations: number): unknown;
  readonly isAsync?: boolean;
  /** The operations that one run may make. Default: 1. */
  readonly leastOperations?: number;
  readonly mostOperations?: number;
  /** Set if other points use the same heap or the same code. Then a slice is one run, and warm-up is this many slices. */
  readonly sharedWarmUps?: number | undefined;
  /** What to report in place of what the meters saw in the timed runs, or in addition to it. */
  observations?(): Partial<Observations>;
}

/** The worker's side of one measurement. It warms a point up, and then times it one slice a turn. */
export class SliceTimer {
  private observed = noObservations();
  private timedMs = 0;
  private operations: number;
  private runs = 1;

  constructor(private readonly runnable: Runnable) {
    this.operations = runnable.leastOperations ?? 1;
  }

  /** Runs slices that do not count, sizing each by the one before. Returns the last slice's time. */
  async warmUp(firstRunMs: number, full: boolean): Promise<WarmTime> {
    const effort = WARM_UP[full ? 'full' : 'quick'];
    const began = performance.now();
    const isWarm = (slices: number): boolean => {
      const [ms, { sharedWarmUps }] = [performance.now() - began, this.runnable];
      if (IS_SMOKE_TEST) return slices >= Math.min(1, sharedWarmUps ?? 1);
      if (sharedWarmUps !== undefined) return slices >= sharedWarmUps;
      return firstRunMs + ms >= effort.enoughMs || (slices >= effort.slices && ms >= effort.ms);
    };
    let last = { timeMs: firstRunMs, sweepingMs: 0 };
    for (let slices = 0, hasGrown = false; slices < MOST_WARM_UP_SLICES && (hasGrown || !isWarm(slices)); slices++) {
      const start = performance.now();
      const timeMs = await this.turn();
      const pausedMs = this.observed.pausesMs.reduce((sum, ms) => sum + ms, 0);
      const { collectionMs, cleanUpMs } = this.observed;
      last = { timeMs, sweepingMs: (timeMs * (pausedMs - collectionMs - cleanUpMs)) / this.timedMs };
      [this.observed, this.timedMs] = [noObservations(), 0];
      hasGrown = this.resize(timeMs, (performance.now() - start) / this.runs);
    }
    return last;
  }

  /** Times one slice, and returns milliseconds per operation. */
  async turn(): Promise<number> {
    const { runnable, operations } = this;
    const bench = new Bench({ throws: true, warmup: false, time: 0, iterations: this.runs });
    let meter: Meter;
    bench.add('slice', () => runnable.run(operations), {
      async: runnable.isAsync ?? false,
      beforeEach: () => {
        meter = runnable.reset(operations);
        meter.start(this.observed);
      },
      afterEach: () => meter.stop(),
    });
    const [{ result }] = runnable.isAsync ? await bench.run() : bench.runSync();
    if (result.state !== 'completed') throw new Error(`the timer ended as ${result.state}`);
    this.timedMs += result.totalTime;
    return result.latency.mean / operations;
  }

  observations(): Observations {
    const mutatorShare = Math.max(0, 1 - this.observed.collectionMs / this.timedMs);
    return { ...this.observed, mutatorShare, ...this.runnable.observations?.() };
  }

  /** Makes a short slice longer: by more operations, or else by more runs. Returns whether the operations grew. */
  private resize(operationMs: number, runWithResetMs: number): boolean {
    const { mostOperations = 1, sharedWarmUps } = this.runnable;
    if (this.operations < mostOperations && this.operations * operationMs < SLICE_MS / 2) {
      this.operations = Math.min(mostOperations, 4 * this.operations);
      return true;
    }
    if (sharedWarmUps === undefined)
      this.runs = Math.max(1, Math.min(MOST_RUNS_PER_SLICE, Math.floor(SLICE_MS / runWithResetMs)));
    return false;
  }
}
