// What the runner and a worker say to each other. The job and the replies go over IPC; the graph, which may be
// hundreds of megabytes, streams through standard input so that it is never copied or written to disk.
import type { Readable, Writable } from 'node:stream';
import { GRAPH_PARTS, type Graph } from '../dump/graph.js';

export interface Job {
  /** A strategy or a baseline. A worker only ever runs one, so that V8's inline caches see no other. */
  readonly subject: string;
  /** The points to measure, by index, for each workload. */
  readonly workloads: readonly { readonly name: string; readonly points: readonly number[] }[];
  /** Whether it may give up on a rising curve once it is far too slow. */
  readonly maySpare: boolean;
  readonly modules: readonly string[];
  readonly seed: number;
  readonly checked: boolean;
  readonly full: boolean;
  /** The length of each of `GRAPH_PARTS`, if a graph follows. */
  readonly graphLengths: readonly number[] | undefined;
}

/** One process's measurement of one point. */
export interface Sample {
  readonly timeMs: number;
  readonly mutatorMs: number;
  /** The part of the time spent in sweeps and bulk becomes. */
  readonly sweepingMs: number;
  readonly pausesMs: readonly number[];
  readonly peakBytes: number;
  readonly liveBytes: number;
  readonly tableBytes: number | undefined;
  readonly work: Readonly<Record<string, number>>;
  readonly countedOperations: number;
  readonly checksum: number;
}

export type Outcome = Sample | 'does-not-fit' | 'too-slow';

export type Reply =
  | { readonly type: 'start'; readonly workload: string }
  | { readonly type: 'outcome'; readonly workload: string; readonly point: number; readonly outcome: Outcome }
  | { readonly type: 'failure'; readonly reason: string }
  | { readonly type: 'done' };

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
