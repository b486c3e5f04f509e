import { checkDistinct } from '@swapheap/common';
import { strategies } from '@swapheap/gc';
import type { Collector } from '@swapheap/heap';
import { withBenchErrors } from '../errors.js';
import { CURVES } from './micro/curves.js';
import { generationalHeap, generationalRate } from './micro/real-generations.js';
import { realHeap, realHeapRate } from './micro/real-heap.js';
import { binaryTrees } from './programs/binary-trees.js';
import { cyclicParse } from './programs/cyclic-parse.js';
import { decidingPrograms } from './programs/deciding.js';
import { gcBench } from './programs/gcbench.js';
import { grow } from './programs/grow.js';
import { interpreter } from './programs/interpreter.js';
import { lazyLoad } from './programs/lazy-load.js';
import { migration } from './programs/migration.js';
import { pointerChase } from './programs/pointer-chase.js';
import { rollback } from './programs/rollback.js';
import { splay } from './programs/splay.js';
import { TARGET_EXPERIMENTS } from './targets/all.js';
import { loadUserModule } from './user-modules.js';
import { BASELINES, type Experiment, GROUPS } from './workload.js';

/** All that can be run. The main process and each worker build the same catalog. */
export interface Catalog {
  readonly experiments: readonly Experiment[];
  readonly strategies: ReadonlyMap<string, () => Collector>;
}

const BUILT_IN: readonly Experiment[] = [
  ...[realHeap, realHeapRate, generationalHeap, generationalRate],
  ...[gcBench, binaryTrees, splay, pointerChase, interpreter],
  ...[cyclicParse, lazyLoad, grow, migration, rollback],
  ...CURVES,
  ...TARGET_EXPERIMENTS,
];

export async function loadCatalog(files: readonly string[], areKnownGood = false): Promise<Catalog> {
  const modules = [];
  for (const file of files) modules.push(await loadUserModule(file, areKnownGood));
  const experiments = [...BUILT_IN, ...modules.flatMap((module) => module.experiments), decidingPrograms];
  const collectors = [...Object.entries(strategies), ...modules.flatMap((module) => module.strategies)];
  checkDistinct('workload', [...GROUPS, ...experiments.map(({ name }) => name)]);
  checkDistinct('strategy', [...BASELINES, ...collectors.map(([name]) => name)]);
  return { experiments, strategies: new Map(collectors) };
}

/**
 * The workloads and strategies that can be run, as {@link listBenchmarks} returns them.
 *
 * @category Running benchmarks
 */
export interface Listing {
  /** The workloads. {@link BenchOptions.workloads} chooses them by `name` or by `group`. */
  readonly workloads: readonly { readonly name: string; readonly group: string; readonly description: string }[];
  /** The names of the built-in strategies, and then of those that the modules export. */
  readonly strategies: readonly string[];
}

/**
 * Resolves to the built-in workloads and strategies, and those that the modules at the paths `modules` export. It imports
 * those modules, but runs no workload and never collects. It fails with a {@link BenchError} of code `BAD_FILE` if a
 * module cannot be loaded, has the wrong exports, or uses a name that is taken.
 *
 * @category Running benchmarks
 */
export async function listBenchmarks(modules: readonly string[] = []): Promise<Listing> {
  const catalog = await withBenchErrors(() => loadCatalog(modules));
  const workloads = catalog.experiments.map(({ name, group, description }) => ({ name, group, description }));
  return { workloads, strategies: [...catalog.strategies.keys()] };
}
