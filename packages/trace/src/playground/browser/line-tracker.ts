// JavaScriptCore, Safari's engine, leaves the lines of evaluated code out of its stacks. There the program is rewritten
// to say which line each of its calls is on.
import { parser } from '@lezer/javascript';

const TRACKER = '__swapheapLines';
/** The program starts this far down its script, so that an error's `line` shows whether the program or the worker threw it. */
const MARGIN = 100_000;

/** `f(a)` on line 7 becomes `leave(line, f(a, ...enter(7)))`. The arguments run first, and may make calls of their own. */
function withTrackedCalls(code: string): string {
  const insertions = new Map<number, string>();
  const insert = (at: number, text: string): void => void insertions.set(at, (insertions.get(at) ?? '') + text);
  const lines: number[] = [];
  let [line, counted] = [1, 0];
  // To wrap a part of an optional chain would stop it from skipping the rest.
  const isWrapped = (name: string, from: number, to: number): boolean =>
    name === 'CallExpression' && !code.slice(from, to).includes('?.');
  parser.parse(code).iterate({
    enter({ name, from, to }): void {
      if (isWrapped(name, from, to)) insert(from, ` ${TRACKER}.leave(${TRACKER}.line, `);
      if (name !== 'ArgList') return;
      for (; counted < from; counted++) if (code[counted] === '\n') line++;
      lines.push(line);
    },
    leave({ name, from, to, node }): void {
      if (isWrapped(name, from, to)) insert(to, ')');
      if (name !== 'ArgList') return;
      let last = node.lastChild?.prevSibling;
      while (last?.type.isSkipped) last = last.prevSibling;
      insert(to - 1, `${last?.name === '(' || last?.name === ',' ? '' : ','}...${TRACKER}.enter(${lines.pop()})`);
    },
  });
  return [...code.split(''), ''].map((unit, at) => (insertions.get(at) ?? '') + unit).join('');
}

/** Knows which line of a program is running, without asking the engine. */
export class LineTracker {
  line: number | undefined = undefined;

  /** The script to evaluate in place of `code`. */
  track(code: string): string {
    Object.assign(globalThis, { [TRACKER]: this });
    return '\n'.repeat(MARGIN) + withTrackedCalls(code);
  }

  enter(line: number): [] {
    this.line = line;
    return [];
  }

  /** Restores the line after a call. If a callback made the call, the heap's next steps belong to the line that passed the callback. */
  leave<Result>(line: number | undefined, result: Result): Result {
    this.line = line;
    return result;
  }

  /** The line that threw `error`, or else that of the call in progress. */
  lineOf(error?: Error & { line?: number }): number | undefined {
    return error?.line !== undefined && error.line > MARGIN ? error.line - MARGIN : this.line;
  }
}
