import { accessSync, constants, existsSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { printable } from '@swapheap/heap';
import type { Command } from 'commander';

/** Whether standard output should be coloured. */
export function wantsColor(): boolean {
  return process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function printJson(value: unknown): void {
  // JSON leaves the C1 controls and direction marks bare, and some terminals obey them.
  const text = JSON.stringify(value, undefined, 2).split('\n').map(printable).join('\n');
  process.stdout.write(`${text}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`swapheap: warning: ${printable(message)}\n`);
}

/** Refuses an output file that could not be written or that is also an input, before any long work is done. */
export function checkOutput(command: Command, file: string, inputs: readonly (string | undefined)[]): void {
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  if (inputs.some((input) => input !== undefined && existsSync(input) && real(input) === real(file))) {
    command.error(`swapheap: ${printable(file)} is an input too, and would be overwritten; choose another name`);
  }
  try {
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
    accessSync(existsSync(file) ? file : dirname(file), constants.W_OK);
  } catch (error) {
    throw new Error(`cannot write ${file}: ${(error as Error).message}`);
  }
}

export function save(file: string, text: string): void {
  writeFileSync(file, text);
  announce(file);
}

export function announce(file: string): void {
  process.stderr.write(`Wrote ${printable(file)}\n`);
}
