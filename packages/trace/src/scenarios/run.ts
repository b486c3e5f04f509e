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
import { BUILT_IN_EXPORTS, findScenario, loadModule } from './catalog.js';
import type { Scenario } from './scenario.js';
import { heapFor, type RunOptions, ScenarioRun, traceOf, withDeepStacks } from './scenario-run.js';
import { namesToShow, ownStrategiesIn } from './strategies.js';
import { finishesWithin } from './time-limit.js';

const USUAL_SECONDS = 10;

/** Settings for `traceScenario`. */
export interface TraceScenarioOptions extends RunOptions {
  /** The file to write. */
  readonly out: string;
  /** Default: `'steps'`. */
  readonly level?: Detail | undefined;
}

/** The strategies to run a scenario under. The user's own come first. */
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
  const all = modules.length > 0 ? [...own.map(({ name }) => name), ...STRATEGY_NAMES] : namesToShow(own);
  return (strategy === undefined ? all : [strategy]).map((name) => strategyNamed(name, own));
}

/** Runs a built-in scenario or a module on a new heap, and writes its trace, even if it throws. May collect that heap. */
export async function traceScenario(source: string, options: TraceScenarioOptions): Promise<void> {
  if (typeof options?.out !== 'string') throw new TraceError('USAGE', 'traceScenario: out must name the file to write');
  const scenario = await findScenario(source);
  if (scenario === undefined) throw new TraceError('USAGE', `${source} is not a JavaScript or TypeScript module`);
  const [strategy] = await strategiesFor(source, options).catch(rethrowAsTraceError);
  const heap = heapFor(scenario, strategy, options);
  // The trace is all that the run is for, and an endless scenario must end when the disk is full.
  const recorder = startRecording(
    heap,
    { file: options.out, level: options.level, name: scenario.name },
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

/** Settings for `openTraces`. */
export interface OpenOptions extends RunOptions {
  /** Whether to run a scenario under only the strategy that `traceScenario` would choose. Default: false. */
  readonly single?: boolean | undefined;
}

/**
 * The traces that an argument stands for: a trace file's one, or a scenario's under each strategy. A scenario that
 * throws, runs too long or does too much gives traces that end there. May collect the heaps that it makes.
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
    // Under the other strategies it will get stuck in the same place, unless a user's own strategy is what got stuck.
    if (quietFromMs !== undefined && STRATEGY_NAMES.includes(strategy.name))
      limits.ms = Math.min(limits.ms, 2 * quietFromMs + 500);
  }
  return traces;
}
