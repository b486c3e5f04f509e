// What the main process and a worker say to each other. Calls and replies go over IPC; the graph, which may be
// hundreds of megabytes, streams through standard input so that it is never copied or written to disk.
import type { Readable, Writable } from 'node:stream';
import { GRAPH_PARTS, type Graph } from '@swapheap/dump';
import type { Survivors } from '../workloads/workload.js';

/** For tests of the suite itself: one round, and the least warm-up. Its times mean nothing. */
export const IS_SMOKE_TEST: boolean = process.env.SWAPHEAP_SMOKE_TEST === '1';

/** What a worker is started with. */
export interface WorkerOptions {
  /** A strategy or a baseline. A worker only ever runs one, so that V8's inline caches see no other. */
  readonly subject: string;
  readonly modules: readonly string[];
  readonly seed: number;
  readonly checked: boolean;
  readonly generational: boolean;
  readonly full: boolean;
  readonly rate: number | undefined;
}

/** One point of one workload. */
export interface PointId {
  readonly workload: string;
  readonly point: number;
}

/** What the first run of a point did. On a shared heap, its counts depend a little on how earlier points warmed up. */
export interface FirstRun {
  readonly checksum: number | undefined;
  readonly work: Readonly<Record<string, number>>;
  readonly countedOperations: number;
  readonly survivors?: Survivors | undefined;
}

/** What the turns at one point showed, apart from their times. */
export interface Observations {
  /** The part of the time that is not collection, from 0 to 1. */
  mutatorShare: number;
  collectionMs: number;
  cleanUpMs: number;
  pausesMs: number[];
  peakBytes: number;
  liveBytes: number;
  tableBytes?: number;
  /** For a baseline: the largest that V8's young generation was. */
  youngBytes?: number;
  /** For a long program: the counts of all its slices, which replace those of its first run. */
  work?: FirstRun['work'];
}

export type Skip = 'does-not-fit' | 'too-slow';

/** What the main process may ask of a worker, one call at a time. */
export interface Calls {
  /** `graphLengths` has the length of each of `GRAPH_PARTS`, if a graph follows. */
  start(options: WorkerOptions, graphLengths: readonly number[] | undefined): Promise<void>;
  /** Sets a point up and warms it. With `maySkip`, it skips a point of a curve, or a program, that is far too slow. */
  open(id: PointId, maySkip: boolean): Promise<FirstRun | Skip>;
  /** Times one slice, and returns milliseconds per run, or per operation. */
  turn(id: PointId): Promise<number>;
  close(id: PointId): Promise<Observations>;
  /** Repeats the first run on a heap that counts each access. That slows the worker for good, so it comes last. */
  count(id: PointId): Promise<FirstRun['work']>;
}

export interface Request {
  readonly call: keyof Calls;
  readonly args: readonly unknown[];
}

export type Reply = { readonly value?: unknown } | { readonly failure: string };

export function sendGraph(stream: Writable, graph: Graph | undefined): void {
  for (const { buffer, byteOffset, byteLength } of graph === undefined ? [] : GRAPH_PARTS.map((part) => graph[part])) {
    stream.write(new Uint8Array(buffer, byteOffset, byteLength));
  }
  stream.end();
}

export async function receiveGraph(stream: Readable, lengths: readonly number[]): Promise<Graph> {
  const numbers = new Uint32Array(lengths.reduce((sum, length) => sum + length));
  const bytes = new Uint8Array(numbers.buffer);
  let received = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    bytes.set(chunk, received);
    received += chunk.length;
  }
  let end = 0;
  const parts = GRAPH_PARTS.map((part, index) => {
    end += lengths[index];
    return [part, numbers.subarray(end - lengths[index], end)];
  });
  return Object.fromEntries(parts);
}
