import { InputError, messageOf } from '@swapheap/common';
import type { Detail, Heap } from '@swapheap/heap';
import * as z from 'zod';
import { TraceError } from '../errors.js';
import type { TraceEvent } from '../format.js';
import { summaryOf } from '../replay/explain/phases.js';
import { Locator } from './locator.js';
import { fileOutput, loggerOutput, type TraceLogger } from './outputs.js';
import { SourceFiles } from './source-files.js';
import { Tracer } from './tracer.js';

/**
 * The settings of {@link record}. Give either `file` or `logger`, but not both.
 *
 * @category Recording
 */
export interface RecordOptions {
  /**
   * The file to create or overwrite. An earlier file of that name stays whole until the first event has been written.
   *
   * Each event goes straight to the file, with no buffer, so a program that is killed loses none. If the process exits
   * before {@link Recorder.stop} is called, the trace is ended then, and an exit code other than 0 is recorded as the
   * program's error.
   */
  readonly file?: string | undefined;
  /**
   * A pino logger of your own, which gets each event as one line at level `info`. The log may hold other lines too,
   * since {@link readTrace} passes over them. If several recordings share a logger or its destination, `readTrace`
   * reads the first.
   *
   * Each line is checked on its way to the logger's destination. If the logger's level, `redact`, `serializers`,
   * `formatters` or `hooks` drop or change an event, that counts as a failure to write it. A transport filters lines in
   * a thread of its own, where they cannot be checked, so make sure that one of its targets takes `info`.
   */
  readonly logger?: TraceLogger | undefined;
  /**
   * How much to record. The default is `'steps'`.
   *
   * | Level | What the trace holds |
   * |---|---|
   * | `'summary'` | One event for each collection, become or clean-up, with its cause, the bytes in use before and after it, and its pause. |
   * | `'phases'` | Also the start of each of those operations, its phases, and each change in the size of the arena. |
   * | `'steps'` | Everything that the heap does, after a list of what it already holds. |
   *
   * Only a trace at `'steps'` holds objects and source lines. It holds no times, so the same program always gives the
   * same trace.
   */
  readonly level?: Detail | undefined;
  /** The title that the stepper and the viewer show. The default is `'heap'`. */
  readonly name?: string | undefined;
  /**
   * Whether a trace at level `'steps'` records the line of your code that caused each step. The default is true.
   *
   * Lines are found through source maps, and a step that code in `node_modules` causes gets the line of your code that
   * called it. The trace then also holds the text of each of your files that caused a step, unless the file is larger
   * than 1 MiB. Files are named relative to the working folder.
   *
   * Set this to false to keep your source out of the trace, or to record faster.
   */
  readonly source?: boolean | undefined;
}

/**
 * A recording in progress, as {@link record} returns it.
 *
 * @category Recording
 */
export interface Recorder {
  /**
   * Adds a caption to the trace, at any level, to say what the program is about to do. Does nothing once the recording
   * has stopped. Never collects.
   */
  note(text: string): void;
  /**
   * Ends the trace and closes its file. A logger is left open. If the program has failed, pass what it threw as
   * `error`, and the stepper and the viewer will open at that failure. Calling `stop` again writes nothing more. Never
   * collects.
   *
   * Throws a {@link TraceError} if any event could not be written. Its code is `USAGE` if the logger dropped or changed
   * the event, and otherwise `BAD_FILE`.
   */
  stop(error?: unknown): void;
}

const optionsSchema = z
  .strictObject({
    file: z.string().optional(),
    logger: z
      .custom<TraceLogger>((logger) => typeof (logger as TraceLogger)?.info === 'function', 'must be a pino logger')
      .optional(),
    level: z.enum(['summary', 'phases', 'steps']).default('steps'),
    name: z.string().default('heap'),
    source: z.boolean().default(true),
  })
  .refine(({ file, logger }) => (file === undefined) !== (logger === undefined), 'give either file or logger');

function asWriteFailure(error: unknown): TraceError {
  if (error instanceof TraceError) return error;
  const problem = messageOf(error);
  return new TraceError(
    'BAD_FILE',
    error instanceof InputError ? problem : `the trace could not be written: ${problem}`,
  );
}

/**
 * Starts to record what `heap` does, and returns the {@link Recorder} that stops it. The heap may be new or already in
 * use. Recording never changes a program's results, and has no limit on its length. Never collects.
 *
 * ```ts
 * const recorder = record(heap, { file: 'gc.ndjson', level: 'summary' });
 * heap.collect();
 * recorder.stop();
 * ```
 *
 * Throws a {@link TraceError} that names the cause if the recording cannot start:
 *
 * - `USAGE` if an option is wrong or unknown, or if the logger drops or changes the first event.
 * - `BAD_FILE` if the first event cannot be written.
 *
 * A later event may fail too, as when the disk fills or the logger's level changes. The recording then ends, and the
 * process emits one warning of the type `TraceWarning`. The program goes on, the events that were written can still be
 * read, and {@link Recorder.stop} throws the failure.
 *
 * While a heap is not being recorded, its reads and writes make no extra test for a recorder.
 *
 * Under a collector of your own, a recording at level `'steps'` copies the heap at each become, to find out what the
 * collector changed.
 *
 * @category Recording
 */
export function record(heap: Heap, options: RecordOptions): Recorder {
  let hasWarned = false;
  // A full disk must not throw into the program. But the program may never call `stop`, so it is warned at once.
  const { note, stop } = startRecording(heap, options, process.cwd(), ({ message }) => {
    if (!hasWarned) process.emitWarning(message, 'TraceWarning');
    hasWarned = true;
  });
  return { note, stop };
}

/**
 * Does the work of `record`, and of `traceScenario`. Source files are named relative to `folder`. `onLoss` is called
 * for each event that is lost between the start and the stop. `chosen` is passed on to the `Tracer`.
 */
export function startRecording(
  heap: Heap,
  options: RecordOptions,
  folder: string,
  onLoss: (failure: TraceError) => void,
  chosen?: string,
): Recorder & Pick<Tracer, 'rethrowFault'> {
  const parsed = optionsSchema.safeParse(options);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new TraceError('USAGE', `record: ${[...path, message].join(': ')}`);
  }
  const { file = '', logger, level, name, source } = parsed.data;
  const output = logger === undefined ? fileOutput(file) : loggerOutput(logger);
  let failure: TraceError | undefined;
  let state: 'starting' | 'running' | 'stopped' = 'starting';
  let written = 0;

  const guarded = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      failure ??= asWriteFailure(error);
    }
  };
  // Nothing is written after a failure: a trace that is cut off still opens, and one with a gap would mislead.
  const write = (event: TraceEvent): void => {
    if (failure === undefined) guarded(() => output.write(event, event.type === 'end' ? summaryOf(event) : undefined));
    if (failure === undefined) written++;
  };
  const emit = (event: TraceEvent): void => {
    if (state !== 'stopped') write(event);
    if (state === 'running' && failure !== undefined) onLoss(failure);
  };
  const tracer = new Tracer(level, name, emit, source ? new Locator(new SourceFiles(folder)) : undefined, chosen);
  const detach = heap.listen(tracer);
  const finish = (error?: unknown): void => {
    if (state === 'stopped') return;
    state = 'stopped';
    detach();
    write(tracer.stop(error === undefined ? undefined : { error }));
    process.off('exit', onExit);
    guarded(output.close);
  };
  const stop = (error?: unknown): void => {
    finish(error);
    if (failure !== undefined) throw failure;
  };
  const onExit = (code: number): void => finish(code === 0 ? undefined : `the process exited with code ${code}`);
  if (written === 0) stop();
  state = 'running';
  if (logger === undefined) process.on('exit', onExit);
  if (failure !== undefined) onLoss(failure);
  return { note: (text) => tracer.note(text), stop, rethrowFault: () => tracer.rethrowFault() };
}
