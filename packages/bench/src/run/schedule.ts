import type { Graph } from '../dump/graph.js';
import type { RunControl } from '../progress.js';
import type { WorkloadResult } from '../results.js';
import type { Experiment, Point } from '../workload.js';
import type { Job } from './protocol.js';
import { runJob } from './run-job.js';
import { agreedChecksum, type Outcomes, summarize } from './summarize.js';

export interface Plan extends Pick<Job, 'modules' | 'seed' | 'checked' | 'full'> {
  readonly experiments: readonly Experiment[];
  readonly strategies: readonly string[];
  readonly baselines: boolean;
  readonly processes: number;
  readonly graph: Graph | undefined;
}

interface Entry {
  readonly experiment: Experiment;
  readonly points: readonly Point[];
  readonly outcomes: readonly Outcomes[];
}

/** Measures every figure once a round. Subjects take turns, in an order that rotates, so drift favours none of them. */
export async function runPlan(plan: Plan, { signal, onProgress }: RunControl): Promise<WorkloadResult[]> {
  const { modules, seed, checked, full, graph } = plan;
  const entries = plan.experiments.map((experiment): Entry => {
    const points = experiment.points(plan);
    const subjectsOf = (point: Point): string[] => [
      ...plan.strategies,
      ...Object.keys((plan.baselines && point.baselines) || {}),
    ];
    return {
      experiment,
      points,
      outcomes: points.map((point) => new Map(subjectsOf(point).map((subject) => [subject, []]))),
    };
  });
  const total = plan.processes * entries.flatMap(({ outcomes }) => outcomes).reduce((sum, { size }) => sum + size, 0);
  let done = 0;

  for (let round = 0; round < plan.processes; round++) {
    for (const batch of batchesOf(entries, full)) {
      const subjects = [...new Set(batch.flatMap(({ outcomes }) => outcomes.flatMap((each) => [...each.keys()])))];
      const turn = round % subjects.length;
      for (const subject of [...subjects.slice(turn), ...subjects.slice(0, turn)]) {
        const workloads = batch
          .map(({ experiment, outcomes }) => ({
            name: experiment.name,
            points: [...outcomes.keys()].filter((point) => outcomes[point].has(subject)),
          }))
          .filter(({ points }) => points.length > 0);
        const usesGraph = batch[0].experiment.group === 'heap';
        await runJob(
          { subject, workloads, modules, seed, checked, full },
          usesGraph ? graph : undefined,
          signal,
          (reply) => {
            if (reply.type === 'outcome') {
              const entry = batch.find(({ experiment }) => experiment.name === reply.workload);
              entry?.outcomes[reply.point].get(subject)?.push(reply.outcome);
              done++;
            }
            if (!('workload' in reply)) return;
            const detail = `round ${round + 1} of ${plan.processes}: ${reply.workload}, ${subject}`;
            onProgress?.({ task: 'Measuring', detail, fraction: done / total });
          },
        );
      }
      for (const { experiment, outcomes } of batch) for (const each of outcomes) agreedChecksum(experiment.name, each);
    }
  }
  return entries.map(({ experiment: { name, description, group, axis }, points, outcomes }) => ({
    name,
    description,
    group,
    axis,
    points: points.map((point, index) => summarize(point, outcomes[index])),
  }));
}

/** The workloads that share a process: each group in a quick run, since starting Node is dear; none in a full one. */
function batchesOf(entries: readonly Entry[], full: boolean): Entry[][] {
  const batches = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = full ? entry.experiment.name : entry.experiment.group;
    batches.set(key, [...(batches.get(key) ?? []), entry]);
  }
  return [...batches.values()];
}
