import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { isModuleFile, messageOf, type NamedStrategy, STRATEGY_NAMES, strategyNamed } from '@swapheap/common';
import type { Detail } from '@swapheap/heap';
import { rethrowAsTraceError, TraceError } from '../errors.js';
import type { Trace, TraceEvent } from '../format.js';
import { LIMITS } from '../limits.js';
import { readTrace } from '../read.js';
import { startRecording } from '../record/recorder.js';
import { SourceFiles } from '../record/source-files.js';
import { failureTextOf } from '../replay/explain/failure.js';
import { BUILT_IN_EXPORTS, findScenario, loadModule, STRATEGY_TAUGHT } from './catalog.js';
import type { Scenario } from './scenario.js';
import { heapFor, type RunOptions, ScenarioRun, traceOf, withDeepStacks } from './scenario-run.js';
import { namesToShow, ownStrategiesIn } from './strategies.js';
import { finishesWithin } from './time-limit.js';

const USUAL_SECONDS = 10;

/**
 * The settings of {@link traceScenario}.
 *
 * @category Scenarios
 */
export interface TraceScenarioOptions extends RunOptions {
  /**
   * The file to write the trace to. It is created or overwritten as {@link RecordOptions.file} describes. A file that
   * is part of the scenario or of one of the `modules` is refused.
   */
  readonly out: string;
  /** How much to record, as {@link RecordOptions.level} describes. The default is `'steps'`. */
  readonly level?: Detail | undefined;
  /** Whether to record source lines and their text, as {@link RecordOptions.source} describes. The default is true. */
  readonly source?: boolean | undefined;
}

/** The strategies to run a scenario under. The user's own come first, or else the one that the scenario teaches. */
async function strategiesFor(source: string, { strategy, modules = [] }: RunOptions): Promise<NamedStrategy[]> {
  const loaded: [string, Readonly<Record<string, unknown>>][] = [];
  for (const file of modules) {
    const exported = await loadModule(file);
    if (exported.strategies === undefined)
      throw new TraceError('BAD_FILE', `${file}: it must export \`strategies\`, such as { mine: () => new Mine() }`);
    loaded.push([file, exported]);
  }
  // A module takes the place of a lesson's own strategy, since it may well be a changed copy of it.
  const own = ownStrategiesIn(modules.length > 0 ? loaded : [[source, BUILT_IN_EXPORTS.get(source) ?? {}]]);
  const shown = namesToShow(own);
  const all =
    modules.length > 0
      ? [...own.map(({ name }) => name), ...STRATEGY_NAMES]
      : [...new Set([STRATEGY_TAUGHT.get(source) ?? shown[0], ...shown])];
  return (strategy === undefined ? all : [strategy]).map((name) => strategyNamed(name, own));
}

/**
 * Runs a scenario on a new heap, under one strategy, and writes its trace to `options.out`. `source` is the name of a
 * built-in scenario, or the file of a module that is a {@link Scenario}. There is no limit on the time or on the number
 * of events. May collect the heap that it makes.
 *
 * Rejects with a {@link TraceError}:
 *
 * - `SCENARIO_FAILED` if the scenario throws, or if a strategy of your own fails. The trace is kept, and `cause` holds
 *   what was thrown.
 * - `BAD_FILE` if a module cannot be loaded or lacks an export that it needs, or if the trace cannot be written. Unlike
 *   under {@link record}, a failure to write ends the scenario at once.
 * - `USAGE` if no scenario or strategy has the given name, or if `out` or `level` is wrong.
 *
 * If the heap refuses the scenario's `options`, the promise rejects with that `HeapError`.
 *
 * @category Scenarios
 */
export async function traceScenario(source: string, options: TraceScenarioOptions): Promise<void> {
  if (typeof options?.out !== 'string') throw new TraceError('USAGE', 'traceScenario: out must name the file to write');
  const scenario = await findScenario(source);
  if (scenario === undefined) throw new TraceError('USAGE', `${source} is not a JavaScript or TypeScript module`);
  const [strategy] = await strategiesFor(source, options).catch(rethrowAsTraceError);
  const heap = heapFor(scenario, strategy, options);
  // The trace is all that the run is for, and an endless scenario must end when the disk is full.
  const recorder = startRecording(
    heap,
    { file: options.out, level: options.level, source: options.source, name: scenario.name },
    folderOf(source),
    (failure) => {
      throw failure;
    },
    strategy.name,
  );
  try {
    await withDeepStacks(() => scenario.run(heap, { note: recorder.note }));
    recorder.rethrowFault();
  } catch (error) {
    recorder.stop(error ?? 'it threw nothing');
    const message = `${scenario.name} failed (its trace is in ${options.out}): ${await failureIn(options.out, error)}`;
    throw Object.assign(new TraceError('SCENARIO_FAILED', message), { cause: error });
  }
  recorder.stop();
}

/** Where a scenario's sources are named from: its own folder, so that its trace is the same wherever it is run. */
const folderOf = (source: string): string => (isModuleFile(source) ? dirname(realpathSync(source)) : process.cwd());

/** Why a scenario failed: as its trace explains it if that can be replayed, and else in the error's own words. */
async function failureIn(file: string, error: unknown): Promise<string> {
  try {
    const isFile = statSync(file, { bigint: true }).isFile();
    return (isFile ? failureTextOf(await readTrace(file)) : undefined) ?? messageOf(error);
  } catch {
    return messageOf(error);
  }
}

/** If the scenario had to be stopped, `quietFromMs` says how long it had run when it caused its last event. */
async function runInMemory(
  scenario: Scenario,
  strategy: NamedStrategy,
  options: RunOptions,
  folder: string,
  limits: { events: number; ms: number },
): Promise<{ trace: Trace; quietFromMs?: number }> {
  const events: TraceEvent[] = [];
  const began = performance.now();
  let lastAt = began;
  const output = (event: TraceEvent): void => {
    events.push(event);
    if (event.line !== undefined) lastAt = performance.now();
  };
  const run = new ScenarioRun(scenario, strategy, options, new SourceFiles(folder), limits.events, output);
  const isLate = !(await finishesWithin(limits.ms, () => run.start()));
  const seconds = options.timeout ?? USUAL_SECONDS;
  const halted = `The program was stopped, since it had not ended after ${seconds} s (--timeout gives it longer).`;
  if (isLate) run.end({ halted });
  return { trace: traceOf(events), ...(isLate && { quietFromMs: lastAt - began }) };
}

/**
 * The settings of {@link openTraces}. They apply to a scenario, and are ignored for a trace file.
 *
 * @category Reading traces
 */
export interface OpenOptions extends RunOptions {
  /**
   * Whether to run the scenario under only the first strategy, which is the one that {@link traceScenario} would
   * choose. The default is false.
   */
  readonly single?: boolean | undefined;
}

/**
 * Returns the traces that `source` stands for. May collect the heaps that it makes.
 *
 * If `source` is the name of a built-in scenario, or a JavaScript or TypeScript file, the {@link Scenario} is run once
 * under each strategy, and gives one trace at level `'steps'` for each. No file is written. Any other file is read with
 * {@link readTrace}, and gives one trace.
 *
 * A scenario that throws does not make the promise reject. Its trace ends at the error, and {@link Trace.failure}
 * explains it. A scenario is stopped when it passes {@link RunOptions.timeout}, or its share of 2,000,000 events, which
 * are divided equally among the strategies. {@link Trace.warnings} then says so.
 *
 * Rejects with a {@link TraceError}:
 *
 * - `BAD_FILE` if a file is missing or cannot be read, or if a module cannot be loaded or lacks an export that it
 *   needs.
 * - `USAGE` if no scenario or strategy has the given name, or if `timeout` is negative.
 *
 * If the heap refuses the scenario's `options`, the promise rejects with that `HeapError`.
 *
 * @category Reading traces
 */
export async function openTraces(source: string, options: OpenOptions = {}): Promise<Trace[]> {
  const scenario = await findScenario(source);
  if (scenario === undefined) return [await readTrace(source)];
  const { timeout = USUAL_SECONDS } = options;
  if (!(timeout >= 0)) throw new TraceError('USAGE', 'the timeout must be a number of seconds, or 0 for none');
  const all = await strategiesFor(source, options).catch(rethrowAsTraceError);
  const strategies = options.single ? all.slice(0, 1) : all;
  const limits = { events: Math.floor(LIMITS.events / strategies.length), ms: 1000 * timeout };
  const traces: Trace[] = [];
  for (const strategy of strategies) {
    const { trace, quietFromMs } = await runInMemory(scenario, strategy, options, folderOf(source), limits);
    traces.push(trace);
    // The scenario will get stuck in the same place under the other strategies, unless a user's own strategy was to blame.
    if (quietFromMs !== undefined && STRATEGY_NAMES.includes(strategy.name))
      limits.ms = Math.min(limits.ms, 2 * quietFromMs + 500);
  }
  return traces;
}
