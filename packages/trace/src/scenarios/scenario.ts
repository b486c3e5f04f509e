import * as gcPackage from '@swapheap/gc';
import type { Heap, HeapOptions } from '@swapheap/heap';
import * as heapPackage from '@swapheap/heap';
import { TraceError } from '../errors.js';

/** What a scenario gets besides its heap. */
export interface ScenarioContext {
  /** Adds a caption that says what the program is about to do. Never collects. */
  note(text: string): void;
}

/** A program to trace. In a module, `run` is the default export, and `options` a named one. */
export interface Scenario {
  /** Its title. */
  readonly name: string;
  /** One line on what it shows. */
  readonly summary: string;
  /** Settings for its heap. */
  readonly options?: HeapOptions | undefined;
  /** The program. It may be async, and may collect. */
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
