// Measuring in turns. A machine's speed drifts by far more than strategies differ, so the contenders stay alive side by
// side and run a slice each, in shuffled order. Only slices of one round are compared.

import type { RunControl } from '@swapheap/common';
import { quantile } from 'simple-statistics';
import type { WorkloadResult } from '../results/format.js';
import { withoutDrift } from '../results/statistics.js';
import { contextFor, shuffled, type WorkloadContext } from '../workloads/workload.js';
import { Crew, type Seat } from './crew.js';
import { type Batch, batchesOf, entriesOf, hasTimeForAnother, type Plan, type Stage, TWIN } from './plan.js';
import { type FirstRun, IS_SMOKE_TEST } from './protocol.js';
import { agreedChecksum, summarize } from './summarize.js';

const MOST_ROUNDS = 50;

/** The seats that are shuffled together: those of one point, or of points that ask to be joined. */
function tablesOf({ entries }: Stage, seats: readonly Seat[]): Seat[][] {
  const tables: Seat[][] = [];
  for (const entry of entries) {
    const joined = entry.point.joinsPrevious ? (tables.pop() ?? []) : [];
    tables.push([...joined, ...seats.filter((seat) => seat.entry === entry)]);
  }
  return tables.filter((table) => table.length > 0);
}

async function turnEach(table: readonly Seat[], context: WorkloadContext): Promise<number[]> {
  const times: number[] = [];
  for (const place of shuffled(table.length, context)) {
    const { isolate, entry } = table[place];
    times[place] = await isolate.ask('turn', entry.id);
  }
  return times;
}

/**
 * On a shared heap every slice does the same work from the same state, and a disturbance can only add to it, so the lower
 * quartile is the steadier figure. A program's slices differ by their own collections, and get the median.
 */
function typicalOf(times: number[], { entry }: Seat): number {
  return quantile(times, entry.point.sharedHeap === undefined ? 0.5 : 0.25);
}

async function takeTurns(stage: Stage, seats: readonly Seat[], context: WorkloadContext): Promise<Map<Seat, number>> {
  const tables = tablesOf(stage, seats);
  /** By table, round and seat. */
  const times = tables.map((): number[][] => []);
  const end = performance.now() + stage.budgetMs;
  const isDue = (round: number): boolean =>
    IS_SMOKE_TEST ? round === 1 : round <= stage.leastRounds || (round <= MOST_ROUNDS && performance.now() < end);
  for (let round = 1; isDue(round); round++) {
    for (const [index, table] of tables.entries()) {
      const { weight = 1 } = table[0].entry.point;
      while (times[index].length < round * weight) times[index].push(await turnEach(table, context));
    }
  }
  return new Map(
    tables.flatMap((table, index) =>
      withoutDrift(times[index]).map((each, place) => [table[place], typicalOf(each, table[place])]),
    ),
  );
}

async function runStage(stage: Stage, samples: number, crew: Crew, context: WorkloadContext): Promise<void> {
  const firstRuns = new Map<Seat, FirstRun>();
  const seats = crew.seatsAt(stage.entries);
  await crew.untimed(seats, async (seat) => {
    const outcomes = seat.entry.outcomes.get(seat.lane) ?? [];
    const opened = await seat.isolate.ask('open', seat.entry.id, outcomes.length === 0);
    if (typeof opened === 'string') outcomes.push(opened);
    else firstRuns.set(seat, opened);
  });
  const open = seats.filter((seat) => firstRuns.has(seat));
  const times: Map<Seat, number>[] = [];
  await crew.timed(async () => {
    while (times.length < samples) times.push(await takeTurns(stage, open, context));
  });
  for (const seat of open) {
    const common = { ...(firstRuns.get(seat) as FirstRun), ...(await seat.isolate.ask('close', seat.entry.id)) };
    for (const [index, each] of times.entries()) {
      const pausesMs = index === 0 ? common.pausesMs : [];
      seat.entry.outcomes.get(seat.lane)?.push({ ...common, pausesMs, timeMs: each.get(seat) as number });
    }
  }
  for (const { id, outcomes } of stage.entries) agreedChecksum(id.workload, outcomes);
}

async function countAccesses({ stages }: Batch, crew: Crew, { strategies }: Plan): Promise<void> {
  await crew.untimed(crew.seatsAt(stages.flatMap(({ entries }) => entries)), async ({ entry, lane, isolate }) => {
    const outcomes = entry.outcomes.get(lane) ?? [];
    const [first] = outcomes;
    if (lane === TWIN || !strategies.includes(lane) || typeof first === 'string') return;
    outcomes[0] = { ...first, work: { ...first.work, ...(await isolate.ask('count', entry.id)) } };
  });
}

/** Measures every figure in several sets of fresh isolates. It settles only when all of them are gone. */
export async function runPlan(
  plan: Plan,
  { signal, onProgress }: RunControl,
): Promise<{ workloads: WorkloadResult[]; sets: number }> {
  const entries = new Map(plan.experiments.map((experiment) => [experiment, entriesOf(experiment, plan)]));
  const batches = batchesOf(entries, plan);
  const context = contextFor(plan.seed);
  const weightOf = ({ budgetMs }: Stage): number => budgetMs + 400;
  const total = batches.reduce((sum, { sets, stages }) => sum + sets * stages.map(weightOf).reduce((a, b) => a + b), 0);
  let done = 0;
  const ends: number[] = [];

  for (let set = 0; set < plan.processes && hasTimeForAnother(ends, plan.deadline); set++) {
    for (const batch of batches.filter(({ sets }) => set < sets)) {
      signal?.throwIfAborted();
      const crew = new Crew(batch, plan, set);
      const dismiss = (): Promise<void> => crew.dismiss();
      signal?.addEventListener('abort', dismiss);
      try {
        await crew.start();
        for (const stage of batch.stages) {
          const detail = `set ${set + 1} of ${batch.sets}: ${stage.entries[0].id.workload}`;
          onProgress?.({ task: 'Measuring', detail, fraction: done / total });
          await runStage(stage, batch.samplesASet, crew, context);
          done += weightOf(stage);
        }
        if (set === 0 && batch.countsAccesses) await countAccesses(batch, crew, plan);
      } finally {
        signal?.removeEventListener('abort', dismiss);
        await dismiss();
        signal?.throwIfAborted();
      }
    }
    ends.push(performance.now());
  }
  const workloads = Array.from(entries, ([{ name, description, group, axis }, list]) => ({
    name,
    description,
    group,
    axis,
    points: list.map(({ point, outcomes }) => summarize(point, outcomes)),
  }));
  return { workloads, sets: ends.length };
}
