import { printable } from '@swapheap/heap';
import { createColors } from 'picocolors';
import wrapAnsi from 'wrap-ansi';
import type { Listing } from '../catalog.js';
import type { Results } from '../results.js';
import { type Grid, gridToText, type TextOptions } from './grid.js';
import { detailGrid, headerLines, sectionsOf, targetGrid, workGrid } from './sections.js';

const PROSE_WIDTH = 78;

/** Settings for `formatResults`. */
export interface FormatOptions extends TextOptions {
  /** Whether to give mutator time, pauses, memory and counts of work for every figure. Default: false. */
  readonly details?: boolean | undefined;
}

const bullet = (sentence: string): string => `- ${wrapAnsi(printable(sentence), PROSE_WIDTH).replaceAll('\n', '\n  ')}`;

/** Results as tables for a terminal, ending with the verdict. Never collects. */
export function formatResults(results: Results, options: FormatOptions = {}): string {
  const { bold } = createColors(options.color ?? false);
  const titled = (title: string, grid: Grid): string => `${bold(printable(title))}\n${gridToText(grid, options)}`;
  const { workloads, verdict } = results;
  const detailed = options.details
    ? workloads
    : workloads.filter(({ name, group }) => name === 'gcbench' || name === 'cyclic-parse' || group === 'custom');
  const blocks = [
    headerLines(results).map(printable).join('\n'),
    ...sectionsOf(results).map(({ title, grid }) => titled(title, grid)),
    ...(detailed.length === 0
      ? []
      : [
          titled(
            `Where the time goes${options.details ? '' : ' (--details gives every figure, and counts of work)'}`,
            detailGrid(detailed),
          ),
        ]),
    ...(options.details ? [titled('Counts of work in the first run', workGrid(workloads))] : []),
    ...(results.targets === undefined ? [] : [titled('Targets', targetGrid(results.targets))]),
    [bold('Verdict'), ...verdict.sentences.map(bullet)].join('\n'),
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
