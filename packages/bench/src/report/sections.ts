// What a report says, apart from how it looks. The terminal and the page both show these.

import type { Cell, Grid } from '@swapheap/common';
import { count, duration, percent, ratio, size } from '@swapheap/common';
import { pairingAt, plainProgramsOf } from '../answer/program-targets.js';
import { measuredFiguresOf, nameOf, steadyTimeOf } from '../results/figures.js';
import {
  type Measured,
  measuredAt,
  type PointResult,
  type Results,
  type Target,
  type WorkloadResult,
} from '../results/format.js';
import { rankAt } from '../results/ranking.js';
import { ratioOf } from '../results/statistics.js';

export interface Titled {
  readonly title: string;
  readonly grid: Grid;
}

export interface Section extends Titled {
  readonly workloads: readonly WorkloadResult[];
}

const GROUP_TITLES: Readonly<Record<string, string>> = {
  'without-become': 'Programs that never use become',
  'with-become': 'Programs that use become',
  custom: 'Your workloads',
};

export const SKIPPED = { 'does-not-fit': 'no room', 'too-slow': 'too slow' } as const;

function machineLine({ environment: { node, cpu, cores, platform }, options }: Results): string {
  return `Node ${node}, ${cpu}, ${cores} cores, ${platform}; seed ${options.seed}, check for stale Values ${options.checked ? 'on' : 'off'}${options.generational ? ', programs with generations' : ''}`;
}

function sampleLines({ options }: Results): string[] {
  const hurry =
    'Only the programs that decide had that many repeats. The other figures are rough: add --processes 5 before you rely on them.';
  return [
    `Each figure is the median of ${options.processes} repeats in fresh processes, with a ${percent(options.confidence)} interval.`,
    ...(options.hurried ? [hurry] : []),
  ];
}

function baselineLines({ workloads, environment: { heapLimitBytes } }: Results): string[] {
  const young = measuredFiguresOf(workloads).flatMap(({ result }) => result.memory.youngBytes ?? []);
  if (young.length === 0 || heapLimitBytes === undefined) return [];
  return [
    `Baselines have V8's own heap settings: a limit of ${size(heapLimitBytes)}, and a young generation that reached ${size(Math.max(...young))}.`,
  ];
}

/** What a reader needs before the tables. */
export function headerLines(results: Results): string[] {
  const { strategies, answer, noise = answer?.noise } = results;
  return [
    machineLine(results),
    ...sampleLines(results),
    '± is the wider side of the interval. Slowdowns that hit a whole row alike are taken out.',
    '* marks the fastest strategy and any shown to be within 5% of it; ? marks one that the noise leaves unsettled.',
    ...baselineLines(results),
    ...(noise === undefined ? [] : [`Noise: two copies of ${strategies[0]} differed by ${percent(noise)}.`]),
    ...(answer === undefined ? warningsOf(results) : []),
  ];
}

export function warningsOf({ heap }: Results): string[] {
  return (heap?.warnings ?? []).map((warning) => `Warning: ${warning}`);
}

export function subjectsOf(points: readonly PointResult[]): string[] {
  return [...new Set(points.flatMap(({ results }) => results.map(({ subject }) => subject)))];
}

function timeText(result: Measured, point: PointResult): string {
  const { median, low, high } = steadyTimeOf(result, point);
  return `${duration(median)} ±${percent(Math.max(median - low, high - median) / (median || 1))}`;
}

function timeGrid(corner: string, points: readonly PointResult[], strategies: readonly string[]): Grid {
  const subjects = subjectsOf(points);
  const rows = points.map((point) => {
    const { best, unsettled } = rankAt(point, strategies);
    const cells = subjects.map((subject): Cell => {
      const result = point.results.find((each) => each.subject === subject);
      if (result?.status !== 'ok') return { text: result === undefined ? '' : `${SKIPPED[result.status]} ` };
      const mark = best.includes(result) ? '*' : unsettled.includes(result) ? '?' : ' ';
      return { text: timeText(result, point) + mark, best: mark === '*' };
    });
    return [point.label, ...cells];
  });
  return { head: [corner, ...subjects.map((subject) => `${subject} `)], rows };
}

function heapSection(workload: WorkloadResult, { heap, strategies }: Results): Section {
  const { head, rows } = timeGrid('', workload.points, strategies);
  const memoryRow = (label: string, bytes: (memory: Measured['memory']) => number): string[] => [
    label,
    ...strategies.map((name) => {
      const result = measuredAt(workload.points[0], name);
      return result === undefined ? '' : `${size(bytes(result.memory))} `;
    }),
  ];
  return {
    title: `A real heap: ${heap?.name}, ${count(heap?.objects ?? 0)} objects, ${count(heap?.references ?? 0)} references`,
    workloads: [workload],
    grid: {
      head,
      rows: [
        ...rows,
        memoryRow('live memory', ({ survivors, liveBytes }) => survivors?.bytes ?? liveBytes),
        memoryRow("collector's tables", ({ tableBytes }) => tableBytes ?? 0),
      ],
    },
  };
}

export function sectionsOf(results: Results): Section[] {
  const { workloads, strategies } = results;
  const section = (title: string, members: readonly WorkloadResult[], corner = ''): Section => {
    const points = members.flatMap((workload) => workload.points);
    return { title, workloads: members, grid: timeGrid(corner, points, strategies) };
  };
  const real = workloads.filter(({ name, group, axis }) => group === 'real' && axis === undefined && name === 'heap');
  const programs = Object.entries(GROUP_TITLES).flatMap(([group, title]) => {
    const members = workloads.filter((workload) => workload.group === group);
    return members.length === 0 ? [] : section(title, members);
  });
  const curves = workloads.filter(({ axis }) => axis !== undefined);
  const others = workloads.filter(
    ({ group, name, axis }) => group === 'target' || (group === 'real' && name !== 'heap' && axis === undefined),
  );
  return [
    ...real.map((workload) => heapSection(workload, results)),
    ...programs,
    ...[...curves, ...others].map((workload) => section(workload.description, [workload], workload.axis)),
  ];
}

export function detailGrid(workloads: readonly WorkloadResult[]): Grid {
  const rows = measuredFiguresOf(workloads).map((figure) => {
    const { subject, mutatorMs, pauses, memory } = figure.result;
    const pauseTimes = [pauses.medianMs, pauses.p99Ms, pauses.longestMs].map((ms) =>
      pauses.count === 0 ? '-' : duration(ms),
    );
    return [`${nameOf(figure)}, ${subject}`, duration(mutatorMs), ...pauseTimes, size(memory.peakBytes)];
  });
  return { head: ['', 'mutator', 'pause p50', 'p99', 'longest', 'peak'], rows };
}

/** Only the counts that some figure has. A dash stands for work that the run did not count. */
export function workGrid(workloads: readonly WorkloadResult[]): Grid {
  const figures = measuredFiguresOf(workloads).filter(({ result }) => Object.keys(result.work).length > 0);
  const names = [
    ...new Set(figures.flatMap(({ result }) => Object.keys(result.work).filter((name) => result.work[name] > 0))),
  ];
  const rows = figures.map((figure) => {
    const { subject, countedOperations, work } = figure.result;
    const counts = names.map((name) => (name in work ? count(work[name]) : '-'));
    return [`${nameOf(figure)}, ${subject}`, count(countedOperations), ...counts];
  });
  return { head: ['', 'operations', ...names], rows };
}

function programGrid(points: readonly PointResult[]): Grid {
  const subjects = subjectsOf(points);
  const cell = (point: PointResult, subject: string): string => {
    const pairing = pairingAt(point, subject);
    return pairing === undefined ? SKIPPED['too-slow'] : ratio(ratioOf(pairing.own, pairing.best).median);
  };
  const rows = points.map((point) => [point.label, ...subjects.map((subject) => cell(point, subject))]);
  return { head: ['', ...subjects], rows };
}

/** The tables that end a report: the plain programs, if they were run, and the targets, if they were asked for. */
export function targetTablesOf({ workloads, targets }: Results): Titled[] {
  const programs = plainProgramsOf(workloads);
  return [
    ...(programs.length === 0
      ? []
      : [{ title: 'Plain programs, over the best classic strategy', grid: programGrid(programs) }]),
    ...(targets === undefined ? [] : [{ title: 'Targets', grid: targetGrid(targets) }]),
  ];
}

function targetGrid(targets: readonly Target[]): Grid {
  const rows = targets.map(({ work, strategy, baseline, ratio: { median, low, high }, limit }) => [
    `${work} / ${baseline}`,
    strategy,
    ratio(median),
    low === high ? '' : `${low.toFixed(2)}-${high.toFixed(2)}`,
    `${limit}×`,
    { text: median <= limit ? 'met' : 'MISSED', best: median <= limit },
  ]);
  return { head: ['', 'strategy', 'ratio', 'interval', 'at most', ''], rows };
}
