// The workers' entry point. Each runs one program under one strategy, and is then thrown away.
import { messageOf, STRATEGY_NAMES, strategyNamed } from '@swapheap/common';
import { printable } from '@swapheap/heap';
import { isInsideAfter } from '../../event-roles.js';
import type { TraceEvent } from '../../format.js';
import { lineOf } from '../../log-line.js';
import type { CallSite } from '../../record/call-sites.js';
import { Locator, type Sources } from '../../record/locator.js';
import { compile } from '../../scenarios/compile.js';
import { exportsOf, type Scenario, scenarioOf } from '../../scenarios/scenario.js';
import { ScenarioRun } from '../../scenarios/scenario-run.js';
import { namesToShow, ownStrategiesIn } from '../../scenarios/strategies.js';
import { fileNameOf, type Job, PLAY_LIMITS, type Program, type Switches } from '../program.js';
import { LineTracker } from './line-tracker.js';
import type { Report } from './runner.js';

type Say = (report: Report) => void;
type Module = { exports: unknown };

const SCRIPT = 'swapheap:program';
const LONGEST_LOG_LINE = 500;

// biome-ignore lint/security/noGlobalEval: running the program is what this worker is for.
const evaluate = <Result>(code: string): Result => globalThis.eval(`${code}\n//# sourceURL=${SCRIPT}`);

const tracker = evaluate<Error>('new Error()').stack?.includes(SCRIPT) ? undefined : new LineTracker();

async function exportsIn({ text }: Program): Promise<Readonly<Record<string, unknown>>> {
  // The wrapper opens on the first line, so that every line keeps its number.
  const code = `(async function (require, exports, module) {${compile(text)}\n})`;
  const body: (require: unknown, exports: object, module: Module) => Promise<void> = evaluate(
    tracker?.track(code) ?? code,
  );
  const module: Module = { exports: undefined };
  let loading: Promise<void> | undefined;
  const exports = exportsOf((require, given) => {
    module.exports = given;
    loading = body(require, given, module);
  });
  await loading;
  const whole = module.exports as Record<string, unknown>;
  return whole === exports ? exports : { default: whole, ...whole };
}

function withSwitches(scenario: Scenario, { stress, generational, bytes }: Switches): Scenario {
  const given = Object.entries({ stress, generational, initialBytes: bytes, maxBytes: bytes });
  const overrides = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  return { ...scenario, options: { ...scenario.options, ...overrides } };
}

function textOf(logged: unknown): string {
  try {
    return typeof logged === 'object' && !(logged instanceof Error) ? JSON.stringify(logged) : String(logged);
  } catch {
    return '[an object]';
  }
}

function reportLogs(say: Say): void {
  let left: number = PLAY_LIMITS.logLines;
  const log = (...parts: unknown[]): void => {
    if (--left < -1) return;
    const lines = parts.map(textOf).join(' ').slice(0, LONGEST_LOG_LINE).split('\n');
    say({ type: 'log', text: left < 0 ? '(and more)' : lines.map(printable).join('\n') });
  };
  Object.assign(console, { log, info: log, warn: log, error: log, debug: log });
}

/** The program may loop for ever after any of its own steps, so each is sent at once. An operation's steps are sent together. */
function reporterOfSteps(say: Say): (event: TraceEvent) => void {
  let held = '';
  let isInside = false;
  return (event) => {
    held += lineOf(event);
    isInside = isInsideAfter(event, isInside);
    if (isInside && event.type !== 'stop') return;
    say(held);
    held = '';
  };
}

async function work({ program, switches, pane }: Job, say: Say): Promise<void> {
  const file = { name: fileNameOf(program), text: program.text };
  const sources: Sources = {
    isUsers: (script) => script === SCRIPT,
    originOf: ({ line }) => ({ file, line }),
    trackedSite(error): CallSite | undefined {
      const line = tracker?.lineOf(error);
      return line === undefined ? undefined : { script: SCRIPT, line, column: 1 };
    },
  };
  let run: ScenarioRun | undefined;
  const fail = (error: unknown, lineno?: number): void => {
    if (run !== undefined) {
      run.end({ error });
      return;
    }
    const { line: parsedTo } = (error as { loc?: { line?: number } } | undefined)?.loc ?? {};
    const line =
      parsedTo ?? new Locator(sources).ofError(error).line ?? (error instanceof SyntaxError ? lineno : undefined);
    const message = `${error instanceof SyntaxError ? 'Syntax error: ' : ''}${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`;
    say({ type: 'problem', message, line });
  };
  addEventListener('error', (event) => {
    event.preventDefault();
    // JavaScriptCore gives a syntax error the line of the call of eval.
    fail(event.error, tracker === undefined ? event.lineno : undefined);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    fail(event.reason);
  });
  reportLogs(say);
  say({ type: 'started' });
  try {
    const exported = await exportsIn(program);
    const scenario = scenarioOf(program.name, '', exported);
    const own = ownStrategiesIn([[file.name, exported]]);
    const names = program.strategies ?? namesToShow(own);
    if (names.length > STRATEGY_NAMES.length)
      throw new Error(`There is room here for ${STRATEGY_NAMES.length - 1} strategies of your own, not ${own.length}.`);
    if (pane >= names.length) {
      say({ type: 'unneeded' });
      return;
    }
    const { stress, generational } = scenario.options ?? {};
    say({ type: 'options', stress: stress === true, generational: generational === true });
    run = new ScenarioRun(
      withSwitches(scenario, switches),
      strategyNamed(names[pane], own),
      {},
      sources,
      PLAY_LIMITS.steps,
      reporterOfSteps(say),
    );
  } catch (error) {
    // A syntax error that only the engine finds has no line in its stack, but the engine gives the line to the error listener.
    reportError(error);
    return;
  }
  await run.start();
}

addEventListener(
  'message',
  ({ data, ports: [port] }: MessageEvent<Job>) => {
    // The page ignores `postMessage`, but a program could still hold the page up with a flood of messages.
    Object.assign(globalThis, { postMessage: undefined, Worker: undefined });
    void work(data, port.postMessage.bind(port));
  },
  { once: true },
);
