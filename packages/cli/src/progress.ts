import type { Progress } from '@swapheap/common';
import { printable } from '@swapheap/heap';
import { SingleBar } from 'cli-progress';

const STEPS = 1000;
const QUIET_MS = 500;
const LOG_EVERY_MS = 5000;

interface Display {
  show(progress: Progress): void;
  close(): void;
}

function bar(): Display {
  const format = '{task} {bar} {percentage}% {detail}';
  const view = new SingleBar({
    format,
    barsize: 20,
    clearOnComplete: true,
    linewrap: true,
    barCompleteChar: '█',
    barIncompleteChar: '░',
  });
  return {
    show({ task, detail, fraction }: Progress): void {
      const room = Math.max(0, (process.stderr.columns || 80) - task.length - 28);
      const payload = { task, detail: printable(detail).slice(0, room) };
      if (view.isActive) view.update(fraction * STEPS, payload);
      else view.start(STEPS, fraction * STEPS, payload);
    },
    close: () => view.stop(),
  };
}

/** For a log file: a line now and then, and none for a task that is over at once. */
function lines(): Display {
  let due = performance.now() + QUIET_MS;
  return {
    show({ task, detail, fraction }: Progress): void {
      if (performance.now() < due) return;
      due = performance.now() + LOG_EVERY_MS;
      process.stderr.write(`${task} ${Math.floor(100 * fraction)}% ${printable(detail)}\n`);
    },
    close: () => undefined,
  };
}

/** Runs a task with its progress shown on standard error. */
export async function withProgress<Result>(
  task: (show: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  const display = process.stderr.isTTY ? bar() : lines();
  try {
    return await task(display.show);
  } finally {
    display.close();
  }
}
