import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { RunControl } from '@swapheap/common';
import type { Dump } from '@swapheap/dump';
import { readV8Snapshot } from '@swapheap/dump';
import { BenchError } from '../errors.js';
import { endWithParent } from './reaper.js';
import { relayOutput } from './relay-output.js';

/** A Node process that has loaded what a server would. A preloaded script may print, so the snapshot has its own pipe. */
const PROGRAM = `
  for (const name of ['http', 'http2', 'https', 'crypto', 'zlib', 'readline', 'assert', 'worker_threads']) require(name);
  require('v8').getHeapSnapshot().pipe(require('fs').createWriteStream('', { fd: 3 }));
`;

/** Snapshots a fresh Node process. The snapshot comes through a pipe, so no file is left with its secrets. */
export async function snapshotOfNode({ signal, onProgress }: RunControl): Promise<Dump> {
  onProgress?.({ task: 'Reading', detail: 'a snapshot of a Node process', fraction: 0 });
  const child = spawn(process.execPath, ['-e', PROGRAM], { stdio: ['ignore', 'pipe', 'ignore', 'pipe'], signal });
  const snapshot = child.stdio[3] as Readable;
  endWithParent(child);
  relayOutput(child.stdout);
  // A failure to start shows below, as a snapshot that ends early.
  child.on('error', () => snapshot.destroy());
  try {
    return await readV8Snapshot(snapshot[Symbol.asyncIterator](), 0);
  } catch (error) {
    signal?.throwIfAborted();
    throw new BenchError('RUN_FAILED', `Node gave no heap snapshot (${String(error)}). Pass one with --heap.`);
  } finally {
    child.kill('SIGKILL');
  }
}
