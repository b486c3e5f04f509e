import type { Graph } from '@swapheap/dump';
import type { Heap, HeapOptions } from '@swapheap/heap';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/**
 * The second argument of {@link Workload.prepare}.
 *
 * @category Workloads
 */
export interface WorkloadContext {
  /**
   * Returns a random whole number from 0 up to, but not including, `limit`. The sequence depends only on the run's seed,
   * so every strategy gets the same one. Never collects.
   */
  random(limit: number): number;
}

export function contextFor(seed: number): WorkloadContext {
  const generator = xoroshiro128plus(seed);
  return { random: (limit) => uniformInt(generator, 0, limit - 1) };
}

/**
 * A program of your own, to be timed under each strategy. Export an array of these as `workloads` from a module, and name
 * that module in {@link BenchOptions.modules} or with `--module`. Its workloads form the group `custom`.
 *
 * @category Workloads
 */
export interface Workload {
  /** The name by which `--workload` and the reports know it. No other workload or group may have the same name. */
  readonly name: string;
  /** One line that says what the workload does. Default: an empty string. */
  readonly description?: string;
  /** The size of the heap in bytes, including the collector's tables. Every strategy gets the same. Default: 64 MiB. */
  readonly maxBytes?: number;
  /**
   * Builds the workload's data in `heap`, and returns the function to time. The building is not timed. Both may collect.
   *
   * The returned function runs many times on the same heap, and a timed collection follows each run. It must return a
   * finite number as a checksum of its work. If the checksum of its first run differs between strategies, or if either
   * function throws, {@link runBenchmarks} fails with `RUN_FAILED`.
   */
  prepare(heap: Heap, context: WorkloadContext): () => number;
}

/** A workload that is set up, and can be run again and again. */
export interface Trial {
  /** Untimed, before each run. */
  reset?(operations: number): void;
  /** Returns a checksum, and throws if its own result is wrong. */
  run(operations: number): number;
  /** Timed, after `run`: the collection that ends it. Default: a full one for a whole program, and otherwise none. */
  collect?(): void;
  /** Untimed, after the first run: a checksum of what it did, if that is too slow to take in `run`. */
  digest?(): number;
  /** What survived a collection of the user's heap, before the benchmark added anything to it. */
  readonly survivors?: Survivors;
}

export interface Survivors {
  readonly objects: number;
  readonly bytes: number;
}

/** The things that people use in place of this heap, in plain JavaScript. */
export const BASELINES = ['plain', 'cell', 'proxy', 'copy', 'bare array'] as const;
export type BaselineName = (typeof BASELINES)[number];

/** How one point of an experiment is to be measured. */
interface PointSettings {
  readonly label: string;
  /** Where it lies on the experiment's axis. */
  readonly x?: number;
  readonly maxBytes: number;
  /**
   * The most operations that one run may make, for a point that times single calls. It is unset for a whole program,
   * which ends with a timed collection under every strategy, unless it is a `FreshHeapPoint`.
   */
  readonly operations?: number;
  /** A run's operations are a multiple of this. Default: 1. */
  readonly step?: number;
  /** The strategies that it applies to. Default: all. */
  readonly strategies?: readonly string[];
  /** Whether it times loads with the read barrier on throughout. That leaves out the strategies that turn it off. */
  readonly keepsBarrierOn?: boolean;
  /** Overrides the run's setting, in workers of its own. */
  readonly checked?: boolean;
  /** Overrides the run's setting too. Only whole programs follow `--generational`; other points fix their kind of heap. */
  readonly generational?: boolean;
  /** Whether to use the collector's plain TypeScript, as where WebAssembly is missing. */
  readonly withoutKernels?: boolean;
  /** Whether a strategy may simply not fit, where that would otherwise fail the run. */
  readonly mayNotFit?: boolean;
  /** Whether it must be measured before its worker has seen any become. */
  readonly beforeBecome?: boolean;
  /** Points with the same name here are given the same heap, and make one run a turn. */
  readonly sharedHeap?: string;
  /** The runs that warm it up, if it shares its heap or its code with earlier points. Default: 1. */
  readonly warmUps?: number;
  /** The turns that each subject takes at it in a round: more where precision matters and a turn is cheap. Default: 1. */
  readonly weight?: number;
  /** Whether it is shuffled in with the point before it, because the difference between the two is what matters. */
  readonly joinsPrevious?: boolean;
  readonly baselines?: Partial<Record<BaselineName, (context: WorkloadContext) => Trial>>;
}

/** A point that is set up once, and then run many times on one heap. */
export interface TrialPoint extends PointSettings {
  prepare(heap: Heap, context: WorkloadContext): Trial;
}

/** A user's scenario, which expects a new heap for each run, and may be async. */
export interface ScenarioPoint extends PointSettings {
  readonly options: HeapOptions;
  scenario(heap: Heap): unknown;
}

/**
 * A whole program that gets a new heap for each run. The heap sizes itself up to `maxBytes` and collects only when it
 * decides to. A strategy whose becomes are far too slow for the program is skipped.
 */
export interface FreshHeapPoint extends PointSettings {
  /** Untimed: builds the program's data, and returns the part to time, which runs once. */
  build(heap: Heap, context: WorkloadContext): Pick<Trial, 'run' | 'digest'>;
}

/** A program that runs on one heap for so long that it is timed in slices. */
export interface LongProgram {
  readonly survivors: Survivors | undefined;
  /** Calls of `get` and `set` since the last `restart`. */
  readonly accesses: number;
  /** Untimed: goes back to the beginning of the program, on the heap as it now is. */
  restart(): void;
  /** Returns a checksum of the work so far. */
  runSlice(): number;
}

/**
 * A `LongProgram`, whose figure is the sum of its slices. Its heap sizes itself, and collects only when it decides to. A
 * strategy whose becomes are far too slow for the program is skipped.
 */
export interface LongPoint extends PointSettings {
  readonly slices: number;
  readonly initialBytes: number;
  start(heap: Heap, context: WorkloadContext): LongProgram;
}

export type Point = TrialPoint | ScenarioPoint | FreshHeapPoint | LongPoint;

export const GROUPS = ['real', 'without-become', 'with-become', 'curve', 'target', 'custom'] as const;
export type Group = (typeof GROUPS)[number];

export interface Scale {
  readonly full: boolean;
  readonly generational?: boolean;
  /** The user's own rate of become. */
  readonly rate?: number | undefined;
  /** The real heap, for the workloads that use one. */
  readonly graph: Graph | undefined;
}

/** A named workload of the suite: one point, or several. */
export interface Experiment {
  readonly name: string;
  readonly description: string;
  readonly group: Group;
  /** What `Point.x` measures, for a curve. */
  readonly axis?: string;
  /** Whether time only rises along the axis, so that a strategy that is already too slow can skip the later points. */
  readonly rising?: boolean;
  /** Whether it needs `Scale.graph`. */
  readonly usesDump?: boolean;
  /** Whether its points are the `LongPoint`s that decide the answer. They get workers of their own, and are never hurried. */
  readonly decides?: boolean;
  /** Whether a default run leaves it out. */
  readonly onlyInFull?: boolean;
  points(scale: Scale): Point[];
}

export const MIB = 2 ** 20;

/** Folds a number into a checksum that depends on order. */
export const mix = (checksum: number, number: number): number => (Math.imul(checksum, 31) + number) | 0;

export function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`wrong result: ${what}`);
}

/** An experiment that is one whole program. */
export function program({
  name,
  group,
  description,
  ...point
}: Pick<Experiment, 'name' | 'group' | 'description'> & Omit<TrialPoint, 'label'>): Experiment {
  return { name, group, description, points: () => [{ ...point, label: name }] };
}

/** Whether the garbage made since a collection, which left `collectedBytes` in use, could distort the next timed run. */
export function hasMuchGarbage(heap: Heap, collectedBytes: number): boolean {
  const { usedBytes, committedBytes } = heap.stats();
  return usedBytes - collectedBytes > Math.min(collectedBytes / 8, (committedBytes - collectedBytes) / 4);
}

/** The numbers below `count`, in random order. */
export function shuffled(count: number, { random }: WorkloadContext): Int32Array {
  const numbers = new Int32Array(count);
  for (let index = 0; index < count; index++) {
    const other = random(index + 1);
    numbers[index] = numbers[other];
    numbers[other] = index;
  }
  return numbers;
}

/** One step of a xorshift generator: cheap enough to call inside a timed loop. The state must not be 0. */
export const nextRandom = (state: number): number => {
  const first = state ^ (state << 13);
  const second = first ^ (first >>> 17);
  return second ^ (second << 5);
};
