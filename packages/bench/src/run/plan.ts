// Which measurements share workers, which share rounds, and how long each may take.
//
//   A measurement is one subject (a strategy or a baseline) at one point of a workload.
//   A worker is a process that makes one subject's measurements.
//   A stage is the measurements that take turns in the same rounds, so that their times can be compared.
//   A batch is the stages that the same workers go through. It is repeated with several sets of fresh workers.
import type { Graph } from '@swapheap/dump';
import type { WorkloadResult } from '../results/format.js';
import { CLEANING_UP } from '../workloads/strategies.js';
import type { Experiment, Group, LongPoint, Point } from '../workloads/workload.js';
import type { FirstRun, Observations, PointId, Skip, WorkerOptions } from './protocol.js';

export interface Plan extends Omit<WorkerOptions, 'subject'> {
  readonly experiments: readonly Experiment[];
  readonly strategies: readonly string[];
  readonly baselines: boolean;
  /** Sets of workers for each batch. */
  readonly processes: number;
  /** Whether the figures that the answer does not rest on get few sets and rounds, to keep the run short. */
  readonly hurried: boolean;
  readonly graph: Graph | undefined;
  /** Whether the run may stop with these results, and leave out its last sets of workers. */
  isEnough(workloads: readonly WorkloadResult[]): boolean;
}

export interface Measurement {
  readonly id: PointId;
  readonly point: Point;
  /** In a batch, measurements with equal options share a worker. The control has workers of its own. */
  readonly options: WorkerOptions;
  /** The control is a second copy of the first strategy, and should differ from it by noise alone. */
  readonly isControl: boolean;
  /** What each set of workers has measured so far. */
  readonly samples: (FirstRun & Observations & { readonly timeMs: number })[];
  /** Set once a worker has given up on it. Later sets do not try again. */
  skipped?: Skip;
}

export interface Stage {
  readonly measurements: readonly Measurement[];
  readonly leastRounds: number;
  /** After `leastRounds`, rounds go on until the stage has taken this long. */
  readonly budgetMs: number;
}

export interface Batch {
  readonly stages: readonly Stage[];
  readonly sets: number;
  readonly samplesPerSet: number;
  readonly needsGraph: boolean;
  readonly countsAccesses: boolean;
}

/** A hurried batch has one set of workers, which takes this many samples. */
const HURRIED_SAMPLES = 2;
/** In a hurried run, the cost model has this many sets of workers. */
const HURRIED_MODEL_SETS = 2;
const ROUNDS = {
  hurried: { leastRounds: 1, budgetMs: 80 },
  // A curve's slices are so short that one compilation by V8 would swamp a single round.
  hurriedCurve: { leastRounds: 5, budgetMs: 80 },
  usual: { leastRounds: 3, budgetMs: 500 },
  full: { leastRounds: 3, budgetMs: 1000 },
  // The rest are for the real heap.
  beforeBecome: { leastRounds: 3, budgetMs: 150 },
  long: { leastRounds: 3, budgetMs: 1700 },
  medium: { leastRounds: 3, budgetMs: 900 },
  short: { leastRounds: 2, budgetMs: 300 },
} as const;
const PROGRAM_GROUPS: readonly Group[] = ['without-become', 'with-become', 'custom'];
const FULL_REAL_FACTOR = 3;

function appliesTo({ strategies, keepsBarrierOn }: Point, strategy: string): boolean {
  return (strategies?.includes(strategy) ?? true) && !(keepsBarrierOn && CLEANING_UP.includes(strategy));
}

function measurementsOf(experiment: Experiment, plan: Plan): Measurement[] {
  const { name, group, decides = false } = experiment;
  const { modules, seed, rate } = plan;
  const full = plan.full || group === 'target';
  const isProgram = decides || PROGRAM_GROUPS.includes(group);
  return experiment.points(plan).flatMap((point, index) => {
    const { checked = plan.checked, generational: wanted = plan.generational && isProgram } = point;
    // A point on a shared heap sets up its own generations, so that it can go on in the same worker, in a later stage.
    const generational = wanted && point.sharedHeap === undefined;
    const measurement = (subject: string, isControl = false): Measurement => {
      const options = { subject, modules, seed, checked, generational, full, rate };
      return { id: { workload: name, point: index }, point, options, isControl, samples: [] };
    };
    const strategies = plan.strategies.filter((strategy) => appliesTo(point, strategy));
    const subjects = [...strategies, ...(plan.baselines ? Object.keys(point.baselines ?? {}) : [])];
    const needsControl = group === 'real' ? plan.generational || !point.generational : !plan.hurried;
    // The programs that decide take long, and a control on the first is enough to show their noise.
    const control =
      needsControl && (!decides || index === 0) && strategies.includes(plan.strategies[0])
        ? [measurement(strategies[0], true)]
        : [];
    return [...subjects.map((subject) => measurement(subject)), ...control];
  });
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** Starting Node is slow, so a group of workloads is one batch. In a full run, and for targets, each workload has its own. */
export function batchesOf(plan: Plan): Batch[] {
  const isApart = ({ group }: Experiment): boolean => group === 'target' || (plan.full && group !== 'real');
  const keyOf = (each: Experiment): unknown => (each.decides || isApart(each) ? each : each.group);
  return groupBy(plan.experiments, keyOf).map((members) => {
    const [{ group, decides }] = members;
    const lists = members.map((experiment) => measurementsOf(experiment, plan));
    if (decides) return programBatch(lists[0], plan);
    const isHurried = plan.hurried && group !== 'real' && group !== 'custom';
    const sets = plan.hurried && group === 'real' ? HURRIED_MODEL_SETS : plan.processes;
    const hurry = group === 'curve' ? 'hurriedCurve' : 'hurried';
    const rounds = ROUNDS[isHurried ? hurry : plan.full || group === 'target' ? 'full' : 'usual'];
    return {
      stages: group === 'real' ? realStages(lists.flat(), plan) : lists.flatMap((list) => stagesOf(list, rounds)),
      sets: isHurried ? 1 : sets,
      samplesPerSet: isHurried ? HURRIED_SAMPLES : 1,
      needsGraph: members.some(({ usesDump }) => usesDump),
      countsAccesses: group !== 'target' && !isHurried,
    };
  });
}

/** Each program is a stage, so that a worker holds one heap at a time. A program counts its own accesses. */
function programBatch(all: readonly Measurement[], { processes }: Plan): Batch {
  const stages = groupBy(all, ({ point }) => point).map((measurements) => {
    const { slices } = measurements[0].point as LongPoint;
    return { measurements, leastRounds: slices, budgetMs: 0 };
  });
  return { stages, sets: processes, samplesPerSet: 1, needsGraph: true, countsAccesses: false };
}

/** The points with generations come last, so that V8 has compiled the others before it sees the write barrier. */
function realStages(measurements: readonly Measurement[], { full, generational }: Plan): Stage[] {
  const those = (isOn: boolean): Measurement[] =>
    measurements.filter(({ point }) => (point.generational ?? false) === isOn);
  return [
    ...stagesOf(those(false), generational ? ROUNDS.medium : ROUNDS.long, ROUNDS.beforeBecome),
    ...stagesOf(those(true), generational ? ROUNDS.medium : ROUNDS.short),
  ].map((stage) => ({ ...stage, budgetMs: stage.budgetMs * (full ? FULL_REAL_FACTOR : 1) }));
}

function stagesOf(all: readonly Measurement[], rounds: Omit<Stage, 'measurements'>, beforeBecome = rounds): Stage[] {
  return [
    { ...beforeBecome, measurements: all.filter(({ point }) => point.beforeBecome) },
    { ...rounds, measurements: all.filter(({ point }) => !point.beforeBecome) },
  ].filter(({ measurements }) => measurements.length > 0);
}
