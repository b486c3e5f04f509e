import { messageOf, size } from '@swapheap/common';
import * as z from 'zod';
import type { Trace } from '../../format.js';
import { lineOf } from '../../log-line.js';
import { TraceParser } from '../../parser.js';
import type { StrategyFacts } from '../../viewer/document.js';
import { type Job, PLAY_LIMITS, type Problem, type Program, type Switches } from '../program.js';

/** What one call of `console.log` printed, and the step of the trace that follows the call. */
export interface Logged {
  readonly text: string;
  readonly step: number;
}

/** What came of a run under one strategy. It has a trace or a problem, unless its worker was not needed. */
export interface Outcome {
  trace?: Trace;
  problem?: Problem;
  /** What the program's own options say. */
  options?: Switches;
  readonly log: Logged[];
}

/**
 * A worker from a data: URL has an origin of its own, and so none of the page's storage. A long URL is slow to load, so the
 * script comes as its first message.
 */
const LOADER = 'data:text/javascript,addEventListener("message", ({ data }) => (0, eval)(data), { once: true })';
const TOO_LARGE = `The program was stopped, since its trace had passed ${size(PLAY_LIMITS.traceBytes)}.`;
const TOO_SLOW = `The program was stopped, since it had not ended after ${PLAY_LIMITS.seconds} s.`;

/** The program shares its worker with the recorder, so nothing that comes from there is trusted. */
const reportSchema = z.union([
  z.string(),
  z.object({ type: z.literal('log'), text: z.string() }),
  z.object({ type: z.literal('options'), stress: z.boolean(), generational: z.boolean() }),
  z.object({ type: z.literal(['started', 'unneeded']) }),
  z.object({ type: z.literal('problem'), message: z.string(), line: z.int().optional() }),
]);
/** What a worker says. A string is more lines of the trace. */
export type Report = z.infer<typeof reportSchema>;

function runIn(worker: Worker, job: Job, signal: AbortSignal): Promise<Outcome> {
  const { port1: port, port2 } = new MessageChannel();
  const outcome: Outcome = { log: [] };
  const parser = new TraceParser();
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise((resolve) => {
    const end = (problem?: Problem, isNeeded = true): void => {
      clearTimeout(timer);
      port.onmessage = null;
      port.close();
      worker.terminate();
      resolve({ ...outcome, ...(problem ? { problem } : isNeeded && { trace: parser.finish() }) });
    };
    const halt = (halted: string): void => {
      if (parser.hasStarted) parser.take(lineOf({ type: 'stop', halted }));
      end(parser.hasStarted ? undefined : { message: halted });
    };
    const hear = (report: Report): void => {
      if (typeof report === 'string') {
        parser.take(report);
        if (parser.hasStopped) end();
        else if (parser.length > PLAY_LIMITS.traceBytes) halt(TOO_LARGE);
      } else if (report.type === 'log') {
        // What a module logs as it loads comes before `ready`, the event at which the page opens, and must wait too.
        outcome.log.push({ text: report.text, step: Math.max(1, parser.eventCount) + 1 });
      } else if (report.type === 'options') outcome.options = report;
      else if (report.type === 'problem') end(report);
      else if (report.type === 'unneeded') end(undefined, false);
      // A slow device may take seconds to load the worker, and that is no part of the program's time.
      else timer ??= setTimeout(halt, 1000 * PLAY_LIMITS.seconds, TOO_SLOW);
    };
    port.onmessage = ({ data }): void => {
      try {
        hear(reportSchema.parse(data));
      } catch (error) {
        end({ message: `The program spoiled its own recording: ${messageOf(error)}` });
      }
    };
    worker.onerror = ({ message }): void => end({ message: message || 'This browser would not start a worker.' });
    signal.addEventListener('abort', () => end({ message: 'The run was given up.' }));
    worker.postMessage(job, [port2]);
  });
}

/** Runs a program under all its strategies at once, each in a new worker. */
export class Runner {
  /** Started ahead of time, so that Run need not wait for them to load. */
  private spares: Worker[] = [];
  private running = new AbortController();

  constructor(private readonly contents: { readonly worker: string; readonly strategies: readonly StrategyFacts[] }) {}

  prepare(): void {
    while (this.spares.length < this.contents.strategies.length) {
      const worker = new Worker(LOADER);
      worker.postMessage(this.contents.worker);
      this.spares.push(worker);
    }
  }

  cancel(): void {
    this.running.abort();
  }

  /** Returns undefined if the run was cancelled, or another run took its place. */
  async run(program: Program, switches: Switches): Promise<Outcome[] | undefined> {
    this.cancel();
    this.running = new AbortController();
    this.prepare();
    const { signal } = this.running;
    const workers = this.spares.splice(0);
    const outcomes = await Promise.all(
      workers.map((worker, pane) => runIn(worker, { program, switches, pane }, signal)),
    );
    return signal.aborted ? undefined : outcomes;
  }
}
