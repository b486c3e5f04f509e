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

/** Settings for `record`. Give either `file` or `logger`. */
export interface RecordOptions {
  /** A file to create or overwrite. */
  readonly file?: string | undefined;
  /** Your own pino logger. Its other lines do no harm. One that would drop or change events is refused. */
  readonly logger?: TraceLogger | undefined;
  /** One line per collection, become or clean-up, their phases too, or every step. Default: `'steps'`. */
  readonly level?: Detail | undefined;
  /** The title that the stepper and the viewer show. */
  readonly name?: string | undefined;
  /** Whether to record the line behind each step, and so the text of those source files. Default: true. */
  readonly source?: boolean | undefined;
}

/** A recording in progress. */
export interface Recorder {
  /** Adds a caption that says what the program is about to do. Never collects. */
  note(text: string): void;
  /** Ends the trace, noting `error` if that is why. Throws if writing ever failed. Never collects. */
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

function asTraceError(error: unknown): TraceError {
  if (error instanceof TraceError) return error;
  const problem = messageOf(error);
  return new TraceError(
    'BAD_FILE',
    error instanceof InputError ? problem : `the trace could not be written: ${problem}`,
  );
}

/** Starts to record a heap, new or running. A heap behaves the same whether or not it is recorded. Never collects. */
export function record(heap: Heap, options: RecordOptions): Recorder {
  let hasWarned = false;
  // A full disk must not throw into the program. But it may never call `stop`, so it hears of the loss at once.
  const { note, stop } = startRecording(heap, options, process.cwd(), ({ message }) => {
    if (!hasWarned) process.emitWarning(message, 'TraceWarning');
    hasWarned = true;
  });
  return { note, stop };
}

/**
 * As `record`. Sources are named relative to `folder`. `onLoss` is called for each event that is lost between the start and
 * the stop. `chosen` is as for a `Tracer`.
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
      failure ??= asTraceError(error);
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
