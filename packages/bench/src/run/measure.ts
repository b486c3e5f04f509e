import { type Collector, Heap, HeapError } from '@swapheap/heap';
import { Bench } from 'tinybench';
import { contextFor, mix, type Point, type Trial, type WorkloadContext } from '../workload.js';
import { emptyReading, HeapMeter, type Meter, V8Meter } from './meters.js';
import type { Job, Outcome, Sample } from './protocol.js';

/** Least milliseconds of warm-up and of timed runs, and least runs of each. A long enough first run is the warm-up. */
const EFFORT = {
  quick: { warmAfterMs: 300, warmupRuns: 2, warmupMs: 40, timedMs: 20, runs: 1 },
  full: { warmAfterMs: 2000, warmupRuns: 3, warmupMs: 150, timedMs: 200, runs: 3 },
} as const;
/** The first run's steps when the figure is per operation: few enough for a strategy that sweeps each time. */
const COUNTED_STEPS = 4;
/** How long a run of a figure per operation should last, where the number of operations is free. */
const TARGET_RUN_MS = 4;

type Settings = Pick<Job, 'seed' | 'checked' | 'full'>;

const checksumOf = (result: number, trial: Trial): number =>
  trial.digest === undefined ? result : mix(result, trial.digest());

export function measureBaseline(prepare: (context: WorkloadContext) => Trial, settings: Settings): Sample {
  const trial = prepare(contextFor(settings.seed));
  const [result, firstRunMs] = timed(trial, 1);
  const checksum = checksumOf(result, trial);
  const timing = time(trial, 1, new V8Meter(), settings, firstRunMs);
  return { ...timing, tableBytes: undefined, work: {}, countedOperations: 1, checksum };
}

export function measureStrategy(point: Point, collector: Collector, settings: Settings): Outcome {
  try {
    const { maxBytes } = point;
    const heap = new Heap(collector, { initialBytes: maxBytes, maxBytes, checked: point.checked ?? settings.checked });
    return measureOn(heap, point, settings);
  } catch (error) {
    if (point.mayNotFit && error instanceof HeapError && error.code === 'OUT_OF_MEMORY') return 'does-not-fit';
    throw error;
  }
}

function measureOn(heap: Heap, point: Point, settings: Settings): Sample {
  const prepared = point.prepare(heap, contextFor(settings.seed));
  heap.collect();
  const trial = charged(heap, point, prepared);
  const { operations: most = 1, step = 1 } = point;
  const countedOperations = Math.min(most, step * (step === 1 ? COUNTED_STEPS : 1));
  trial.reset?.(countedOperations);
  const before = heap.stats();
  const [result, firstRunMs] = timed(trial, countedOperations);
  const { usedBytes, committedBytes, tableBytes, redirects, roots, ...counts } = heap.stats();
  const work = Object.entries(counts).map(([name, count]) => [name, count - before[name as keyof typeof counts]]);
  const checksum = checksumOf(result, trial);

  // The closing collection is shared among the operations, so a strategy that needs one always makes them all.
  const defers = point.callsOnly || counts.collections > before.collections;
  const operations = defers ? most : calibrate(trial, countedOperations, most);
  const timing = time(
    trial,
    operations,
    new HeapMeter(heap),
    settings,
    operations === countedOperations ? firstRunMs : 0,
  );
  return { ...timing, tableBytes, work: Object.fromEntries(work), countedOperations, checksum };
}

/** The trial with its deferred work inside the timed part, and the garbage of its set-up outside. */
function charged(heap: Heap, point: Point, trial: Trial): Trial {
  let settledBytes = heap.stats().usedBytes;
  return {
    ...trial,
    reset(operations: number): void {
      if (trial.reset === undefined) return;
      const { usedBytes, committedBytes } = heap.stats();
      if (usedBytes - settledBytes > (committedBytes - settledBytes) / 4) {
        heap.collect();
        settledBytes = heap.stats().usedBytes;
      }
      trial.reset(operations);
    },
    run(operations: number): number {
      const checksum = trial.run(operations);
      if (point.operations === undefined || (!point.callsOnly && heap.stats().redirects > 0)) heap.collect();
      return checksum;
    },
  };
}

function timed(trial: Trial, operations: number): [result: number, ms: number] {
  const start = performance.now();
  return [trial.run(operations), performance.now() - start];
}

function calibrate(trial: Trial, least: number, most: number): number {
  let operations = least;
  for (; operations < most; operations = Math.min(most, operations * 4)) {
    trial.reset?.(operations);
    if (timed(trial, operations)[1] > TARGET_RUN_MS / 2) break;
  }
  return operations;
}

type Timing = Pick<Sample, 'timeMs' | 'mutatorMs' | 'sweepingMs' | 'pausesMs' | 'peakBytes' | 'liveBytes'>;

function time(trial: Trial, operations: number, meter: Meter, { full }: Settings, firstRunMs: number): Timing {
  const effort = EFFORT[full ? 'full' : 'quick'];
  const reading = emptyReading();
  const bench = new Bench({
    throws: true,
    warmup: firstRunMs < effort.warmAfterMs,
    warmupTime: effort.warmupMs,
    warmupIterations: effort.warmupRuns,
    time: effort.timedMs,
    iterations: effort.runs,
  });
  bench.add('trial', () => trial.run(operations), {
    async: false,
    beforeEach(mode): void {
      trial.reset?.(operations);
      meter.start(mode === 'run' ? reading : emptyReading());
    },
    afterEach: () => meter.stop(),
  });
  const [{ result }] = bench.runSync();
  if (result.state !== 'completed') throw new Error(`the timer ended as ${result.state}`);
  const timeMs = result.latency.p50 / operations;
  const mutatorShare = Math.max(0, 1 - reading.collectionMs / result.totalTime);
  const sweepingShare = (reading.pausesMs.reduce((sum, ms) => sum + ms, 0) - reading.collectionMs) / result.totalTime;
  return { ...reading, timeMs, mutatorMs: timeMs * mutatorShare, sweepingMs: timeMs * sweepingShare };
}
