import { type Heap, HeapError, type HeapOptions } from '@swapheap/heap';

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

/** Makes a call that must be refused, and captions the refusal. */
export function refused({ note }: ScenarioContext, what: string, call: () => unknown): void {
  try {
    call();
  } catch (error) {
    if (!(error instanceof HeapError)) throw error;
    note(`${what} is refused with ${error.code}, and nothing changes.`);
    return;
  }
  throw new Error(`${what} should have been refused.`);
}
