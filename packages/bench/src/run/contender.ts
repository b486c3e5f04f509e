// One subject at one point, inside its isolate: set up, warmed, and ready to be timed a slice at a time.
import { Bench } from 'tinybench';
import { emptyReading, type Meter, type Reading } from './meters.js';
import { IS_SMOKE_TEST, type Observations } from './protocol.js';

/** How long a slice should last, where the work can be cut to fit. */
const SLICE_MS = 3;
const MOST_RUNS_A_SLICE = 200;
/** Warm-up lasts at least `ms` and `slices`, but stops at `enoughMs`, counting the first run. */
const WARM_UP = { quick: { ms: 40, slices: 4, enoughMs: 250 }, full: { ms: 150, slices: 3, enoughMs: 2000 } } as const;
const MOST_WARM_UP_SLICES = 30;

/** Something that can be run again and again. */
export interface Runnable {
  /** Untimed, before each run. Returns what is to watch that run. */
  ready(operations: number): Meter;
  run(operations: number): unknown;
  readonly isAsync: boolean;
}

/** How far a slice may be stretched. */
export interface SliceLimits {
  readonly leastOperations: number;
  readonly mostOperations: number;
  /** Set if other points use the same heap. Then a slice is one run, and warm-up is this many. */
  readonly sharedWarmUps?: number | undefined;
}

export class Contender {
  private reading: Reading = emptyReading();
  private timedMs = 0;
  private operations: number;
  private runs = 1;

  constructor(
    private readonly runnable: Runnable,
    private readonly limits: SliceLimits,
  ) {
    this.operations = limits.leastOperations;
  }

  /** Runs slices that do not count, sizing each by the one before. Returns the last one's time, and its part in sweeps. */
  async warmUp(firstRunMs: number, full: boolean): Promise<{ timeMs: number; sweepingMs: number }> {
    const effort = WARM_UP[full ? 'full' : 'quick'];
    const began = performance.now();
    const isWarm = (slices: number): boolean => {
      const [ms, { sharedWarmUps }] = [performance.now() - began, this.limits];
      if (IS_SMOKE_TEST) return slices > 0;
      if (sharedWarmUps !== undefined) return slices >= sharedWarmUps;
      return firstRunMs + ms >= effort.enoughMs || (slices >= effort.slices && ms >= effort.ms);
    };
    let last = { timeMs: firstRunMs, sweepingMs: 0 };
    for (let slices = 0, hasGrown = false; slices < MOST_WARM_UP_SLICES && (hasGrown || !isWarm(slices)); slices++) {
      const start = performance.now();
      const timeMs = await this.turn();
      const pausedMs = this.reading.pausesMs.reduce((sum, ms) => sum + ms, 0);
      last = { timeMs, sweepingMs: (timeMs * (pausedMs - this.reading.collectionMs)) / this.timedMs };
      [this.reading, this.timedMs] = [emptyReading(), 0];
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
      async: runnable.isAsync,
      beforeEach: () => {
        meter = runnable.ready(operations);
        meter.start(this.reading);
      },
      afterEach: () => meter.stop(),
    });
    const [{ result }] = runnable.isAsync ? await bench.run() : bench.runSync();
    if (result.state !== 'completed') throw new Error(`the timer ended as ${result.state}`);
    this.timedMs += result.totalTime;
    return result.latency.mean / operations;
  }

  observations(): Observations {
    const { collectionMs, pausesMs, peakBytes, liveBytes, tableBytes, youngBytes } = this.reading;
    const mutatorShare = Math.max(0, 1 - collectionMs / this.timedMs);
    return { mutatorShare, pausesMs, peakBytes, liveBytes, tableBytes, youngBytes };
  }

  /** Makes a short slice longer: by more operations, or else by more runs. Returns whether the operations grew. */
  private resize(operationMs: number, runWithResetMs: number): boolean {
    const { mostOperations, sharedWarmUps } = this.limits;
    if (this.operations < mostOperations && this.operations * operationMs < SLICE_MS / 2) {
      this.operations = Math.min(mostOperations, 4 * this.operations);
      return true;
    }
    if (sharedWarmUps === undefined)
      this.runs = Math.max(1, Math.min(MOST_RUNS_A_SLICE, Math.floor(SLICE_MS / runWithResetMs)));
    return false;
  }
}
