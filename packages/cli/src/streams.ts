// Standard output belongs to the command. Users' code runs in this process too, and what it prints must stay out of it.
import { closeSync, fstatSync, writeFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { problemOf } from '@swapheap/common';
import { fail } from './exit.js';

const { stdout, stderr } = process;
const writeOut = stdout.write.bind(stdout);
const writeErr = stderr.write.bind(stderr);

/** Node takes a short write to a file for a whole one, so a disk that fills would cut the output off in silence. */
function writeWhole(chunk: Buffer, _encoding: string, done: (error?: Error) => void): void {
  try {
    writeFileSync(stdout.fd, chunk);
  } catch (error) {
    done(error as Error);
    return;
  }
  done();
}

/** A stream that has failed ends the process. To report it on that same stream would fail again, for ever. */
function exitOnError(stream: NodeJS.WriteStream): void {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` closes the pipe when it has seen enough, which is no failure.
    if (error.code === 'EPIPE') process.exit();
    if (stream === stdout) fail(`cannot write standard output: ${problemOf(error)}`);
    process.exit(process.exitCode || 1);
  });
}

/** Node restores its terminals as it exits, and crashes if one has gone. It passes over a descriptor that is closed. */
function closeLostTerminalsAtExit(): void {
  const terminals = [0, 1, 2].filter((fd) => isatty(fd));
  process.on('exit', () => {
    for (const fd of terminals) if (!isatty(fd)) closeSync(fd);
  });
}

export function guardStreams(): void {
  closeLostTerminalsAtExit();
  exitOnError(stdout);
  exitOnError(stderr);
  // After a plain stat of a pipe, Node's next realpath stops following links, and imports fail. A bigint one is safe.
  if (fstatSync(stdout.fd, { bigint: true }).isFile()) stdout._write = writeWhole;
  stdout.write = writeErr;
  // Whoever pipes into standard output now waits for standard error to drain.
  stderr.on('drain', () => stdout.writableNeedDrain || stdout.emit('drain'));
}

export function print(text: string): void {
  writeOut(text);
}

/** Runs a task of swapheap's own that writes to `process.stdout`. */
export async function withStandardOutput(task: () => Promise<void>): Promise<void> {
  stdout.write = writeOut;
  try {
    await task();
  } finally {
    stdout.write = writeErr;
  }
}

/** Whether a slow reader has yet to take some of the output. */
export const isWriting = (): boolean => stdout.writableLength + stderr.writableLength > 0;
