import { messageOf, suggest } from '@swapheap/common';
import { strategies } from '@swapheap/gc';
import { type Detail, Heap } from '@swapheap/heap';
import { TraceError } from '../errors.js';
import type { EventOf, Trace, TraceEvent } from '../format.js';
import { checkEventCount } from '../limits.js';
import { readTrace } from '../read.js';
import { startRecording } from '../record/recorder.js';
import { Tracer } from '../record/tracer.js';
import { findScenario } from './catalog.js';
import type { Scenario } from './scenario.js';

/** How to run a scenario. */
export interface RunOptions {
  /** A built-in strategy. Default: `'sweep'` to record, and all three to open. */
  readonly strategy?: string | undefined;
  /** Whether to collect at every allocation, whatever the scenario says. */
  readonly stress?: boolean | undefined;
  /** Whether the heap has generations, whatever the scenario says. */
  readonly generational?: boolean | undefined;
}

/** Settings for `traceScenario`. */
export interface TraceScenarioOptions extends RunOptions {
  /** The file to write. */
  readonly out: string;
  /** Default: `'steps'`. */
  readonly level?: Detail | undefined;
}

const STRATEGY_NAMES = Object.keys(strategies);

function heapFor({ options }: Scenario, { strategy = 'sweep', stress, generational }: RunOptions): Heap {
  if (!STRATEGY_NAMES.includes(strategy)) {
    throw new TraceError('USAGE', `no strategy is called ${strategy}. ${suggest(strategy, STRATEGY_NAMES)}`);
  }
  return new Heap(
    strategies[strategy as keyof typeof strategies](),
    stress || generational ? { ...options, ...(stress && { stress }), ...(generational && { generational }) } : options,
  );
}

/** Runs a built-in scenario or a module on a new heap, and writes its trace, even if it throws. May collect that heap. */
export async function traceScenario(source: string, options: TraceScenarioOptions): Promise<void> {
  const scenario = await findScenario(source);
  if (scenario === undefined) throw new TraceError('USAGE', `${source} is not a JavaScript or TypeScript module`);
  const heap = heapFor(scenario, options);
  // The trace is all that the run is for, and an endless scenario must end when the disk is full.
  const recorder = startRecording(heap, { file: options.out, level: options.level, name: scenario.name }, (failure) => {
    throw failure;
  });
  try {
    await scenario.run(heap, { note: recorder.note });
  } catch (error) {
    recorder.stop(error ?? 'it threw nothing');
    const message = `${scenario.name} failed (its trace is in ${options.out}): ${messageOf(error)}`;
    throw Object.assign(new TraceError('SCENARIO_FAILED', message), { cause: error });
  }
  recorder.stop();
}

async function runInMemory(scenario: Scenario, options: RunOptions): Promise<Trace> {
  const heap = heapFor(scenario, options);
  const events: TraceEvent[] = [];
  // This throws into the scenario, because an endless one must end.
  const emit = (event: TraceEvent): void => checkEventCount(events.push(event));
  heap.listen(new Tracer('steps', scenario.name, emit));
  let failure: string | undefined;
  try {
    await scenario.run(heap, { note: (text) => emit({ type: 'note', text: String(text) }) });
  } catch (error) {
    failure = messageOf(error);
  }
  emit(failure === undefined ? { type: 'stop' } : { type: 'stop', error: failure });
  return { start: events[0] as EventOf<'start'>, events: events.slice(1), warnings: [], failure };
}

/**
 * The traces that an argument stands for: a trace file's one, or a scenario's under each strategy. A scenario that
 * throws gives traces that end with its error. May collect the heaps that it makes.
 */
export async function openTraces(source: string, options: RunOptions = {}): Promise<Trace[]> {
  const scenario = await findScenario(source);
  if (scenario === undefined) return [await readTrace(source)];
  const traces: Trace[] = [];
  for (const strategy of options.strategy === undefined ? STRATEGY_NAMES : [options.strategy]) {
    traces.push(await runInMemory(scenario, { ...options, strategy }));
  }
  return traces;
}
