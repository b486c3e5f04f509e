import { openSync } from 'node:fs';
import { messageOf } from '@swapheap/common';
import type { Detail, Heap } from '@swapheap/heap';
import { destination, pino } from 'pino';
import * as z from 'zod';
import { TraceError } from '../errors.js';
import { EVENT_KEY, HEAP_KEY, type TraceEvent } from '../format.js';
import { summaryOf } from '../replay/explain-phases.js';
import { Tracer } from './tracer.js';

/** The part of a pino logger that a recorder uses. */
export interface TraceLogger {
  /** Writes one line. It is called in mid-operation, so it must not use the heap, and never collects. */
  info(fields: object, message?: string): void;
}

/** Settings for `record`. Give either `file` or `logger`. */
export interface RecordOptions {
  /** A file to create or overwrite. */
  readonly file?: string | undefined;
  /** Your own pino logger. Its other lines do no harm. */
  readonly logger?: TraceLogger | undefined;
  /** One line per collection or become, their phases too, or every step. Default: `'steps'`. */
  readonly level?: Detail | undefined;
  /** The title that the stepper and the viewer show. */
  readonly name?: string | undefined;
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
  })
  .refine(({ file, logger }) => (file === undefined) !== (logger === undefined), 'give either file or logger');

const STEP_BUFFER_BYTES = 8192;

const heapsByLogger = new WeakMap<TraceLogger, number>();

interface Output {
  readonly logger: TraceLogger;
  close(): void;
}

/** Starts to record a heap, new or running. A heap behaves the same whether or not it is recorded. Never collects. */
export function record(heap: Heap, options: RecordOptions): Recorder {
  const parsed = optionsSchema.safeParse(options);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new TraceError('USAGE', `record: ${[...path, message].join(': ')}`);
  }
  const { file = '', logger, level, name } = parsed.data;
  const output = logger === undefined ? openFile(file, level) : { logger, close: (): void => undefined };
  const number = (heapsByLogger.get(output.logger) ?? 0) + 1;
  heapsByLogger.set(output.logger, number);
  let failure: TraceError | undefined;
  let stopped = false;

  // The heap is in mid-operation when it calls, so a full disk must not throw into it.
  const guarded = (write: () => void): void => {
    try {
      write();
    } catch (error) {
      failure ??= new TraceError('BAD_FILE', `the trace could not be written: ${messageOf(error)}`);
    }
  };
  const emit = (event: TraceEvent): void => {
    if (failure !== undefined || stopped) return;
    const line = number === 1 ? { [EVENT_KEY]: event } : { [HEAP_KEY]: number, [EVENT_KEY]: event };
    guarded(() => output.logger.info(line, event.type === 'end' ? summaryOf(event) : undefined));
  };
  const detach = heap.listen(new Tracer(level, name, emit));
  const finish = (error?: unknown): void => {
    if (stopped) return;
    detach();
    emit(error === undefined ? { type: 'stop' } : { type: 'stop', error: messageOf(error) });
    stopped = true;
    process.off('exit', onExit);
    guarded(output.close);
  };
  const onExit = (code: number): void => finish(code === 0 ? undefined : `the process exited with code ${code}`);
  if (logger === undefined) process.on('exit', onExit);
  return {
    note: (text) => emit({ type: 'note', text: String(text) }),
    stop(error?: unknown): void {
      finish(error);
      if (failure !== undefined) throw failure;
    },
  };
}

function openFile(file: string, level: Detail): Output {
  let fd: number;
  try {
    fd = openSync(file, 'w');
  } catch (error) {
    throw new TraceError('BAD_FILE', `cannot write ${file}: ${messageOf(error)}`);
  }
  const stream = destination({ fd, sync: true, minLength: level === 'steps' ? STEP_BUFFER_BYTES : 0 });
  return {
    logger: pino({ base: null, timestamp: false }, stream),
    close(): void {
      stream.flushSync();
      stream.end();
    },
  };
}
