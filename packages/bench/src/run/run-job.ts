import { fork } from 'node:child_process';
import { once } from 'node:events';
import { GRAPH_PARTS, type Graph } from '../dump/graph.js';
import { BenchError } from '../errors.js';
import { type Job, type Reply, sendGraph } from './protocol.js';

/** The build puts the worker beside the package's entry point. */
const WORKER = new URL('./worker.js', import.meta.url);
const KEPT_ERROR_CHARACTERS = 16_000;

/** Runs one job in a fresh process, and settles only when that process is gone. */
export async function runJob(
  job: Omit<Job, 'graphLengths'>,
  graph: Graph | undefined,
  signal: AbortSignal | undefined,
  onReply: (reply: Reply) => void,
): Promise<void> {
  signal?.throwIfAborted();
  const worker = fork(WORKER, { execArgv: ['--expose-gc'], stdio: ['pipe', 'ignore', 'pipe', 'ipc'] });
  const kill = (): boolean => worker.kill('SIGKILL');
  signal?.addEventListener('abort', kill);
  let where = 'at its start';
  let last: Reply | undefined;
  let errors = '';
  worker.stderr?.on('data', (chunk: Buffer) => {
    errors = (errors + chunk).slice(-KEPT_ERROR_CHARACTERS);
  });
  worker.on('message', (reply: Reply) => {
    last = reply;
    if (reply.type === 'start') where = `in ${reply.workload}`;
    onReply(reply);
  });
  // A worker that dies breaks these pipes. Its exit, below, gives the better reason.
  const ignore = (): void => undefined;
  worker.send({ ...job, graphLengths: graph && GRAPH_PARTS.map((part) => graph[part].length) } satisfies Job, ignore);
  if (worker.stdin) sendGraph(worker.stdin.on('error', ignore), graph);

  const [code, killedBy] = await once(worker, 'close').finally(() => signal?.removeEventListener('abort', kill));
  signal?.throwIfAborted();
  if (last?.type === 'done') return;
  const death = killedBy === null ? `it exited with code ${code}` : `it was killed by ${killedBy}`;
  const lastWords = /^.*(?:FATAL ERROR|Error\b).*$/m.exec(errors)?.[0] ?? errors.trim().split('\n').at(-1);
  const reason = last?.type === 'failure' ? last.reason : [death, lastWords].filter(Boolean).join(': ');
  throw new BenchError('RUN_FAILED', `the worker for ${job.subject} failed ${where}: ${reason}`);
}
