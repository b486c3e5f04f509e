import { printable } from '@swapheap/heap';
import { stringify } from 'csv-stringify/sync';
import { figuresOf, measuredFiguresOf } from '../results/figures.js';
import type { Measured, Results } from '../results/format.js';

/** The columns that only a measured figure has. */
const MEASURES: Readonly<Record<string, (result: Measured) => number | undefined>> = {
  medianMs: ({ timeMs }) => timeMs.median,
  lowMs: ({ timeMs }) => timeMs.low,
  highMs: ({ timeMs }) => timeMs.high,
  mutatorMs: ({ mutatorMs }) => mutatorMs,
  pauses: ({ pauses }) => pauses.count,
  pauseMedianMs: ({ pauses }) => pauses.medianMs,
  pauseP99Ms: ({ pauses }) => pauses.p99Ms,
  pauseLongestMs: ({ pauses }) => pauses.longestMs,
  peakBytes: ({ memory }) => memory.peakBytes,
  liveBytes: ({ memory }) => memory.liveBytes,
  tableBytes: ({ memory }) => memory.tableBytes,
  countedOperations: ({ countedOperations }) => countedOperations,
};

/**
 * Returns `results` as CSV, with a header and then a row for each strategy or baseline at each point of each workload. The
 * measurements are empty in the row of a figure that was skipped. Text that a spreadsheet would take for a formula gets
 * a leading apostrophe. Never collects.
 *
 * @category Results
 */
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
    const measures = Object.entries(MEASURES).map(([name, read]) => [name, read(result)]);
    return { ...result.work, ...run, ...where, ...Object.fromEntries(measures) };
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
      ...Object.keys(MEASURES),
      ...[...work].filter((name) => /^\w+$/.test(name)),
      ...Object.keys(run),
    ],
    escape_formulas: true,
    cast: { string: (text) => printable(text), boolean: String },
  });
}
