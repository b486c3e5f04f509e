import { spawn } from 'node:child_process';
import type { RunControl } from '@swapheap/common';
import type { Dump } from '@swapheap/dump';
import { readV8Snapshot } from '@swapheap/dump';
import { BenchError } from '../errors.js';

/** A Node process that has loaded what a server would. */
const PROGRAM = `
  for (const name of ['http', 'http2', 'https', 'crypto', 'zlib', 'readline', 'assert', 'worker_threads']) require(name);
  require('v8').getHeapSnapshot().pipe(process.stdout);
`;

/** Snapshots a fresh Node process. The snapshot comes through a pipe, so no file is left with its secrets. */
export async function snapshotOfNode({ signal, onProgress }: RunControl): Promise<Dump> {
  onProgress?.({ task: 'Reading', detail: 'a snapshot of a Node process', fraction: 0 });
  const child = spawn(process.execPath, ['-e', PROGRAM], { stdio: ['ignore', 'pipe', 'ignore'], signal });
  // A failure to start shows below, as a snapshot that ends early.
  child.on('error', () => child.stdout.destroy());
  try {
    return await readV8Snapshot(child.stdout[Symbol.asyncIterator](), 0);
  } catch (error) {
    signal?.throwIfAborted();
    throw new BenchError('RUN_FAILED', `Node gave no heap snapshot (${String(error)}). Pass one with --heap.`);
  } finally {
    child.kill();
  }
}
