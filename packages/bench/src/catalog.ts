import type { Collector } from '@swapheap/heap';
import { STRATEGIES } from './strategies.js';
import type { Experiment } from './workload.js';
import { gcBench } from './workloads/gcbench.js';
import { realHeap } from './workloads/real-heap.js';

/** All that can be run. The runner and each worker build the same one. */
export interface Catalog {
  readonly experiments: readonly Experiment[];
  readonly strategies: ReadonlyMap<string, () => Collector>;
}

export async function loadCatalog(_modules: readonly string[]): Promise<Catalog> {
  return { experiments: [realHeap, gcBench], strategies: STRATEGIES };
}
