// The entry point of a measuring process.
import { loadCatalog } from './catalog.js';
import { measureBaseline, measureStrategy } from './run/measure.js';
import { type Job, type Outcome, type Reply, receiveGraph, type Sample } from './run/protocol.js';
import { isHopeless } from './run/sparing.js';
import type { BaselineName, Point } from './workload.js';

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
    const earlier: [number, Sample][] = [];
    for (const point of points) {
      const { x = 0 } = all[point];
      const spared = job.maySpare && experiment.rising && isHopeless(x, earlier, job.full);
      const outcome = spared ? 'too-slow' : measure(all[point]);
      if (typeof outcome !== 'string') earlier.push([x, outcome]);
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
