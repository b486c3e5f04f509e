// What the command, the page and its workers pass each other.
import { size } from '@swapheap/common';

export interface Program {
  /** The name of a built-in scenario, or of a file. */
  readonly name: string;
  readonly text: string;
  /** The only strategies to run it under, if `play --strategy` chose them. */
  readonly strategies?: readonly string[] | undefined;
}

export interface Example extends Program {
  readonly title: string;
  /** The heading that it is listed under. */
  readonly group: string;
}

/** Each switch that is given overrides the program's own options. */
export interface Switches {
  readonly stress?: boolean | undefined;
  readonly generational?: boolean | undefined;
  readonly bytes?: number | undefined;
}

/** One of the heap's calls, for the editor to complete. */
export interface Call {
  /** `heap`, or one of its parts, such as `tables`. */
  readonly owner: string;
  readonly name: string;
  /** The parameters and the result. It is empty for a property. */
  readonly signature: string;
  readonly doc: string;
}

/** What a page is written with. */
export interface Contents {
  readonly examples: readonly Example[];
  /** The name of the example to open at. */
  readonly first: string;
  readonly switches: Switches;
  readonly calls: readonly Call[];
  readonly worker: string;
}

export interface Job {
  readonly program: Program;
  readonly switches: Switches;
  /** Which of the program's strategies to run it under. Only the worker can know what they are. */
  readonly pane: number;
}

/** A failure that leaves no trace to show, such as a syntax error. */
export interface Problem {
  readonly message: string;
  readonly line?: number | undefined;
}

export const PLAY_LIMITS = {
  seconds: 4,
  steps: 50_000,
  traceBytes: 16 * 2 ** 20,
  logLines: 100,
  /** Keeps a link within what browsers take, and a page within 2 MB. */
  programBytes: 256 * 1024,
} as const;

export const PROGRAM_TOO_LARGE = `a playground takes a program of up to ${size(PLAY_LIMITS.programBytes)}`;

export const exampleOf = (name: string, text: string, group: string): Example => ({
  name,
  text: text.replace(/\r\n?/g, '\n'),
  title: name,
  group,
});

export const fileNameOf = ({ name }: Program): string => (name.includes('.') ? name : `${name}.ts`);
