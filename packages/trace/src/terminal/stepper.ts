import { once } from 'node:events';
import { emitKeypressEvents, type Key } from 'node:readline';
import { setImmediate } from 'node:timers/promises';
import { printable } from '@swapheap/heap';
import type { Trace } from '../format.js';
import { explain, stageOf } from '../replay/explain/explain.js';
import { failureOf } from '../replay/explain/failure.js';
import { Timeline } from '../replay/timeline/timeline.js';

const ENTER_SCREEN = '\u001b[?1049h\u001b[?25l\u001b[?7l';
const LEAVE_SCREEN = '\u001b[?7h\u001b[?25h\u001b[?1049l';
const HOME = '\u001b[H';
const LINES_PER_WRITE = 1000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * The settings of {@link stepThrough}.
 *
 * @category Showing traces
 */
export interface StepOptions {
  /** Whether the screen uses colour. The default is false. Steps that are printed as lines never have colour. */
  readonly color?: boolean | undefined;
}

/**
 * Shows `trace` in the terminal, one step at a time, and resolves when the user quits. The key `?` lists the other
 * keys. If the traced program failed, the screen opens at the failure. Never collects.
 *
 * If standard input or standard output is not a terminal, or `TERM` is `dumb`, every step is printed to standard output
 * instead, one on each line.
 *
 * Rejects with a {@link TraceError} of code `BAD_FILE` if the trace cannot be replayed, because its events contradict
 * each other or its heap is larger than 2^24 words.
 *
 * @category Showing traces
 */
export async function stepThrough(trace: Trace, { color = false }: StepOptions = {}): Promise<void> {
  const timeline = new Timeline(trace);
  await (process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb'
    ? interact(timeline, color)
    : print(timeline));
}

async function print(timeline: Timeline): Promise<void> {
  const { first, last, trace } = timeline;
  const failure = failureOf(timeline);
  const lines = [printable(`${trace.start.name} under ${trace.start.strategy}()`)];
  for (let step = first; step <= last; step++) {
    const state = timeline.seek(step);
    const place = timeline.lines.startsLine(step) ? `  [${timeline.lines.nameAt(step)}]` : '';
    const stage = stageOf(state).padEnd(trace.start.generational ? 24 : 20);
    const sentence =
      step === last && failure !== undefined ? `The program failed: ${failure.text}` : explain(state) + place;
    lines.push(`${String(step - first).padStart(String(last).length)}  ${stage}  ${sentence}`);
    if (lines.length < LINES_PER_WRITE && step < last) continue;
    if (!process.stdout.write(`${lines.splice(0).join('\n')}\n`)) await once(process.stdout, 'drain');
  }
}

async function interact(timeline: Timeline, color: boolean): Promise<void> {
  // The screen's libraries are slow to load, and nothing else in this package needs them.
  const [{ Controller }, { drawScreen }] = await Promise.all([import('./controller.js'), import('./screen.js')]);
  const { stdin, stdout } = process;
  const controller = new Controller(timeline);
  const session = new AbortController();
  const guarded = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      session.abort({ error });
    }
  };
  const draw = (): void =>
    guarded(() => {
      const size = { columns: stdout.columns || 80, rows: stdout.rows || 24 };
      stdout.write(HOME + drawScreen(timeline, controller.view, size, color).join('\r\n'));
    });
  const quit = (): void => session.abort({});
  const onKey = (character: string | undefined, { name = '', ctrl }: Key): void =>
    guarded(() => {
      const key = character !== undefined && /^[ -~]$/.test(character) ? character : name.replace('enter', 'return');
      if ((ctrl && (name === 'c' || name === 'd')) || !controller.press(key)) quit();
      else draw();
    });
  const onSignal = (signal: NodeJS.Signals): void => session.abort({ signal });

  const ended = once(session.signal, 'abort');
  // A terminal that has closed fails each read and write, and so does the attempt to restore it.
  for (const stream of [stdin, stdout]) stream.on('error', quit);
  emitKeypressEvents(stdin);
  stdin.setRawMode(true).on('keypress', onKey).on('end', quit).resume();
  stdout.on('resize', draw).write(ENTER_SCREEN);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  draw();
  await ended;
  for (const signal of SIGNALS) process.off(signal, onSignal);
  stdout.off('resize', draw).write(LEAVE_SCREEN);
  stdin.setRawMode(false).off('keypress', onKey).off('end', quit).pause();
  // A failed write is reported a moment later.
  await setImmediate();
  for (const stream of [stdin, stdout]) stream.off('error', quit);

  const reason: { error?: unknown; signal?: NodeJS.Signals } = session.signal.reason;
  if (reason.signal !== undefined) process.kill(process.pid, reason.signal);
  if (reason.error !== undefined) throw reason.error;
}
