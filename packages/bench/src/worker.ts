// The entry point of a measuring process.
import { loadCatalog } from './catalog.js';
import { measureBaseline, measureStrategy } from './run/measure.js';
import { type Job, type Outcome, type Reply, receiveGraph } from './run/protocol.js';
import type { BaselineName, Point } from './workload.js';

/** On a rising curve, a strategy may stop once it takes this many times its best. */
const TOO_SLOW = { quick: 2.5, full: 10 } as const;

function reply(message: Reply): Promise<void> {
  return new Promise((resolve) => {
    process.send?.(message, (error: Error | null) => (error === null ? resolve() : process.exit(1)));
  });
}

async function work(job: Job): Promise<void> {
  const graph = job.graphLengths && (await receiveGraph(process.stdin, job.graphLengths));
  const { experiments, strategies } = await loadCatalog(job.modules);
  const strategy = strategies.get(job.subject);
  const measure = (point: Point): Outcome => {
    globalThis.gc?.();
    if (strategy !== undefined) return measureStrategy(point, strategy(), job);
    const baseline = point.baselines?.[job.subject as BaselineName];
    if (baseline === undefined) throw new Error(`there is no ${job.subject} baseline for ${point.label}`);
    return measureBaseline(baseline, job);
  };

  for (const { name, points } of job.workloads) {
    await reply({ type: 'start', workload: name });
    const experiment = experiments.find((each) => each.name === name);
    if (experiment === undefined) throw new Error('the module no longer exports this workload');
    const all = experiment.points({ full: job.full, graph });
    const times: number[] = [];
    for (const point of points) {
      const isHopeless = (times.at(-1) ?? 0) > Math.min(...times) * TOO_SLOW[job.full ? 'full' : 'quick'];
      const spared = job.maySpare && experiment.rising && isHopeless;
      const outcome = spared ? 'too-slow' : measure(all[point]);
      if (typeof outcome !== 'string') times.push(outcome.timeMs);
      await reply({ type: 'outcome', workload: name, point, outcome });
    }
  }
}

process.once('message', async (job: Job) => {
  try {
    await work(job);
    await reply({ type: 'done' });
  } catch (error) {
    await reply({ type: 'failure', reason: error instanceof Error ? error.message : String(error) });
  }
  process.exit();
});
