import { runInNewContext } from 'node:vm';

/**
 * Runs a task, and says whether it finished in time; 0 ms is no limit. Only `vm` can stop a loop that never yields, and only
 * until the task first awaits. After that, the limit holds as long as timers get their turn.
 */
export async function finishesWithin(ms: number, task: () => Promise<void>): Promise<boolean> {
  if (ms === 0) return task().then(() => true);
  const { prepareStackTrace, stackTraceLimit } = Error;
  const timeout = Math.min(2 ** 31 - 1, Math.ceil(ms));
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, timeout, false).unref();
  });
  try {
    const running: Promise<void> = runInNewContext('task()', { task }, { timeout });
    return await Promise.race([running.then(() => true), late]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return false;
  } finally {
    clearTimeout(timer);
    // Code that is stopped runs no `finally` of its own.
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
