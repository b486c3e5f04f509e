import type { Graph } from '../dump/graph.js';
import type { RunControl } from '../progress.js';
import type { WorkloadResult } from '../results.js';
import type { Experiment, Point } from '../workload.js';
import type { Job, Reply } from './protocol.js';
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
  /** For each point. */
  readonly outcomes: readonly Outcomes[];
}

function entryFor(experiment: Experiment, plan: Plan): Entry {
  const points = experiment.points(plan);
  const subjectsAt = ({ baselines = {}, strategies = plan.strategies }: Point): string[] => [
    ...plan.strategies.filter((name) => strategies.includes(name)),
    ...(plan.baselines ? Object.keys(baselines) : []),
  ];
  return {
    experiment,
    points,
    outcomes: points.map((point) => new Map(subjectsAt(point).map((subject) => [subject, []]))),
  };
}

/** The workloads that share a process: each group in a quick run, since starting Node is dear; none in a full one. */
function batchesOf(entries: readonly Entry[], full: boolean): Entry[][] {
  const batches = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = full || entry.experiment.group === 'target' ? entry.experiment.name : entry.experiment.group;
    batches.set(key, [...(batches.get(key) ?? []), entry]);
  }
  return [...batches.values()];
}

/** The points that a subject has still to measure: what it could not do in the first round, it is not asked again. */
function workFor(subject: string, batch: readonly Entry[]): Job['workloads'] {
  const isDue = (outcomes: Outcomes): boolean =>
    outcomes.has(subject) && typeof outcomes.get(subject)?.[0] !== 'string';
  return batch
    .map(({ experiment, outcomes }) => ({
      name: experiment.name,
      points: [...outcomes.keys()].filter((point) => isDue(outcomes[point])),
    }))
    .filter(({ points }) => points.length > 0);
}

/** Measures every figure once a round. Subjects take turns, in an order that rotates, so drift favours none of them. */
export async function runPlan(plan: Plan, { signal, onProgress }: RunControl): Promise<WorkloadResult[]> {
  const { modules, seed, checked, full, processes } = plan;
  const entries = plan.experiments.map((experiment) => entryFor(experiment, plan));
  const figures = entries.flatMap(({ outcomes }) => outcomes.flatMap((each) => [...each.values()]));
  const fraction = (): number =>
    figures.reduce((sum, outcomes) => sum + (typeof outcomes[0] === 'string' ? processes : outcomes.length), 0) /
    (processes * figures.length);

  for (let round = 0; round < processes; round++) {
    for (const batch of batchesOf(entries, full)) {
      const subjects = [...new Set(batch.flatMap(({ outcomes }) => outcomes.flatMap((each) => [...each.keys()])))];
      const graph = batch[0].experiment.group === 'real' ? plan.graph : undefined;
      for (const turn of subjects.keys()) {
        const subject = subjects[(round + turn) % subjects.length];
        const onReply = (reply: Reply): void => {
          if (!('workload' in reply)) return;
          const entry = batch.find(({ experiment }) => experiment.name === reply.workload);
          if (reply.type === 'outcome') entry?.outcomes[reply.point].get(subject)?.push(reply.outcome);
          onProgress?.({
            task: 'Measuring',
            detail: `round ${round + 1} of ${processes}: ${reply.workload}, ${subject}`,
            fraction: fraction(),
          });
        };
        // A target is worth the longer warm-up and runs of a full run.
        const thorough = full || batch[0].experiment.group === 'target';
        const job = {
          subject,
          workloads: workFor(subject, batch),
          maySpare: round === 0,
          modules,
          seed,
          checked,
          full: thorough,
        };
        await runJob(job, graph, signal, onReply);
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
