import { strategies } from '@swapheap/gc';
import type { Collector } from '@swapheap/heap';
import { BenchError } from './errors.js';
import { BASELINES, type Experiment, GROUPS } from './workload.js';
import { binaryTrees } from './workloads/binary-trees.js';
import { CURVES } from './workloads/curves.js';
import { cyclicParse } from './workloads/cyclic-parse.js';
import { gcBench } from './workloads/gcbench.js';
import { grow } from './workloads/grow.js';
import { interpreter } from './workloads/interpreter.js';
import { lazyLoad } from './workloads/lazy-load.js';
import { migration } from './workloads/migration.js';
import { pointerChase } from './workloads/pointer-chase.js';
import { realHeap, realHeapRate } from './workloads/real-heap.js';
import { rollback } from './workloads/rollback.js';
import { splay } from './workloads/splay.js';
import { TARGET_EXPERIMENTS } from './workloads/targets.js';

/** All that can be run. The runner and each worker build the same one. */
export interface Catalog {
  readonly experiments: readonly Experiment[];
  readonly strategies: ReadonlyMap<string, () => Collector>;
}

const BUILT_IN: readonly Experiment[] = [
  ...[realHeap, realHeapRate],
  ...[gcBench, binaryTrees, splay, pointerChase, interpreter],
  ...[cyclicParse, lazyLoad, grow, migration, rollback],
  ...CURVES,
  ...TARGET_EXPERIMENTS,
];

export async function loadCatalog(files: readonly string[]): Promise<Catalog> {
  const modules = [];
  // Imported only when needed, since every isolate pays for what this package loads.
  for (const file of files) modules.push(await (await import('./user-modules.js')).loadUserModule(file));
  const experiments = [...BUILT_IN, ...modules.flatMap((module) => module.experiments)];
  const collectors = [...Object.entries(strategies), ...modules.flatMap((module) => module.strategies)];
  checkDistinct('workload', [...GROUPS, ...experiments.map(({ name }) => name)]);
  checkDistinct('strategy', [...BASELINES, ...collectors.map(([name]) => name)]);
  return { experiments, strategies: new Map(collectors) };
}

function checkDistinct(what: string, names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw new BenchError('BAD_FILE', `the ${what} name ${repeated} is taken; choose another`);
}

/** Refuses a name that is not among those known, with a suggestion. */
export async function checkKnown(what: string, names: readonly string[], known: readonly string[]): Promise<void> {
  const wrong = names.find((name) => !known.includes(name));
  if (wrong === undefined) return;
  const { suggest } = await import('@swapheap/trace');
  throw new BenchError('USAGE', `no ${what} is called ${wrong}. ${suggest(wrong, known)}`);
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
  const catalog = await loadCatalog(modules);
  const workloads = catalog.experiments.map(({ name, group, description }) => ({ name, group, description }));
  return { workloads, strategies: [...catalog.strategies.keys()] };
}
