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

/** What the suite can run. */
export interface Listing {
  /** Each can be chosen by its name or its group. */
  readonly workloads: readonly { readonly name: string; readonly group: string; readonly description: string }[];
  /** The built-in strategies, then those of the modules. */
  readonly strategies: readonly string[];
}

/** Lists the built-in workloads and strategies, and those of these modules. Never collects. */
export async function listBenchmarks(modules: readonly string[] = []): Promise<Listing> {
  const catalog = await withBenchErrors(() => loadCatalog(modules));
  const workloads = catalog.experiments.map(({ name, group, description }) => ({ name, group, description }));
  return { workloads, strategies: [...catalog.strategies.keys()] };
}
