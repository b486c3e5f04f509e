// Runs a scenario and records every step. The command and the playground share this, so it uses nothing of Node.

import { count, messageOf, type NamedStrategy } from '@swapheap/common';
import { type Collector, Heap } from '@swapheap/heap';
import { TraceError } from '../errors.js';
import type { EventOf, Trace, TraceEvent } from '../format.js';
import { Locator, type Sources } from '../record/locator.js';
import type { Emit } from '../record/objects.js';
import { Tracer } from '../record/tracer.js';
import { failureTextOf } from '../replay/explain/failure.js';
import type { Scenario } from './scenario.js';

/**
 * The settings that {@link traceScenario} and {@link openTraces} share, which say how to run a scenario.
 *
 * @category Scenarios
 */
export interface RunOptions {
  /**
   * The name of the strategy to run under, which is built in or comes from `modules`.
   *
   * By default, {@link openTraces} runs the scenario under each strategy from `modules`, and then under each built-in
   * one. {@link traceScenario} takes the first of those, which is `'sweep'` if there are no modules.
   *
   * Without `modules`, a built-in scenario that teaches one strategy runs under that strategy first: `handle-table`
   * under `'handles'`, `forwarders` under `'forwarding'`, and `clean-up` under `'adaptive'`. The scenario
   * `own-strategy` brings a strategy with it, and runs under that and then `'sweep'`.
   */
  readonly strategy?: string | undefined;
  /**
   * The files of modules that add strategies of your own. The default is none. Each module must export `strategies`, an
   * object that maps each new name to a function that returns a new collector, such as `{ mine: () => new Mine() }`. A
   * scenario's own file adds its strategies only if it is listed here too.
   *
   * The heap is verified after each become under such a strategy. If the become missed a reference, the scenario fails
   * there, and its trace names the reference. The stored trace opens without the module.
   */
  readonly modules?: readonly string[] | undefined;
  /** If true, the heap collects at every allocation. Otherwise the scenario's own `options` decide. */
  readonly stress?: boolean | undefined;
  /** If true, the heap has generations. Otherwise the scenario's own `options` decide. */
  readonly generational?: boolean | undefined;
  /**
   * The seconds after which {@link openTraces} stops a scenario, under each strategy. The default is 10, and 0 means no
   * limit. {@link traceScenario} ignores this setting.
   *
   * Once a scenario has been stopped under a built-in strategy, it may be stopped sooner under the remaining ones,
   * since it will be stuck in the same place. A loop that starts after an `await` and never yields cannot be stopped.
   */
  readonly timeout?: number | undefined;
}

/** Enough to reach the program's own frame from deep inside the heap. */
const STACK_DEPTH = 60;

export function heapFor({ options }: Scenario, strategy: NamedStrategy, { stress, generational }: RunOptions): Heap {
  let collector: Collector;
  try {
    collector = strategy.create();
  } catch (error) {
    const message = `the strategy ${strategy.name} could not be made: ${messageOf(error)}`;
    throw Object.assign(new TraceError('BAD_FILE', message), { cause: error });
  }
  return new Heap(
    collector,
    stress || generational ? { ...options, ...(stress && { stress }), ...(generational && { generational }) } : options,
  );
}

export async function withDeepStacks(body: () => unknown): Promise<void> {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Math.max(stackTraceLimit ?? 0, STACK_DEPTH);
  try {
    await body();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export class ScenarioRun {
  private readonly heap: Heap;
  private readonly tracer: Tracer;
  private events = 0;
  private isOver = false;

  constructor(
    private readonly scenario: Scenario,
    strategy: NamedStrategy,
    options: RunOptions,
    sources: Sources,
    private readonly mostEvents: number,
    private readonly output: Emit,
  ) {
    this.heap = heapFor(scenario, strategy, options);
    this.tracer = new Tracer('steps', scenario.name, (event) => this.emit(event), new Locator(sources), strategy.name);
    this.heap.listen(this.tracer);
  }

  /** Settles when the program has ended, however that was. */
  async start(): Promise<void> {
    try {
      await withDeepStacks(() => this.scenario.run(this.heap, { note: (text) => this.tracer.note(text) }));
      this.end(undefined);
    } catch (error) {
      this.end({ error });
    }
  }

  private emit(event: TraceEvent): void {
    if (++this.events === this.mostEvents)
      this.end({
        halted: `The program was stopped after ${count(this.mostEvents)} events under one strategy, which is all that can be replayed here.`,
      });
    // This throws into the scenario, because an endless one must end.
    if (this.isOver) throw HALT;
    this.output(event);
  }

  /** Ends the trace, with the error that the program threw or the reason for stopping it. */
  end(ending: Parameters<Tracer['stop']>[0]): void {
    if (!this.isOver) this.output(this.tracer.stop(ending));
    this.isOver = true;
  }
}

const HALT = new Error('The recording is over.');

/** The trace of a run, from all its events. */
export function traceOf([start, ...events]: readonly TraceEvent[]): Trace {
  const stop = events.at(-1) as EventOf<'stop'>;
  const trace = { start: start as EventOf<'start'>, events, warnings: stop.halted === undefined ? [] : [stop.halted] };
  return { ...trace, failure: failureTextOf(trace) };
}
