import * as gcPackage from '@swapheap/gc';
import type { Heap, HeapOptions } from '@swapheap/heap';
import * as heapPackage from '@swapheap/heap';
import { TraceError } from '../errors.js';

/**
 * The second argument of a scenario, after its heap.
 *
 * @category Scenarios
 */
export interface ScenarioContext {
  /** Adds a caption to the trace, to say what the program is about to do. Never collects. */
  note(text: string): void;
}

/**
 * A program to trace. {@link scenarios} lists the built-in ones.
 *
 * A scenario of your own is a JavaScript or TypeScript module, which is loaded as {@link loadModule} describes. Its
 * default export is `run`, and it may also export `options`.
 *
 * ```ts
 * export const options = { stress: true };
 *
 * export default function (heap: Heap, { note }: ScenarioContext): void {
 *   note('Nothing holds this string.');
 *   heap.string('garbage');
 *   heap.collect();
 * }
 * ```
 *
 * The trace of a scenario records source lines and their text, as {@link RecordOptions.source} describes. Its files are
 * named relative to the scenario's own folder, so the trace is the same wherever it is run.
 *
 * @category Scenarios
 */
export interface Scenario {
  /** The title of the scenario. For a module, this is the name of its file. */
  readonly name: string;
  /** One line that says what the scenario shows. It is empty for a module. */
  readonly summary: string;
  /** The settings of the heap that the scenario is given. */
  readonly options?: HeapOptions | undefined;
  /**
   * Runs the program on `heap`, which is new. It is called once for each strategy. If it returns a promise, the trace
   * goes on until that settles. May collect.
   */
  run(heap: Heap, context: ScenarioContext): unknown;
}

/** The scenario that a module's exports make. */
export function scenarioOf(
  name: string,
  summary: string,
  { default: run, options }: Readonly<Record<string, unknown>>,
): Scenario {
  if (typeof run !== 'function')
    throw new TraceError('BAD_FILE', `${name}: its default export must be a function that takes a Heap`);
  return { name, summary, options: options as HeapOptions | undefined, run: run as Scenario['run'] };
}

export type Wrapper = (require: (name: string) => unknown, exports: object) => void;

/** Runs what `compile` gave, wrapped as a function of `require` and `exports`. It may import only swapheap. */
export function exportsOf(wrapper: Wrapper): Readonly<Record<string, unknown>> {
  const exports = {};
  wrapper((name) => {
    if (/^(swapheap|@swapheap\/(heap|gc))$/.test(name)) return { ...heapPackage, ...gcPackage };
    throw new Error(`Only swapheap can be imported here, and types from swapheap/trace; not ${name}.`);
  }, exports);
  return exports;
}
