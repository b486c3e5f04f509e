// Sets a point up for one subject, and makes its first run: the one whose checksum and counts of work are reported.
import type { Heap, HeapOptions } from '@swapheap/heap';
import {
  contextFor,
  type FreshHeapPoint,
  hasMuchGarbage,
  type LongPoint,
  mix,
  type Point,
  type ScenarioPoint,
  type Trial,
  type TrialPoint,
  type WorkloadContext,
} from '../workloads/workload.js';
import { CountingHeap } from './counting-heap.js';
import { HeapMeter, noObservations, V8Meter } from './meters.js';
import { type FirstRun, IS_SMOKE_TEST, type Observations, type WorkerOptions } from './protocol.js';
import { SliceTimer } from './slice-timer.js';
import { BecomeWatch } from './too-slow.js';

/** The first run's steps when the figure is per operation: few enough for a strategy that sweeps each time. */
const COUNTED_STEPS = 4;
const WARM_UP_SLICES = IS_SMOKE_TEST ? 1 : 6;

export interface Started {
  readonly timer: SliceTimer;
  readonly firstRun: FirstRun;
  readonly firstRunMs: number;
}

type HeapFor = (options: HeapOptions) => Heap;

const checksumOf = (result: number, trial: Trial): number =>
  trial.digest === undefined ? result : mix(result, trial.digest());

/** The counts of all the work that a heap has done, or of what it has done since an earlier count. */
function workOf(heap: Heap, since: FirstRun['work'] = {}): FirstRun['work'] {
  const { usedBytes, committedBytes, tableBytes, externalBytes, redirects, roots, webAssembly, ...stats } =
    heap.stats();
  const counts = { ...stats, ...(heap instanceof CountingHeap && heap.counts) };
  return Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, count - (since[name] ?? 0)]));
}

/** Makes a first run, and returns its checksum, its time and its counts of work. */
function firstRunOn(heap: Heap, run: () => number): { result: number; firstRunMs: number; work: FirstRun['work'] } {
  const [before, start] = [workOf(heap), performance.now()];
  const result = run();
  return { result, firstRunMs: performance.now() - start, work: workOf(heap, before) };
}

/** With `maySkip`, a run whose becomes are far too slow is stopped by a `TooSlowError`. */
function unlessTooSlow(heap: Heap, maySkip: boolean, run: () => number): number {
  const stopWatching = maySkip ? heap.listen(new BecomeWatch()) : undefined;
  const result = run();
  stopWatching?.();
  return result;
}

export function startBaseline(prepare: (context: WorkloadContext) => Trial, { seed }: WorkerOptions): Started {
  const trial = prepare(contextFor(seed));
  // A strategy's heap is collected after set-up, so V8's is too.
  globalThis.gc?.();
  const start = performance.now();
  const result = trial.run(1);
  const firstRunMs = performance.now() - start;
  const meter = new V8Meter();
  return {
    timer: new SliceTimer({ reset: () => meter, run: () => trial.run(1) }),
    firstRun: { checksum: checksumOf(result, trial), work: {}, countedOperations: 1 },
    firstRunMs,
  };
}

export async function startStrategy(
  point: Point,
  options: WorkerOptions,
  heapFor: HeapFor,
  maySkip: boolean,
): Promise<Started> {
  if ('slices' in point) return startLongProgram(point, options, heapFor, maySkip);
  if ('build' in point) return startOnFreshHeaps(point, options, heapFor, maySkip);
  return 'scenario' in point ? startScenario(point, options, heapFor) : startTrial(point, options, heapFor);
}

function startTrial(point: TrialPoint, options: WorkerOptions, heapFor: HeapFor): Started {
  const { seed, checked } = options;
  const { maxBytes, generational = options.generational, operations: mostOperations = 1, step = 1 } = point;
  const webAssembly = point.withoutKernels ? false : 'auto';
  const heap = heapFor({ initialBytes: maxBytes, maxBytes, checked, generational, webAssembly });
  const trial = point.prepare(heap, contextFor(seed));
  const [isShared, isProgram] = [point.sharedHeap !== undefined, point.operations === undefined];
  const { survivors, collect = isProgram ? () => heap.collect() : undefined } = trial;
  const resetTrial = isShared ? (count: number): void => trial.reset?.(count) : resetWithCollections(heap, trial);
  const run = (count: number, meter?: HeapMeter): number => {
    const result = trial.run(count);
    if (collect !== undefined) {
      meter?.listen();
      collect();
    }
    return result;
  };
  const leastOperations = Math.min(mostOperations, step * (step === 1 ? COUNTED_STEPS : 1));
  resetTrial(leastOperations);
  const { result, firstRunMs, work } = firstRunOn(heap, () => run(leastOperations));
  const isBulk = work.becomes > 0 && work.becomes < leastOperations;
  const pausesInRun = work.sweeps + work.collections - Number(collect !== undefined);
  const meter = new HeapMeter(heap, isProgram || isBulk || pausesInRun > 0);
  const reset = (count: number): HeapMeter => {
    resetTrial(count);
    return meter;
  };
  const sharedWarmUps = isShared ? (point.warmUps ?? 1) : undefined;
  return {
    timer: new SliceTimer({ reset, run: (count) => run(count, meter), leastOperations, mostOperations, sharedWarmUps }),
    firstRun: { checksum: checksumOf(result, trial), work, countedOperations: leastOperations, survivors },
    firstRunMs,
  };
}

/** The trial's reset, with the garbage of set-up and of earlier runs collected outside the timed part. */
function resetWithCollections(heap: Heap, trial: Trial): (operations: number) => void {
  const collect = (): number => {
    heap.collect();
    return heap.stats().usedBytes;
  };
  let collectedBytes = collect();
  return (operations) => {
    if (trial.reset !== undefined && hasMuchGarbage(heap, collectedBytes)) collectedBytes = collect();
    trial.reset?.(operations);
  };
}

/** The latest program on a fresh heap. All points share this variable, so that a worker holds only one such heap. */
let built: Trial;

function startOnFreshHeaps(point: FreshHeapPoint, options: WorkerOptions, heapFor: HeapFor, maySkip: boolean): Started {
  const build = (): Heap => {
    const heap = heapFor({ maxBytes: point.maxBytes, checked: options.checked, generational: options.generational });
    built = point.build(heap, contextFor(options.seed));
    // Otherwise V8 might free the previous heap in the timed part.
    globalThis.gc?.();
    return heap;
  };
  const heap = build();
  // Listening adds to the price of each become, so the pauses and memory are those of this run, whose time is not used.
  const [meter, totals] = [new HeapMeter(heap, true), noObservations()];
  meter.start(totals);
  const { result, firstRunMs, work } = firstRunOn(heap, () => unlessTooSlow(heap, maySkip, () => built.run(1)));
  meter.stop();
  const observations = (): Observations => ({ ...totals, mutatorShare: 1 - totals.collectionMs / firstRunMs });
  const reset = (): HeapMeter => new HeapMeter(build(), false);
  return {
    timer: new SliceTimer({ reset, run: () => built.run(1), sharedWarmUps: point.warmUps ?? 1, observations }),
    firstRun: { checksum: checksumOf(result, built), work, countedOperations: 1 },
    firstRunMs,
  };
}

/** The program's first slices warm it up. It then starts again, so that the timed slices hold all that it pays for. */
function startLongProgram(point: LongPoint, options: WorkerOptions, heapFor: HeapFor, maySkip: boolean): Started {
  const { initialBytes, maxBytes } = point;
  const heap = heapFor({ initialBytes, maxBytes, checked: options.checked, generational: options.generational });
  const program = point.start(heap, contextFor(options.seed));
  const meter = new HeapMeter(heap, true);
  meter.start(noObservations());
  const start = performance.now();
  let checksum = 0;
  for (let slice = 0; slice < WARM_UP_SLICES; slice++) {
    if (slice % 2 === 0) program.restart();
    // Each slice is judged by itself, since in the first V8 has compiled nothing, and so the becomes seem cheap.
    checksum = unlessTooSlow(heap, maySkip, () => program.runSlice());
  }
  const firstRunMs = performance.now() - start;
  meter.stop();
  program.restart();
  const before = workOf(heap);
  const observations = (): Partial<Observations> => ({ work: { ...workOf(heap, before), accesses: program.accesses } });
  return {
    timer: new SliceTimer({ reset: () => meter, run: () => program.runSlice(), sharedWarmUps: 0, observations }),
    firstRun: { checksum, work: {}, countedOperations: 1, survivors: program.survivors },
    firstRunMs,
  };
}

/** A scenario returns no checksum, and is free to differ from run to run. */
async function startScenario(
  point: ScenarioPoint,
  { checked, generational }: WorkerOptions,
  heapFor: HeapFor,
): Promise<Started> {
  const options = { checked, ...point.options, ...(generational && { generational }) };
  let heap = heapFor(options);
  const reset = (): HeapMeter => {
    heap = heapFor(options);
    return new HeapMeter(heap, true);
  };
  const run = async (): Promise<void> => {
    await point.scenario(heap);
    heap.collect();
  };
  const [before, start] = [workOf(heap), performance.now()];
  await run();
  const firstRunMs = performance.now() - start;
  return {
    timer: new SliceTimer({ reset, run, isAsync: true }),
    firstRun: { checksum: undefined, work: workOf(heap, before), countedOperations: 1 },
    firstRunMs,
  };
}
