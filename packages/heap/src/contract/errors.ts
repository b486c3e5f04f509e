/**
 * Says why a call was refused. [The list of errors](errors.md) gives the cause and cure of each.
 *
 * @category Errors
 */
export type HeapErrorCode =
  | 'IMMEDIATE'
  | 'FROZEN'
  | 'PINNED'
  | 'LENGTH_MISMATCH'
  | 'OVERLAP'
  | 'POLICY'
  | 'OWNS_RESOURCE'
  | 'OUT_OF_BOUNDS'
  | 'WRONG_KIND'
  | 'WRONG_CLASS'
  | 'STALE_VALUE'
  | 'RELEASED_ROOT'
  | 'OUT_OF_MEMORY'
  | 'INVALID_ARGUMENT'
  | 'BAD_IMAGE'
  | 'CORRUPT_HEAP';

/**
 * The error that the heap throws when it refuses a call. Its message names the object concerned.
 *
 * The call has changed nothing that a program can see, and the heap goes on working. But a call that ran out of memory
 * may have collected first, so treat object Values as stale after `OUT_OF_MEMORY`.
 *
 * @category Errors
 */
export class HeapError extends Error {
  /** The name is always `'HeapError'`. */
  override readonly name: string = 'HeapError';
  /** What went wrong. Test this and not the message, which a later release may reword. */
  readonly code: HeapErrorCode;
  /**
   * The number that a `STALE_VALUE` error refused, from which a trace can tell the object.
   * @internal
   */
  declare readonly staleValue?: number;

  /** Makes an error with this code and message. Never collects. */
  constructor(code: HeapErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** An `INVALID_ARGUMENT` error that says what was expected and what came instead. */
export function invalid(expected: string, got: unknown): HeapError {
  return new HeapError('INVALID_ARGUMENT', `Expected ${expected}, but got ${show(got)}.`);
}

const LONGEST_QUOTE = 60;

/** Node's `console.log` prints what this method returns. Without it, a Root would print the insides of its whole heap. */
export const CONSOLE_TEXT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** A JavaScript value as it should read in a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return quote(value, LONGEST_QUOTE);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'a JavaScript array';
  return Symbol.toStringTag in value ? `a JavaScript ${String(value[Symbol.toStringTag])}` : 'a JavaScript object';
}

/** Text in quotes, cut to `longest` characters, and safe to print. */
export function quote(text: string, longest: number): string {
  return printable(JSON.stringify(text.length > longest ? `${text.slice(0, longest)}…` : text));
}

/**
 * Returns `text` in a form that is safe to print. Each character that could control a terminal, or break or reorder a
 * line, is replaced by an escape such as `\u001b`. Never collects.
 *
 * @category Errors
 */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}\p{Cs}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
