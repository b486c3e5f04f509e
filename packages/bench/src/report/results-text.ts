import { cellOf, type Grid, gridToText, type TextOptions } from '@swapheap/common';
import { printable } from '@swapheap/heap';
import { createColors } from 'picocolors';
import wrapAnsi from 'wrap-ansi';
import type { Results } from '../results/format.js';
import type { Listing } from '../workloads/catalog.js';
import { detailGrid, headerLines, sectionsOf, targetTablesOf, workGrid } from './sections.js';
import { checkGrid, type Summary, summaryOf } from './summary.js';

const PROSE_WIDTH = 78;
const TABLE_WIDTH = 80;

/** Settings for `formatResults`. */
export interface FormatOptions extends TextOptions {
  /** Whether to give the tables too: times, pauses, memory and counts of work for every figure. Default: false. */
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

function answerBlocks(summary: Summary, options: FormatOptions): string[] {
  const { bold } = createColors(options.color ?? false);
  const { heap, headline, reason, grid, notes } = summary;
  return [
    heap.map(paragraph).join('\n'),
    `${bold(paragraph(headline))}\n${paragraph(reason)}`,
    gridToText(grid, options),
    [
      ...notes,
      ...(options.details ? [] : ['--rate N chooses for your rate; --details adds tables, --html FILE plots.']),
    ]
      .map(paragraph)
      .join('\n'),
  ];
}

function tableBlocks(results: Results, options: FormatOptions): string[] {
  const { bold } = createColors(options.color ?? false);
  const titled = (title: string, grid: Grid, toText = gridToText): string =>
    `${bold(printable(title))}\n${toText(grid, options)}`;
  const { workloads, verdict, answer } = results;
  const detailed = options.details
    ? workloads
    : workloads.filter(({ name, group }) => name === 'gcbench' || name === 'cyclic-parse' || group === 'custom');
  const hint = options.details ? '' : ' (--details gives every figure, and counts of work)';
  return [
    headerLines(results).map(paragraph).join('\n'),
    ...sectionsOf(results).map(({ title, grid }) => titled(title, grid, foldedText)),
    ...(answer?.checks.length ? [titled('The model against direct measurement', checkGrid(answer))] : []),
    ...(detailed.length === 0 ? [] : [titled(`Where the time goes${hint}`, detailGrid(detailed))]),
    ...(options.details ? [titled('Counts of work in the first run', workGrid(workloads))] : []),
    ...targetTablesOf(results).map(({ title, grid }) => titled(title, grid)),
    [bold('Verdict'), ...verdict.sentences.map(bullet)].join('\n'),
  ];
}

/**
 * Results as text for a terminal. A run that has an answer gives that, on one screen. Tables and their verdict follow
 * with `details`, or if other workloads were asked for by name. Never collects.
 */
export function formatResults(results: Results, options: FormatOptions = {}): string {
  const summary = summaryOf(results);
  const asksForMore =
    results.options.workloads && results.workloads.some(({ group }) => group !== 'real' && group !== 'custom');
  const blocks = [
    ...(summary === undefined ? [] : answerBlocks(summary, options)),
    ...(summary === undefined || options.details || asksForMore ? tableBlocks(results, options) : []),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** A listing as text for a terminal. Never collects. */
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
