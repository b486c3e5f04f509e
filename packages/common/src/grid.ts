import { createRequire } from 'node:module';
import { printable } from '@swapheap/heap';
import type CliTable from 'cli-table3';
import { createColors } from 'picocolors';

/**
 * Holds the options of the functions that format a report as text for a terminal.
 *
 * @category Results
 */
export interface TextOptions {
  /** Whether the text has ANSI escape codes for colour and bold type. The default is `false`. */
  readonly color?: boolean | undefined;
}

export interface Cell {
  readonly text: string;
  /** Whether it is the best figure in its row. */
  readonly best?: boolean;
}

/** A table that is not yet text or HTML. The first column names the row. */
export interface Grid {
  readonly head: readonly string[];
  readonly rows: readonly (readonly (string | Cell)[])[];
}

export const cellOf = (cell: string | Cell): Cell => (typeof cell === 'string' ? { text: cell } : cell);

const PARTS = ['top', 'bottom', 'mid'].flatMap((edge) => [edge, `${edge}-left`, `${edge}-right`, `${edge}-mid`]);
const NO_LINES = Object.fromEntries([...PARTS, 'left', 'right', 'left-mid', 'right-mid'].map((part) => [part, '']));

export function gridToText({ head, rows }: Grid, { color = false }: TextOptions): string {
  const colors = createColors(color);
  // Loaded only now, since each process of a benchmark loads this package.
  const Table: typeof CliTable = createRequire(import.meta.url)('cli-table3');
  const table = new Table({
    head: head.map((text) => colors.bold(printable(text))),
    chars: { ...NO_LINES, middle: '  ' },
    colAligns: head.map((_, column) => (column === 0 ? 'left' : 'right')),
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
  });
  for (const row of rows) {
    table.push(row.map(cellOf).map(({ text, best }) => (best ? colors.green(printable(text)) : printable(text))));
  }
  return table.toString().replace(/ +$/gm, '');
}
