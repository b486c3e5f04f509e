// A busy process cannot notice that its parent has died, and a parent that gets SIGKILL cannot tell it. So one more
// process, for all the workers, sleeps on a pipe from the parent, and kills those that are left when the pipe closes.
import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/** Each line lists the processes that are alive, so only the last whole one counts. */
const PROGRAM = `
  let lines = ['', ''];
  process.stdin.on('data', (chunk) => { lines = (lines.join('\\n') + chunk).split('\\n').slice(-2); });
  process.stdin.on('error', () => {}).on('close', () => {
    for (const pid of lines[0].match(/\\d+/g) ?? []) try { process.kill(Number(pid), 'SIGKILL'); } catch {}
  });
`;
/** Long enough to bridge the gap between one set of workers and the next. */
const LINGER_MS = 5000;

const alive = new Set<number>();
let pipe: Socket | undefined;
let stopTimer: NodeJS.Timeout | undefined;

function startReaper(): Socket | undefined {
  const reaper = spawn(process.execPath, ['-e', PROGRAM], {
    env: { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined },
    stdio: ['pipe', 'ignore', 'ignore'],
    // Out of the terminal's reach, so that it outlasts a worker that ignores Ctrl-C.
    detached: true,
    windowsHide: true,
  });
  const input = (reaper.stdin ?? undefined) as Socket | undefined;
  // The run is as good without it, and the next worker starts another.
  const forget = (): void => {
    if (pipe === input) pipe = undefined;
  };
  reaper.on('error', forget).on('exit', forget).unref();
  return input?.on('error', forget).unref();
}

function stopReaper(): void {
  pipe?.end();
  pipe = undefined;
}

function tellReaper(): void {
  pipe?.write(`${[...alive].join(' ')}\n`);
  clearTimeout(stopTimer);
  if (alive.size === 0) stopTimer = setTimeout(stopReaper, LINGER_MS).unref();
}

/** Sees to it that `child` ends when this process does, however that happens. */
export function endWithParent(child: ChildProcess): void {
  const { pid } = child;
  if (pid === undefined) return;
  pipe ??= startReaper();
  alive.add(pid);
  tellReaper();
  child.on('exit', () => {
    alive.delete(pid);
    tellReaper();
  });
}
