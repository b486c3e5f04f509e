import { type ChildProcess, fork } from 'node:child_process';
import { extname } from 'node:path';
import { GRAPH_PARTS, type Graph } from '@swapheap/dump';
import { BenchError } from '../errors.js';
import { type Calls, type PointId, type Reply, type Request, sendGraph, type WorkerOptions } from './protocol.js';
import { endWithParent } from './reaper.js';
import { relayOutput } from './relay-output.js';

/** The worker's program lies beside this file, both in the source and in the build. */
const WORKER = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);
/**
 * V8 would compile on another thread, beside the next worker's turn, and on a busy machine might not finish until
 * the rounds were over. This changes when code is compiled, not how.
 */
const FLAGS = ['--expose-gc', '--no-concurrent-recompilation'];
const KEPT_ERROR_CHARACTERS = 16_000;

/** A process that dies breaks its pipes. Its exit gives the better reason. */
const ignore = (): void => undefined;

/** A process that runs one subject, and sleeps between its turns. */
export class WorkerProcess {
  private readonly child: ChildProcess;
  /** Settles when the process is gone, with how it ended. */
  private readonly ended: Promise<string>;
  private waiting: ((reply: Reply) => void) | undefined = undefined;
  private exitReason: string | undefined = undefined;
  private errors = '';

  constructor(private readonly options: WorkerOptions) {
    // Node reads extra certificates as it starts, which can take longer than all the rest. Only a user's module needs them.
    const env = options.modules.length > 0 ? process.env : { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
    this.child = fork(WORKER, { env, execArgv: FLAGS, stdio: ['pipe', 'pipe', 'pipe', 'ipc'] });
    endWithParent(this.child);
    relayOutput(this.child.stdout);
    this.child.stderr?.on('data', (chunk: Buffer) => {
      this.errors = (this.errors + chunk).slice(-KEPT_ERROR_CHARACTERS);
    });
    this.child.on('message', (reply: Reply) => this.waiting?.(reply));
    this.ended = new Promise<string>((resolve) => {
      this.child.on('error', (error) => resolve(error.message));
      this.child.on('close', (code, signal) => resolve(this.describeExit(code, signal)));
    }).then((reason) => {
      this.exitReason = reason;
      this.waiting?.({ failure: reason });
      return reason;
    });
  }

  get pid(): number {
    return this.child.pid ?? 0;
  }

  async start(graph: Graph | undefined): Promise<void> {
    if (this.child.stdin) sendGraph(this.child.stdin.on('error', ignore), graph);
    const lengths = graph && GRAPH_PARTS.map((part) => graph[part].length);
    await this.request('at its start', { call: 'start', args: lengths ? [this.options, lengths] : [this.options] });
  }

  ask<Call extends Exclude<keyof Calls, 'start'>>(
    call: Call,
    ...args: Parameters<Calls[Call]>
  ): ReturnType<Calls[Call]> {
    return this.request(`in ${(args[0] as PointId).workload}`, { call, args }) as ReturnType<Calls[Call]>;
  }

  async kill(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.ended;
  }

  private async request(where: string, request: Request): Promise<unknown> {
    const reply = await new Promise<Reply>((resolve) => {
      this.waiting = resolve;
      if (this.exitReason === undefined) this.child.send(request, ignore);
      else resolve({ failure: this.exitReason });
    });
    if (!('failure' in reply)) return reply.value;
    throw new BenchError('RUN_FAILED', `the worker for ${this.options.subject} failed ${where}: ${reply.failure}`);
  }

  private describeExit(code: number | null, signal: string | null): string {
    const reason = signal === null ? `it exited with code ${code}` : `it was killed by ${signal}`;
    const lastError = /^.*(?:FATAL ERROR|Error\b).*$/m.exec(this.errors)?.[0] ?? this.errors.trim().split('\n').at(-1);
    return [reason, lastError].filter(Boolean).join(': ');
  }
}
