import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { cannotWrite, isSameFile, OutputFile } from '@swapheap/common';
import { printable } from '@swapheap/heap';
import type { Command } from 'commander';
import { print } from './streams.js';

/** Whether standard output should be coloured. */
export function wantsColor(): boolean {
  return process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function printJson(value: unknown): void {
  // ASCII survives a shell that recodes what it redirects, and has no controls or direction marks for a terminal to obey.
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  print(`${JSON.stringify(value, undefined, 2).replace(/[^\n -~]/g, escaped)}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`swapheap: warning: ${printable(message)}\n`);
}

/** Refuses an output file that could not be written or that is also an input, before any long work is done. */
export function checkOutput(command: Command, file: string, inputs: readonly (string | undefined)[]): void {
  if (inputs.some((input) => input !== undefined && isSameFile(input, file))) {
    command.error(`swapheap: ${printable(file)} is an input too, and would be overwritten; choose another name`);
  }
  try {
    // The file may be a pipe: see streams.ts for why that needs bigint.
    if (statSync(file, { throwIfNoEntry: false, bigint: true })?.isDirectory()) throw new Error('it is a folder');
    accessSync(existsSync(file) ? file : dirname(file), constants.W_OK);
  } catch (error) {
    throw cannotWrite(file, error);
  }
}

/** Makes a file name from the name of an input, numbered if the current folder already has such a file. */
export function freeNameFor(input: string, extension: string): string {
  const stem = basename(input).replace(/(?<=.)\..*/, '');
  let name = stem + extension;
  for (let number = 2; existsSync(name); number++) name = `${stem}-${number}${extension}`;
  return name;
}

export function save(file: string, text: string): void {
  const output = new OutputFile(file);
  output.write(text);
  output.close();
  announce(file);
}

export function announce(file: string): void {
  process.stderr.write(`Wrote ${printable(file)}\n`);
}
