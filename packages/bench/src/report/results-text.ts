import { printable } from '@swapheap/heap';
import { createColors } from 'picocolors';
import type { Results } from '../results.js';
import { gridToText, type TextOptions } from './grid.js';
import { headerLines, sectionsOf } from './sections.js';

/** Results as tables for a terminal. Never collects. */
export function formatResults(results: Results, options: TextOptions = {}): string {
  const { bold } = createColors(options.color ?? false);
  const warnings = (results.heap?.warnings ?? []).map((warning) => `Warning: ${warning}`);
  const blocks = [
    [...headerLines(results), ...warnings].map(printable).join('\n'),
    ...sectionsOf(results).map(({ title, grid }) => `${bold(printable(title))}\n${gridToText(grid, options)}`),
  ];
  return `${blocks.join('\n\n')}\n`;
}
