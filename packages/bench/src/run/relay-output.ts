import type { Readable } from 'node:stream';
import { printable } from '@swapheap/heap';

const MOST_LINES = 200;
const LONGEST_LINE = 2000;

const shown = new Set<string>();

function show(line: string): void {
  if (line === '' || shown.size > MOST_LINES || shown.has(line)) return;
  shown.add(line);
  process.stderr.write(
    shown.size > MOST_LINES ? 'Further output of the workers is left out.\n' : `${printable(line)}\n`,
  );
}

/** Passes what a user's code prints in a worker on to standard error: each line once, as every round repeats it. */
export function relayOutput(output: Readable | null): void {
  let partial = '';
  output?.setEncoding('utf8').on('data', (chunk: string) => {
    if (shown.size > MOST_LINES) return;
    const lines = (partial + chunk).split(/\r?\n/).map((line) => line.slice(0, LONGEST_LINE));
    partial = lines.pop() ?? '';
    lines.forEach(show);
  });
  output?.on('end', () => show(partial));
}
