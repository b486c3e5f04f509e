import { printable } from '@swapheap/heap';
import { stringify } from 'csv-stringify/sync';
import { figuresOf, measuredFiguresOf } from '../results/figures.js';
import type { Results } from '../results/format.js';

const MEASURES = [
  'medianMs',
  'lowMs',
  'highMs',
  'mutatorMs',
  'pauses',
  'pauseMedianMs',
  'pauseP99Ms',
  'pauseLongestMs',
  'peakBytes',
  'liveBytes',
  'tableBytes',
  'countedOperations',
];

/** Results as CSV, a row for each figure. No cell can be taken for a formula. Never collects. */
export function resultsToCsv(results: Results): string {
  const { version, date, environment, options, heap, workloads } = results;
  const run = { version, date, node: environment.node, cpu: environment.cpu, ...options, heap: heap?.name };
  const rows = figuresOf(workloads).map(({ workload, point, result }) => {
    const where = {
      workload: workload.name,
      point: point.label,
      x: point.x,
      per: point.per,
      subject: result.subject,
      status: result.status,
      budgetBytes: point.budgetBytes,
    };
    if (result.status !== 'ok') return { ...run, ...where };
    const { timeMs, mutatorMs, pauses, memory, countedOperations } = result;
    const measures = [
      timeMs.median,
      timeMs.low,
      timeMs.high,
      mutatorMs,
      pauses.count,
      pauses.medianMs,
      pauses.p99Ms,
      pauses.longestMs,
      memory.peakBytes,
      memory.liveBytes,
      memory.tableBytes,
      countedOperations,
    ];
    return {
      ...result.work,
      ...run,
      ...where,
      ...Object.fromEntries(MEASURES.map((name, index) => [name, measures[index]])),
    };
  });
  const work = new Set(measuredFiguresOf(workloads).flatMap(({ result }) => Object.keys(result.work)));
  return stringify(rows, {
    header: true,
    columns: [
      'workload',
      'point',
      'x',
      'per',
      'subject',
      'status',
      'budgetBytes',
      ...MEASURES,
      ...[...work].filter((name) => /^\w+$/.test(name)),
      ...Object.keys(run),
    ],
    escape_formulas: true,
    cast: { string: (text) => printable(text), boolean: String },
  });
}
