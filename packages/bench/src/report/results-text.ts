import { cellOf, type Grid, gridToText, type TextOptions } from '@swapheap/common';
import { printable } from '@swapheap/heap';
import { createColors } from 'picocolors';
import wrapAnsi from 'wrap-ansi';
import type { Results } from '../results/format.js';
import type { Listing } from '../workloads/catalog.js';
import { modelSummaryOf } from './model-summary.js';
import { detailGrid, headerLines, sectionsOf, type Titled, targetTablesOf, workGrid } from './sections.js';
import { type Summary, summaryOf, TABLE_CAPTION } from './summary.js';

const PROSE_WIDTH = 78;
const TABLE_WIDTH = 80;
const HINT = 'Add --rate N for your own rate, --details for more, or --html FILE for plots.';

/**
 * The settings of {@link formatResults}.
 *
 * @category Results
 */
export interface FormatOptions extends TextOptions {
  /** Whether to add the break-even rates, and every figure's time, pauses, memory and counts of work. Default: false. */
  readonly details?: boolean | undefined;
}

const paragraph = (text: string): string => wrapAnsi(printable(text), PROSE_WIDTH, { hard: true });
const bullet = (sentence: string): string => `- ${paragraph(sentence).replaceAll('\n', '\n  ')}`;

/** A table that is too wide goes on below, with the columns that did not fit and the rows that have anything in them. */
function foldedText(grid: Grid, options: FormatOptions): string {
  const columns = (from: number, to?: number): Grid => ({
    head: [grid.head[0], ...grid.head.slice(from, to)],
    rows: grid.rows
      .filter((row) => row.slice(from, to).some((cell) => cellOf(cell).text !== ''))
      .map((row) => [row[0], ...row.slice(from, to)]),
  });
  const fits = (part: Grid): boolean =>
    gridToText(part, {})
      .split('\n')
      .every(({ length }) => length <= TABLE_WIDTH);
  let end = grid.head.length;
  while (end > 2 && !fits(columns(1, end))) end--;
  if (end === grid.head.length) return gridToText(grid, options);
  return `${gridToText(columns(1, end), options)}\n${foldedText(columns(end), options)}`;
}

function titledText({ title, grid }: Titled, options: FormatOptions, toText = gridToText): string {
  return `${createColors(options.color ?? false).bold(printable(title))}\n${toText(grid, options)}`;
}

function answerBlocks({ heap, headline, reasons, grid, legend, notes }: Summary, options: FormatOptions): string[] {
  const { bold } = createColors(options.color ?? false);
  const width = Math.max(...legend.map(([name]) => name.length));
  return [
    heap.map(paragraph),
    [bold(paragraph(headline)), ...reasons.map(paragraph)],
    grid === undefined ? [] : [paragraph(TABLE_CAPTION), foldedText(grid, options)],
    legend.map(([name, summary]) => `${name.padEnd(width)}  ${summary}`),
    [...notes, ...(options.details ? [] : [HINT])].map(paragraph),
  ].map((lines) => lines.join('\n'));
}

function modelBlocks(results: Results, options: FormatOptions): string[] {
  const model = modelSummaryOf(results);
  if (model === undefined) return [];
  return [
    ['The next tables are from a model of the costs.', ...model.accuracy].map(paragraph).join('\n'),
    ...model.tables.map((table) => titledText(table, options, foldedText)),
    model.notes.map(paragraph).join('\n'),
    ...(options.details ? model.checks.map((table) => titledText(table, options)) : []),
  ];
}

function tableBlocks(results: Results, options: FormatOptions): string[] {
  const { bold } = createColors(options.color ?? false);
  const { workloads, verdict } = results;
  const detailed = options.details
    ? workloads
    : workloads.filter(({ name, group }) => name === 'gcbench' || name === 'cyclic-parse' || group === 'custom');
  const hint = options.details ? '' : ' (--details gives every figure, and counts of work)';
  const tables = [
    ...(detailed.length === 0 ? [] : [{ title: `Where the time goes${hint}`, grid: detailGrid(detailed) }]),
    ...(options.details ? [{ title: 'Counts of work (a dash was not counted)', grid: workGrid(workloads) }] : []),
    ...targetTablesOf(results),
  ];
  return [
    headerLines(results).map(paragraph).join('\n'),
    ...sectionsOf(results).map((section) => titledText(section, options, foldedText)),
    ...tables.map((table) => titledText(table, options)),
    [bold('Verdict'), ...verdict.sentences.map(bullet)].join('\n'),
  ];
}

/**
 * Returns `results` as the text that `swapheap bench` prints. If the run has an answer, the text is that answer, on one
 * screen. The tables of times and their verdict are added if `options.details` is set, or if the run was asked by name
 * for built-in workloads outside the group `real`. A run with no answer always gets the tables. Never collects.
 *
 * @category Results
 */
export function formatResults(results: Results, options: FormatOptions = {}): string {
  const summary = summaryOf(results);
  const asksForMore =
    results.options.workloads && results.workloads.some(({ group }) => group !== 'real' && group !== 'custom');
  const hasTables = summary === undefined || options.details || asksForMore;
  const blocks = [
    ...(summary === undefined ? [] : answerBlocks(summary, options)),
    ...(options.details || summary?.grid === undefined ? modelBlocks(results, options) : []),
    ...(hasTables ? tableBlocks(results, options) : []),
    // The tables have pushed the answer off the screen.
    ...(hasTables && summary ? [paragraph(`The answer, from the top of this report: ${summary.headline}`)] : []),
  ];
  return `${blocks.filter((block) => block !== '').join('\n\n')}\n`;
}

/**
 * Returns a {@link Listing} as the text that `swapheap bench --list` prints. Never collects.
 *
 * @category Running benchmarks
 */
export function formatListing({ workloads, strategies }: Listing): string {
  const width = Math.max(...workloads.map(({ name }) => name.length));
  const groups = [...new Set(workloads.map(({ group }) => group))].flatMap((group) => [
    `${group}:`,
    ...workloads
      .filter((each) => each.group === group)
      .map(({ name, description }) => `  ${name.padEnd(width)}  ${description}`),
  ]);
  return `${['Workloads, by group', ...groups, '', `Strategies: ${strategies.join(', ')}`].map(printable).join('\n')}\n`;
}
