import { printable } from '@swapheap/heap';

/** Whether standard output should be coloured. */
export function wantsColor(): boolean {
  return process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function printJson(value: unknown): void {
  // JSON leaves the C1 controls and direction marks bare, and some terminals obey them.
  const text = JSON.stringify(value, undefined, 2).split('\n').map(printable).join('\n');
  process.stdout.write(`${text}\n`);
}
