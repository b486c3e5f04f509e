// Which figures share isolates, which share rounds, and how long each may take.
import type { Graph } from '@swapheap/dump';
import type { Experiment, Group, Point } from '../workloads/workload.js';
import type { FirstRun, Job, Observations, PointId, Skip } from './protocol.js';

export interface Plan extends Omit<Job, 'subject'> {
  readonly experiments: readonly Experiment[];
  readonly strategies: readonly string[];
  readonly baselines: boolean;
  /** Sets of isolates for each figure. */
  readonly processes: number;
  /** Whether the figures that the answer does not rest on get one set and few rounds, to keep the run short. */
  readonly hurried: boolean;
  readonly graph: Graph | undefined;
  /** When the run should be over, by `performance.now()`. */
  readonly deadline: number;
}

const LEAST_SETS_WHEN_LATE = 3;

/** A late run leaves out its last sets, and so has wider intervals. `ends` is when each set so far was over. */
export function hasTimeForAnother(ends: readonly number[], deadline: number): boolean {
  if (ends.length < LEAST_SETS_WHEN_LATE) return true;
  const [previous, last] = ends.slice(-2);
  return last + (last - previous) <= deadline;
}

/** The lane of the control: a second copy of the first strategy, which should differ from it by noise alone. */
export const TWIN = Symbol('twin');
export type Lane = string | typeof TWIN;

/** One isolate's measurement of one point. */
export interface Sample extends FirstRun, Observations {
  readonly timeMs: number;
}

export type Outcome = Sample | Skip;

/** A point, and what each set of isolates has measured there. */
export interface Entry {
  readonly id: PointId;
  readonly point: Point;
  readonly outcomes: ReadonlyMap<Lane, Outcome[]>;
}

/** Points that take turns in the same rounds, so that any two of their figures can be compared. */
export interface Stage {
  readonly entries: readonly Entry[];
  readonly leastRounds: number;
  /** Past the least, rounds go on for this long. */
  readonly budgetMs: number;
}

/** Stages that the same isolates go through, one after another. */
export interface Batch {
  readonly stages: readonly Stage[];
  readonly sets: number;
  readonly samplesASet: number;
  readonly needsGraph: boolean;
  /** Whether to warm up for longer. */
  readonly full: boolean;
  readonly countsAccesses: boolean;
  /** Whether its heaps have generations, unless a point says otherwise. */
  readonly followsGenerational: boolean;
}

/** A hurried batch has one set of isolates, which takes this many samples. */
const HURRIED_SAMPLES = 2;
const EFFORT = {
  hurried: { leastRounds: 1, budgetMs: 80 },
  usual: { leastRounds: 3, budgetMs: 500 },
  full: { leastRounds: 3, budgetMs: 1000 },
  beforeBecome: { leastRounds: 3, budgetMs: 150 },
  real: { leastRounds: 3, budgetMs: 1700 },
  half: { leastRounds: 3, budgetMs: 900 },
  aside: { leastRounds: 2, budgetMs: 300 },
} as const;
const PROGRAM_GROUPS: readonly Group[] = ['without-become', 'with-become', 'custom'];
const FULL_REAL_FACTOR = 3;

export function entriesOf(experiment: Experiment, plan: Plan): Entry[] {
  const hasTwin = experiment.group === 'real' || !plan.hurried;
  return experiment.points(plan).map((point, index) => {
    const strategies = plan.strategies.filter((name) => point.strategies?.includes(name) ?? true);
    const lanes: Lane[] = [...strategies, ...(plan.baselines ? Object.keys(point.baselines ?? {}) : [])];
    const isAside = experiment.group === 'real' && point.generational === true && !plan.generational;
    if (hasTwin && !isAside && strategies.includes(plan.strategies[0])) lanes.push(TWIN);
    return {
      id: { workload: experiment.name, point: index },
      point,
      outcomes: new Map(lanes.map((lane) => [lane, []])),
    };
  });
}

function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** A group of workloads shares its isolates, since starting Node is dear. In a full run, and for targets, each has its own. */
export function batchesOf(entries: ReadonlyMap<Experiment, readonly Entry[]>, plan: Plan): Batch[] {
  const isApart = ({ group }: Experiment): boolean => group === 'target' || (plan.full && group !== 'real');
  return groupBy(entries.keys(), (each) => (isApart(each) ? `${each.group} ${each.name}` : each.group)).map(
    (members) => {
      const [{ group }] = members;
      const full = plan.full || group === 'target';
      const lists = members.map((experiment) => entries.get(experiment) ?? []);
      const isHurried = plan.hurried && group !== 'real' && group !== 'custom';
      const effort = EFFORT[isHurried ? 'hurried' : full ? 'full' : 'usual'];
      return {
        stages:
          group === 'real' ? realStages(lists.flat(), plan) : lists.flatMap((list) => stagesOf(list, effort, effort)),
        sets: isHurried ? 1 : plan.processes,
        samplesASet: isHurried ? HURRIED_SAMPLES : 1,
        needsGraph: members.some(({ usesDump }) => usesDump),
        full,
        followsGenerational: plan.generational && PROGRAM_GROUPS.includes(group),
        countsAccesses: group !== 'target' && !isHurried,
      };
    },
  );
}

type Effort = Omit<Stage, 'entries'>;

/** The figures with generations come last, so that V8 has compiled the others with no sight of the write barrier. */
function realStages(entries: readonly Entry[], { full, generational }: Plan): Stage[] {
  const those = (isOn: boolean): Entry[] => entries.filter(({ point }) => (point.generational ?? false) === isOn);
  const [without, within] = generational ? [EFFORT.half, EFFORT.half] : [EFFORT.real, EFFORT.aside];
  return [...stagesOf(those(false), EFFORT.beforeBecome, without), ...stagesOf(those(true), within, within)].map(
    (stage) => ({ ...stage, budgetMs: stage.budgetMs * (full ? FULL_REAL_FACTOR : 1) }),
  );
}

function stagesOf(entries: readonly Entry[], first: Effort, rest: Effort): Stage[] {
  return [
    { ...first, entries: entries.filter(({ point }) => point.beforeBecome) },
    { ...rest, entries: entries.filter(({ point }) => !point.beforeBecome) },
  ].filter((stage) => stage.entries.length > 0);
}
