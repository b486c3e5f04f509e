// Sets a point up for one subject, and makes its first run: the one whose checksum and counts of work are reported.
import type { Heap, HeapOptions, HeapStats } from '@swapheap/heap';
import {
  contextFor,
  mix,
  type Point,
  type ScenarioPoint,
  type Trial,
  type TrialPoint,
  type WorkloadContext,
} from '../workloads/workload.js';
import { Contender, type Runnable } from './contender.js';
import { HeapMeter, V8Meter } from './meters.js';
import type { FirstRun, Job } from './protocol.js';

/** The first run's steps when the figure is per operation: few enough for a strategy that sweeps each time. */
const COUNTED_STEPS = 4;

export interface Started {
  readonly contender: Contender;
  readonly firstRun: FirstRun;
  readonly firstRunMs: number;
}

/** Where a point's heaps come from. */
export interface HeapSource {
  heapFor(options: HeapOptions): Heap;
  /** Called between set-up and the first run. */
  onReady?(heap: Heap): void;
  /** Called just after it. */
  onDone?(heap: Heap): void;
}

const WHOLE_RUNS = { leastOperations: 1, mostOperations: 1 } as const;

const checksumOf = (result: number, trial: Trial): number =>
  trial.digest === undefined ? result : mix(result, trial.digest());

function workBetween(before: HeapStats, after: HeapStats): Record<string, number> {
  const { usedBytes, committedBytes, tableBytes, redirects, roots, webAssembly, ...counts } = after;
  return Object.fromEntries(
    Object.entries(counts).map(([name, count]) => [name, count - before[name as keyof typeof counts]]),
  );
}

export function startBaseline(prepare: (context: WorkloadContext) => Trial, { seed }: Job): Started {
  const trial = prepare(contextFor(seed));
  // As a heap is collected after set-up.
  globalThis.gc?.();
  const start = performance.now();
  const result = trial.run(1);
  const firstRunMs = performance.now() - start;
  const meter = new V8Meter();
  return {
    contender: new Contender({ ready: () => meter, run: () => trial.run(1), isAsync: false }, WHOLE_RUNS),
    firstRun: { checksum: checksumOf(result, trial), work: {}, countedOperations: 1 },
    firstRunMs,
  };
}

export async function startStrategy(point: Point, source: HeapSource, job: Job): Promise<Started> {
  return 'scenario' in point ? startScenario(point, source, job) : startTrial(point, source, job);
}

function startTrial(point: TrialPoint, source: HeapSource, job: Job): Started {
  const { seed, checked } = job;
  const { maxBytes, generational = job.generational, operations: mostOperations = 1, step = 1 } = point;
  const heap = source.heapFor({
    initialBytes: maxBytes,
    maxBytes,
    checked,
    generational,
    webAssembly: point.withoutKernels ? false : 'auto',
  });
  const trial = point.prepare(heap, contextFor(seed));
  const isShared = point.sharedHeap !== undefined;
  const reset = isShared ? (count: number): void => trial.reset?.(count) : tidyReset(heap, trial);
  const run = (count: number, meter?: HeapMeter): number => {
    const result = trial.run(count);
    if (trial.collect !== undefined) {
      meter?.listen();
      trial.collect();
    } else if (point.operations === undefined) heap.collect();
    return result;
  };
  const leastOperations = Math.min(mostOperations, step * (step === 1 ? COUNTED_STEPS : 1));
  reset(leastOperations);
  source.onReady?.(heap);
  const [before, start] = [heap.stats(), performance.now()];
  const result = run(leastOperations);
  const firstRunMs = performance.now() - start;
  const work = workBetween(before, heap.stats());
  source.onDone?.(heap);
  const isBulk = work.becomes > 0 && work.becomes < leastOperations;
  const pausesInRun = work.sweeps + work.collections - Number(trial.collect !== undefined);
  const meter = new HeapMeter(heap, pausesInRun > 0 || isBulk);
  const ready = (count: number): HeapMeter => {
    reset(count);
    return meter;
  };
  return {
    contender: new Contender(
      { ready, run: (count) => run(count, meter), isAsync: false },
      { leastOperations, mostOperations, sharedWarmUps: isShared ? (point.warmUps ?? 1) : undefined },
    ),
    firstRun: {
      checksum: checksumOf(result, trial),
      work,
      countedOperations: leastOperations,
      survivors: trial.survivors,
    },
    firstRunMs,
  };
}

/** The trial's reset, with the garbage of set-up and of earlier runs collected outside the timed part. */
function tidyReset(heap: Heap, trial: Trial): (operations: number) => void {
  heap.collect();
  let settledBytes = heap.stats().usedBytes;
  return (operations) => {
    if (trial.reset === undefined) return;
    const { usedBytes, committedBytes } = heap.stats();
    if (usedBytes - settledBytes > Math.min(settledBytes / 8, (committedBytes - settledBytes) / 4)) {
      heap.collect();
      settledBytes = heap.stats().usedBytes;
    }
    trial.reset(operations);
  };
}

/** A scenario returns no checksum, and is free to differ from run to run. */
async function startScenario(
  point: ScenarioPoint,
  source: HeapSource,
  { checked, generational }: Job,
): Promise<Started> {
  const options = { checked, ...point.options, ...(generational && { generational }) };
  let heap: Heap;
  const runnable: Runnable = {
    ready(): HeapMeter {
      heap = source.heapFor(options);
      return new HeapMeter(heap, true);
    },
    async run(): Promise<void> {
      await point.scenario(heap);
      heap.collect();
    },
    isAsync: true,
  };
  heap = source.heapFor(options);
  const [before, start] = [heap.stats(), performance.now()];
  await runnable.run(1);
  const firstRunMs = performance.now() - start;
  source.onDone?.(heap);
  return {
    contender: new Contender(runnable, WHOLE_RUNS),
    firstRun: { checksum: undefined, work: workBetween(before, heap.stats()), countedOperations: 1 },
    firstRunMs,
  };
}
