import { basename } from 'node:path';
import { importUserModule } from '@swapheap/common';
import type { Collector, Heap, HeapOptions } from '@swapheap/heap';
import * as z from 'zod';
import { BenchError } from '../errors.js';
import { type Experiment, MIB, program, type Workload } from './workload.js';

const DEFAULT_BUDGET_BYTES = 64 * MIB;
/** A heap's own default, which is what a scenario gets. */
const DEFAULT_MAX_BYTES = 1024 * MIB;

const callable = z.custom<unknown>((value) => typeof value === 'function', 'must be a function');
const exportsSchema = z
  .object({
    workloads: z
      .array(
        z.object({
          name: z.string().min(1),
          description: z.string().optional(),
          maxBytes: z.int().positive().optional(),
          prepare: callable,
        }),
      )
      .optional(),
    strategies: z.record(z.string(), callable).optional(),
  })
  .refine(
    ({ workloads, strategies }) => workloads !== undefined || strategies !== undefined,
    'it must export `workloads`, `strategies` or both, or else a scenario as its default',
  );

export interface UserModule {
  readonly experiments: readonly Experiment[];
  readonly strategies: readonly (readonly [string, () => Collector])[];
}

function experimentOf(workload: Workload): Experiment {
  return program(workload.name, 'custom', workload.description ?? '', {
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

export async function loadUserModule(file: string): Promise<UserModule> {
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
  const parsed = exportsSchema.safeParse(exported);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new BenchError('BAD_FILE', `${file}: ${[path.join('.'), message].filter(Boolean).join(': ')}`);
  }
  return {
    experiments: ((exported.workloads ?? []) as Workload[]).map(experimentOf),
    strategies: Object.entries((exported.strategies ?? {}) as Record<string, () => Collector>),
  };
}
