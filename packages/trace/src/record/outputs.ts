// Where a recorder's lines go. Each output throws unless the line has gone out whole.
import { isDeepStrictEqual } from 'node:util';
import { OutputFile } from '@swapheap/common';
import { pino } from 'pino';
import { TraceError } from '../errors.js';
import { EVENT_KEY, HEAP_KEY, type TraceEvent } from '../format.js';
import { eventInLine } from '../log-line.js';

/**
 * The part of a pino logger that {@link record} uses. Any object with this method will do, but only the lines of a real
 * pino logger are checked on their way out.
 *
 * @category Recording
 */
export interface TraceLogger {
  /**
   * Writes one line. `fields` holds the event under the key `swapheap`. `message` sums up a collection, become or
   * clean-up, and comes only with the event that ends it.
   *
   * The heap is in the middle of its work when this is called, so the method must not use the heap. Never collects.
   */
  info(fields: object, message?: string): void;
}

export interface Output {
  write(event: TraceEvent, message: string | undefined): void;
  close(): void;
}

/** Each line goes straight to the file: a program in an endless loop can only be killed, and a buffer would be lost. */
export function fileOutput(path: string): Output {
  const file = new OutputFile(path);
  const logger = pino({ base: null, timestamp: false }, file);
  return { write: (event, message) => logger.info({ [EVENT_KEY]: event }, message), close: () => file.close() };
}

interface Destination {
  write(line: string): unknown;
  /** The lowest level that any stream of a multistream takes. */
  readonly minLevel?: number;
}

/** The further members of a real pino logger, which tell whether a line will be written. */
interface PinoLogger extends TraceLogger {
  readonly level?: unknown;
  readonly levels?: { readonly values?: { readonly info?: number } };
  isLevelEnabled?(level: string): boolean;
  [destinationKey: symbol]: Destination;
}

/** The logger may come from another copy of pino, with symbols of its own, so the symbol is found by its name. */
function destinationKeyOf(logger: object | null): symbol | undefined {
  if (logger === null) return undefined;
  const key = Object.getOwnPropertySymbols(logger).find(({ description }) => description === 'pino.stream');
  return key ?? destinationKeyOf(Object.getPrototypeOf(logger));
}

/** The lines that reach a logger's destination during `log`. */
function linesDuring(log: () => void, logger: PinoLogger, key: symbol): string[] {
  const destination = logger[key];
  const lines: string[] = [];
  const write = (line: string): unknown => {
    lines.push(line);
    return destination.write(line);
  };
  logger[key] = new Proxy(destination, {
    get: (target, name) => (name === 'write' ? write : Reflect.get(target, name)),
  });
  try {
    log();
  } finally {
    logger[key] = destination;
  }
  return lines;
}

function readsBackAs(line: string, json: string, heap: number | undefined): boolean {
  try {
    const found = eventInLine(line);
    if (found === undefined || found.heap !== heap) return false;
    return JSON.stringify(found.event) === json || isDeepStrictEqual(found.event, JSON.parse(json));
  } catch {
    return false;
  }
}

const lost = (why: string): TraceError => new TraceError('USAGE', `record: the logger ${why}`);

function checkLevel(logger: PinoLogger, destination: Destination | undefined): void {
  if (logger.isLevelEnabled?.('info') === false) {
    throw lost(`is at level ${logger.level}, and a trace is written at info. Use logger.child({}, { level: 'info' })`);
  }
  if ((destination?.minLevel ?? 0) > (logger.levels?.values?.info ?? Number.POSITIVE_INFINITY)) {
    throw lost('has no stream that takes level info, at which a trace is written');
  }
}

const heapsByDestination = new WeakMap<object, number>();

/** Many settings can drop or rewrite a line, and some change as the program runs, so each line is read back. */
export function loggerOutput(given: TraceLogger): Output {
  const logger = given as PinoLogger;
  const key = destinationKeyOf(logger);
  const destination = key === undefined ? undefined : logger[key];
  checkLevel(logger, destination);
  const number = (heapsByDestination.get(destination ?? logger) ?? 0) + 1;
  heapsByDestination.set(destination ?? logger, number);
  const heap = number === 1 ? undefined : number;
  return {
    write(event, message): void {
      checkLevel(logger, destination);
      const log = (): void => logger.info({ ...(heap && { [HEAP_KEY]: heap }), [EVENT_KEY]: event }, message);
      if (key === undefined) {
        log();
        return;
      }
      // A serializer may change the event itself.
      const json = JSON.stringify(event);
      const lines = linesDuring(log, logger, key);
      if (lines.some((line) => readsBackAs(line, json, heap))) return;
      const fate = lines.length === 0 ? 'dropped' : 'changed';
      throw lost(
        `${fate} the event ${event.type}. Its redact, serializers, formatters and hooks must spare "${EVENT_KEY}"`,
      );
    },
    close: () => undefined,
  };
}
