import { printable } from '@swapheap/heap';
import { CommanderError } from 'commander';

const FAILURE = 1;
const WRONG_CALL = 2;

/** Reports an error in one line, and sets the exit code. `SWAPHEAP_DEBUG=1` adds the stack. */
export function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already said what was wrong.
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
    return;
  }
  if (error instanceof Interrupted) {
    process.exitCode = error.exitCode;
    return;
  }
  const message = error instanceof Error ? error.message : String(error);
  process.stderr.write(`swapheap: ${printable(message.replace(/\s*\n\s*/g, ' '))}\n`);
  if (process.env.SWAPHEAP_DEBUG) console.error(error);
  process.exitCode = error instanceof Error && 'code' in error && error.code === 'USAGE' ? WRONG_CALL : FAILURE;
}

class Interrupted extends Error {
  constructor(readonly exitCode: number) {
    super('interrupted');
  }
}

const SIGNAL_EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

/** Runs a task that must stop its own workers before the process may end. */
export async function interruptibly<Result>(task: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const handlers = Object.entries(SIGNAL_EXIT_CODES).map(
    ([name, code]) => [name, () => controller.abort(new Interrupted(code))] as const,
  );
  for (const [name, handler] of handlers) process.once(name, handler);
  try {
    return await task(controller.signal);
  } catch (error) {
    controller.signal.throwIfAborted();
    throw error;
  } finally {
    for (const [name, handler] of handlers) process.off(name, handler);
  }
}
