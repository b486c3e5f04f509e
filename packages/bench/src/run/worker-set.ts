import { availableParallelism } from 'node:os';
import type { Graph } from '@swapheap/dump';
import { onOneCore } from './affinity.js';
import type { Measurement } from './plan.js';
import { WorkerProcess } from './worker-process.js';

const keyOf = ({ options, isControl }: Measurement): string => JSON.stringify([options, isControl]);

/** One set of fresh workers for the measurements of a batch. `index` counts the sets from 0. */
export class WorkerSet {
  private readonly workers = new Map<string, WorkerProcess>();

  constructor(
    measurements: readonly Measurement[],
    private readonly index: number,
  ) {
    for (const each of measurements) {
      if (!each.skipped && !this.workers.has(keyOf(each)))
        this.workers.set(keyOf(each), new WorkerProcess(each.options));
    }
  }

  of(measurement: Measurement): WorkerProcess {
    return this.workers.get(keyOf(measurement)) as WorkerProcess;
  }

  start(graph: Graph | undefined): Promise<void> {
    return this.forEachWorker((worker) => worker.start(graph));
  }

  /** For work that is not timed. Each worker goes through its own measurements in order, apart from skipped ones. */
  inParallel(
    all: readonly Measurement[],
    task: (each: Measurement, worker: WorkerProcess) => Promise<void>,
  ): Promise<void> {
    return this.forEachWorker(async (worker) => {
      for (const each of all) if (!each.skipped && this.of(each) === worker) await task(each, worker);
    });
  }

  /** For work that is timed. Successive sets take different cores. */
  onOneCore(task: () => Promise<void>): Promise<void> {
    const pids = Array.from(this.workers.values(), ({ pid }) => pid);
    return onOneCore(pids, process.pid + this.index, task);
  }

  async kill(): Promise<void> {
    await Promise.all(Array.from(this.workers.values(), (worker) => worker.kill()));
  }

  /** Runs as many tasks at once as there are cores. If several fail, the earliest worker's error is thrown. */
  private async forEachWorker(task: (worker: WorkerProcess) => Promise<void>): Promise<void> {
    const workers = [...this.workers.values()];
    const errors = new Map<number, unknown>();
    let next = 0;
    const work = async (): Promise<void> => {
      while (next < workers.length && errors.size === 0) {
        const index = next++;
        await task(workers[index]).catch((error: unknown) => errors.set(index, error));
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    if (errors.size > 0) throw errors.get(Math.min(...errors.keys()));
  }
}
