import { arch, availableParallelism, cpus, platform } from 'node:os';
import { basename } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import type { RunControl } from '@swapheap/common';
import { checkHost, checkKnown, count, reading } from '@swapheap/common';
import type { Dump } from '@swapheap/dump';
import { bytesFor, readDump } from '@swapheap/dump';
import * as z from 'zod';
import { answerOf, noiseOf } from './answer/answer.js';
import { isClear } from './answer/choice.js';
import { memoryTargetsOf, speedTargetsOf } from './answer/targets.js';
import { verdictOf } from './answer/verdict.js';
import { BenchError, withBenchErrors } from './errors.js';
import { measuredFiguresOf } from './results/figures.js';
import { RESULTS_VERSION, type Results, type WorkloadResult } from './results/format.js';
import { PROGRAMS } from './results/programs.js';
import { intervalFor } from './results/statistics.js';
import { IS_SMOKE_TEST } from './run/protocol.js';
import { runPlan } from './run/schedule.js';
import { snapshotOfNode } from './run/snapshot-of-node.js';
import { type Catalog, loadCatalog } from './workloads/catalog.js';
import { generationalHeap, generationalRate } from './workloads/micro/real-generations.js';
import { OPERANDS } from './workloads/micro/real-graph.js';
import { realHeap, realHeapRate } from './workloads/micro/real-heap.js';
import { type Experiment, GROUPS } from './workloads/workload.js';

/**
 * The settings of {@link runBenchmarks}. With none, it makes the same run as `swapheap bench`.
 *
 * @category Running benchmarks
 */
export interface BenchOptions extends RunControl {
  /**
   * The path of a heap dump or an image, to use as the real heap. Unless `workloads`, `full` or `targets` asks for others,
   * the run then has only the workloads on that heap, GCBench, and those of `modules`. Default: a snapshot of a new Node
   * process.
   */
  readonly heap?: string | undefined;
  /**
   * The workloads to run, by name or by group, as {@link listBenchmarks} gives them. Naming `heap` also runs
   * `heap-programs`, so that the results have an answer. Default: the workloads on the real heap, the whole programs, and a
   * few curves.
   */
  readonly workloads?: readonly string[] | undefined;
  /** The names of the strategies to compare. Default: all, including those of `modules`. */
  readonly strategies?: readonly string[] | undefined;
  /**
   * The paths of modules to load. Each exports `workloads` (an array of {@link Workload}), `strategies` or both, or else a
   * scenario as its default export. The `options` that a scenario exports apply to its heap, and outrank `checked`.
   * Default: none.
   */
  readonly modules?: readonly string[] | undefined;
  /** Whether to time the same programs on plain JavaScript objects too. Default: true. */
  readonly baselines?: boolean | undefined;
  /** Whether to run every workload apart from the speed targets, with more points and longer runs. Default: false. */
  readonly full?: boolean | undefined;
  /** Whether to measure the speed targets, in place of the usual workloads. Default: false. */
  readonly targets?: boolean | undefined;
  /** Whether the heaps check for stale Values. Default: false. */
  readonly checked?: boolean | undefined;
  /** Whether to run the whole programs on heaps with generations, and so to choose for such a heap. Default: false. */
  readonly generational?: boolean | undefined;
  /** The seed of the workloads' random numbers. It is a whole number that fits in 32 bits with a sign. Default: 1. */
  readonly seed?: number | undefined;
  /**
   * How many sets of fresh processes measure each figure, from 2 to 99. Each set gives one sample. Default: 5, or 9 with
   * `full`. If none of `processes`, `workloads`, `full` and `targets` is given, most figures get only two samples, and
   * the run may stop after three sets if the answer is clear.
   */
  readonly processes?: number | undefined;
  /**
   * Your program's becomes per million accesses. Two programs are added that run at this rate, and they alone decide the
   * answer. The run must include the workload `heap-programs`. Default: five programs of different kinds decide.
   */
  readonly rate?: number | undefined;
}

const PROCESSES = IS_SMOKE_TEST ? { usual: 2, full: 2 } : { usual: 5, full: 9 };

const names = z.array(z.string(), 'must be a list of names').min(1, 'must have at least one name').optional();
const optionsSchema = z.strictObject({
  heap: z.string().optional(),
  workloads: names,
  strategies: names,
  modules: z.array(z.string()).default([]),
  baselines: z.boolean().default(true),
  full: z.boolean().default(false),
  targets: z.boolean().default(false),
  checked: z.boolean().default(false),
  generational: z.boolean().default(false),
  seed: z.int32('must be a whole number that fits in 32 bits').default(1),
  processes: z.int('must be a whole number from 2 to 99').min(2).max(99).optional(),
  rate: z.number('must be a number, 0 or more').nonnegative().optional(),
});
type HeapFacts = NonNullable<Results['heap']>;
type Settings = z.infer<typeof optionsSchema>;

function choose({ experiments }: Catalog, { workloads, heap, full, targets, generational }: Settings): Experiment[] {
  if (targets && workloads === undefined) return experiments.filter(({ group }) => group === 'target');
  if (workloads === undefined) {
    const isUsual = ({ name, group, onlyInFull }: Experiment): boolean => {
      if (group === 'real') return name !== (generational ? realHeapRate : generationalRate).name;
      return heap === undefined ? !onlyInFull : group === 'custom' || name === 'gcbench';
    };
    return experiments.filter((experiment) => experiment.group !== 'target' && (full || isUsual(experiment)));
  }
  checkKnown('workload', workloads, [
    ...experiments.map(({ name }) => name),
    ...GROUPS.filter((group) => experiments.some((each) => each.group === group)),
  ]);
  // Whoever asks for the real heap gets an answer. With generations, the cost model needs two workloads.
  const implied = workloads.includes(realHeap.name) ? [PROGRAMS, ...(generational ? [generationalHeap.name] : [])] : [];
  const wanted = [...workloads, ...implied];
  const chosen = experiments.filter(({ name, group }) => wanted.includes(name) || wanted.includes(group));
  if (heap !== undefined && !chosen.some(({ usesDump }) => usesDump)) {
    throw new BenchError('USAGE', 'none of these workloads uses the heap dump; add heap, heap-programs or heap-rate');
  }
  return chosen;
}

async function realHeapFor(path: string | undefined, control: RunControl): Promise<{ dump: Dump; heap: HeapFacts }> {
  const dump = path === undefined ? await snapshotOfNode(control) : await readDump(path, control);
  const name = path === undefined ? 'a snapshot of a Node process' : basename(path);
  await reading(path ?? name, async () => bytesFor(dump.graph, 1));
  const { format, classes, graph, warnings } = dump;
  return {
    dump,
    heap: { name, format, objects: classes.length, references: graph.edges.length, warnings: [...warnings] },
  };
}

function withLiveCount(heap: HeapFacts, workloads: readonly WorkloadResult[]): HeapFacts {
  const [live] = measuredFiguresOf(workloads).flatMap(({ result }) => result.memory.survivors?.objects ?? []);
  const warning = `Only ${count(live)} objects are live, so the figures are mostly of filler, and mean little.`;
  return { ...heap, live, warnings: live < OPERANDS ? [...heap.warnings, warning] : heap.warnings };
}

/**
 * Runs the benchmarks, and resolves to their {@link Results}. Each strategy runs in child processes of its own, so none
 * of the caller's heaps is collected. If `options.signal` aborts, the call ends those processes and rejects with the
 * signal's reason. Otherwise it fails with a {@link BenchError}:
 *
 * - `USAGE` if an option is unknown or out of range, if no workload or strategy has a given name, if no chosen
 *   workload uses the given `heap` or `rate`, or if the runtime is Bun.
 * - `BAD_FILE` if the heap dump or a module cannot be loaded, or if a module uses a name that is taken.
 * - `RUN_FAILED` if a workload throws, a process dies, or two strategies reach different checksums.
 *
 * @category Running benchmarks
 */
export function runBenchmarks(options: BenchOptions = {}): Promise<Results> {
  return withBenchErrors(() => runSuite(options));
}

async function runSuite({ signal, onProgress, ...options }: BenchOptions): Promise<Results> {
  const parsed = optionsSchema.safeParse(options);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new BenchError('USAGE', [...path, message].join(': '));
  }
  checkHost('running benchmarks', ['Bun']);
  const control = { signal, onProgress };
  const { seed, checked, generational, full, modules, baselines, rate } = parsed.data;
  const { processes = PROCESSES[full ? 'full' : 'usual'] } = parsed.data;
  const catalog = await loadCatalog(modules);
  const strategies = [...new Set(parsed.data.strategies ?? catalog.strategies.keys())];
  checkKnown('strategy', strategies, [...catalog.strategies.keys()]);
  const experiments = choose(catalog, parsed.data);
  if (rate !== undefined && !experiments.some(({ decides }) => decides)) {
    throw new BenchError('USAGE', `a rate needs programs to run at it; add the workload ${PROGRAMS}`);
  }
  const real = experiments.some(({ usesDump }) => usesDump) ? await realHeapFor(parsed.data.heap, control) : undefined;
  const settings = { seed, checked, generational, full, processes };
  const hurried =
    !full && !parsed.data.targets && parsed.data.workloads === undefined && parsed.data.processes === undefined;
  // A user's own workloads get every set, since nothing here knows when their figures are good enough.
  const isEnough = (sofar: readonly WorkloadResult[]): boolean =>
    hurried && modules.length === 0 && isClear(sofar, strategies);
  const { workloads, sets } = await runPlan(
    { ...settings, isEnough, rate, hurried, experiments, strategies, baselines, modules, graph: real?.dump.graph },
    control,
  );
  const targets = parsed.data.targets
    ? [...speedTargetsOf(workloads), ...memoryTargetsOf(strategies, seed)]
    : undefined;
  const noise = noiseOf(workloads, strategies, generational);
  return {
    format: 'swapheap-bench',
    version: RESULTS_VERSION,
    date: new Date().toISOString(),
    environment: {
      node: process.version,
      v8: process.versions.v8,
      platform: `${platform()} ${arch()}`,
      cpu: cpus()[0]?.model.trim() ?? 'unknown',
      cores: availableParallelism(),
      heapLimitBytes: getHeapStatistics().heap_size_limit,
    },
    options: {
      ...settings,
      processes: sets,
      confidence: intervalFor(sets).confidence,
      method: 'turns',
      hurried,
      workloads: parsed.data.workloads,
    },
    strategies,
    heap: real && withLiveCount(real.heap, workloads),
    workloads,
    targets,
    answer: answerOf(workloads, strategies, noise ?? 0, rate),
    noise,
    verdict: verdictOf(workloads, strategies, targets),
  };
}
