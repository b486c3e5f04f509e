// Measuring in turns. A machine's speed drifts by far more than strategies differ, so the workers stay alive side by
// side and run a slice each, in shuffled order. Only slices of one round are compared. plan.ts defines the terms.

import type { RunControl } from '@swapheap/common';
import { quantile, sum } from 'simple-statistics';
import type { WorkloadResult } from '../results/format.js';
import { withoutDrift } from '../results/statistics.js';
import { contextFor, shuffled, type WorkloadContext } from '../workloads/workload.js';
import { batchesOf, groupBy, type Measurement, type Plan, type Stage } from './plan.js';
import { type FirstRun, IS_SMOKE_TEST } from './protocol.js';
import { agreedChecksum, summarize } from './summarize.js';
import { WorkerSet } from './worker-set.js';

const MOST_ROUNDS = 50;
const LEAST_SETS = 3;

const measurementsIn = (stages: readonly Stage[]): Measurement[] => stages.flatMap(({ measurements }) => measurements);

/** The measurements that are shuffled together: those of one point, or of points that ask to be joined. */
function shuffleGroupsOf(measurements: readonly Measurement[]): Measurement[][] {
  const groups: Measurement[][] = [];
  for (const atPoint of groupBy(measurements, ({ point }) => point)) {
    const previous = atPoint[0].point.joinsPrevious ? (groups.pop() ?? []) : [];
    groups.push([...previous, ...atPoint]);
  }
  return groups;
}

/**
 * The time of each of a group's measurements, from their slices by round. A long program's slices all count, collections
 * and all. On a shared heap every slice does the same work from the same state, and a disturbance can only add to it, so
 * the lower quartile is the steadier figure. A short program's runs differ by their own collections, and get the median.
 */
function timesOf(group: readonly Measurement[], rounds: readonly number[][]): number[] {
  const [{ point }] = group;
  if ('slices' in point) return group.map((_, place) => sum(rounds.map((times) => times[place])));
  return withoutDrift(rounds).map((times) => quantile(times, point.sharedHeap === undefined ? 0.5 : 0.25));
}

/** Returns the typical time of each measurement. */
async function takeTurns(
  stage: Stage,
  workers: WorkerSet,
  context: WorkloadContext,
): Promise<Map<Measurement, number>> {
  const groups = shuffleGroupsOf(stage.measurements);
  /** By group, round and measurement. */
  const times = groups.map((): number[][] => []);
  const end = performance.now() + stage.budgetMs;
  const isDue = (round: number): boolean =>
    IS_SMOKE_TEST ? round === 1 : round <= stage.leastRounds || (round <= MOST_ROUNDS && performance.now() < end);
  for (let round = 1; isDue(round); round++) {
    for (const [index, group] of groups.entries()) {
      while (times[index].length < round * (group[0].point.weight ?? 1)) {
        const slices: number[] = [];
        for (const place of shuffled(group.length, context))
          slices[place] = await workers.of(group[place]).ask('turn', group[place].id);
        times[index].push(slices);
      }
    }
  }
  return new Map(groups.flatMap((group, index) => timesOf(group, times[index]).map((ms, place) => [group[place], ms])));
}

async function runStage(stage: Stage, samples: number, workers: WorkerSet, context: WorkloadContext): Promise<void> {
  const firstRuns = new Map<Measurement, FirstRun>();
  await workers.inParallel(stage.measurements, async (measurement, worker) => {
    const opened = await worker.ask('open', measurement.id, measurement.samples.length === 0);
    if (typeof opened === 'string') measurement.skipped = opened;
    else firstRuns.set(measurement, opened);
  });
  const measurements = stage.measurements.filter((each) => firstRuns.has(each));
  const times: Map<Measurement, number>[] = [];
  await workers.onOneCore(async () => {
    while (times.length < samples) times.push(await takeTurns({ ...stage, measurements }, workers, context));
  });
  for (const each of measurements) {
    const common = { ...(firstRuns.get(each) as FirstRun), ...(await workers.of(each).ask('close', each.id)) };
    for (const [index, typical] of times.entries())
      each.samples.push({
        ...common,
        pausesMs: index === 0 ? common.pausesMs : [],
        timeMs: typical.get(each) as number,
      });
  }
  for (const atPoint of groupBy(stage.measurements, ({ point }) => point)) agreedChecksum(atPoint);
}

/** Adds the counts of accesses to the first sample of each strategy. */
function countAccesses(stages: readonly Stage[], workers: WorkerSet, { strategies }: Plan): Promise<void> {
  return workers.inParallel(measurementsIn(stages), async ({ id, options, isControl, samples }, worker) => {
    if (isControl || !strategies.includes(options.subject)) return;
    samples[0] = { ...samples[0], work: { ...(await worker.ask('count', id)), ...samples[0].work } };
  });
}

/** Measures every figure in several sets of fresh workers. It settles only when all of them are gone. */
export async function runPlan(
  plan: Plan,
  { signal, onProgress }: RunControl,
): Promise<{ workloads: WorkloadResult[]; sets: number }> {
  const batches = batchesOf(plan);
  const context = contextFor(plan.seed);
  const weightOf = ({ budgetMs, leastRounds }: Stage): number => budgetMs + 20 * leastRounds + 400;
  const total = sum(batches.map(({ sets, stages }) => sets * sum(stages.map(weightOf))));
  const results = (): WorkloadResult[] => summarize(plan, measurementsIn(batches.flatMap(({ stages }) => stages)));
  let [done, set] = [0, 0];

  for (; set < plan.processes && (set < LEAST_SETS || !plan.isEnough(results())); set++) {
    for (const batch of batches.filter(({ sets }) => set < sets)) {
      signal?.throwIfAborted();
      const workers = new WorkerSet(measurementsIn(batch.stages), set);
      const kill = (): Promise<void> => workers.kill();
      signal?.addEventListener('abort', kill);
      try {
        await workers.start(batch.needsGraph ? plan.graph : undefined);
        for (const stage of batch.stages) {
          const detail = `set ${set + 1} of ${batch.sets}: ${stage.measurements[0].id.workload}`;
          onProgress?.({ task: 'Measuring', detail, fraction: done / total });
          await runStage(stage, batch.samplesPerSet, workers, context);
          done += weightOf(stage);
        }
        if (set === 0 && batch.countsAccesses) await countAccesses(batch.stages, workers, plan);
      } finally {
        signal?.removeEventListener('abort', kill);
        await kill();
        signal?.throwIfAborted();
      }
    }
  }
  return { workloads: results(), sets: set };
}
