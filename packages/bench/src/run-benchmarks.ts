import { arch, availableParallelism, cpus, platform } from 'node:os';
import { basename } from 'node:path';
import { loadCatalog } from './catalog.js';
import { bytesFor } from './dump/load-graph.js';
import { snapshotOfNode } from './dump/own-snapshot.js';
import { readDump } from './dump/read-dump.js';
import { reading } from './errors.js';
import type { RunControl } from './progress.js';
import { RESULTS_VERSION, type Results } from './results.js';
import { runPlan } from './run/schedule.js';
import { intervalFor } from './statistics.js';

/** Settings for `runBenchmarks`. */
export interface BenchOptions extends RunControl {
  /** The path of a heap dump. */
  readonly heap?: string | undefined;
  /** Processes per figure. */
  readonly processes?: number | undefined;
}

/** Runs the suite, each strategy in processes of its own. */
export async function runBenchmarks(options: BenchOptions = {}): Promise<Results> {
  const { experiments, strategies } = await loadCatalog([]);
  const dump = options.heap === undefined ? await snapshotOfNode(options) : await readDump(options.heap, options);
  const name = options.heap === undefined ? 'a snapshot of a Node process' : basename(options.heap);
  await reading(name, async () => bytesFor(dump.graph, 1));
  const settings = { seed: 1, checked: false, full: false, processes: options.processes ?? 5 };
  const plan = {
    ...settings,
    experiments,
    strategies: [...strategies.keys()],
    baselines: true,
    modules: [],
    graph: dump.graph,
  };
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
    },
    options: { ...settings, confidence: intervalFor(settings.processes).confidence },
    strategies: plan.strategies,
    heap: {
      name,
      format: dump.format,
      objects: dump.classes.length,
      references: dump.graph.edges.length,
      warnings: [...dump.warnings],
    },
    workloads: await runPlan(plan, options),
  };
}
