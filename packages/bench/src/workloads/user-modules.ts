import { basename } from 'node:path';
import { importUserModule, strategiesIn } from '@swapheap/common';
import type { Collector, Heap, HeapOptions } from '@swapheap/heap';
import { BenchError } from '../errors.js';
import { type Experiment, MIB, program, type Workload } from './workload.js';

const DEFAULT_BUDGET_BYTES = 64 * MIB;
/** A heap's own default, which is what a scenario gets. */
const DEFAULT_MAX_BYTES = 1024 * MIB;

export interface UserModule {
  readonly experiments: readonly Experiment[];
  readonly strategies: readonly (readonly [string, () => Collector])[];
}

function experimentOf(workload: Workload): Experiment {
  return program({
    name: workload.name,
    group: 'custom',
    description: workload.description ?? '',
    maxBytes: workload.maxBytes ?? DEFAULT_BUDGET_BYTES,
    prepare(heap, context): { run(): number } {
      const run = workload.prepare(heap, context);
      if (typeof run !== 'function') throw new Error('prepare must return the function to time');
      return {
        run(): number {
          const checksum = run();
          if (!Number.isFinite(checksum)) throw new Error('the timed function must return a number, as its checksum');
          return checksum;
        },
      };
    },
  });
}

type ScenarioFunction = (heap: Heap, context: { note(text: string): void }) => unknown;

function scenarioExperiment(name: string, run: ScenarioFunction, options: HeapOptions = {}): Experiment {
  const scenario = (heap: Heap): unknown => run(heap, { note: () => undefined });
  const point = { label: name, maxBytes: options?.maxBytes ?? DEFAULT_MAX_BYTES, options, scenario };
  return { name, group: 'custom', description: 'A scenario, on a new heap each time', points: () => [point] };
}

/** The main process checks a module's exports. A worker does not, since the schema library would dominate its start-up. */
export async function loadUserModule(file: string, isKnownGood: boolean): Promise<UserModule> {
  const exported = await importUserModule(file).catch((error: Error) => {
    throw Object.assign(new BenchError('BAD_FILE', error.message), { cause: error.cause });
  });
  if (typeof exported.default === 'function' && exported.workloads === undefined && exported.strategies === undefined) {
    const experiment = scenarioExperiment(
      basename(file),
      exported.default as ScenarioFunction,
      exported.options as HeapOptions | undefined,
    );
    return { experiments: [experiment], strategies: [] };
  }
  if (!isKnownGood) (await import('./check-exports.js')).checkExports(file, exported);
  return {
    experiments: ((exported.workloads ?? []) as Workload[]).map(experimentOf),
    strategies: strategiesIn(file, exported).map(({ name, create }) => [name, create]),
  };
}
