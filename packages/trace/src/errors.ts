import { InputError } from '@swapheap/common';

/**
 * The kinds of {@link TraceError}.
 *
 * | Code | Meaning |
 * |---|---|
 * | `USAGE` | The call is wrong: it has a bad option, an unknown name, or a logger that loses events. |
 * | `BAD_FILE` | A file cannot be read, loaded or written, or does not hold what it should. |
 * | `SCENARIO_FAILED` | The program that was being traced threw an error, or its strategy failed. |
 *
 * @category Errors
 */
export type TraceErrorCode = 'USAGE' | 'BAD_FILE' | 'SCENARIO_FAILED';

/**
 * The error that the functions of `swapheap/trace` throw for an expected failure. Its message names the cause. If your
 * own code threw first, as when a module fails to load or a scenario fails, `cause` holds what it threw.
 *
 * @category Errors
 */
export class TraceError extends Error {
  /** The name is always `'TraceError'`. */
  override readonly name: string = 'TraceError';
  /** The kind of failure. Test this, and not the message, to tell failures apart. */
  readonly code: TraceErrorCode;

  /** Makes an error with the given `code` and `message`. Never collects. */
  constructor(code: TraceErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Code that is shared with `bench` throws an `InputError`, but the callers of this package expect a `TraceError`. */
export function rethrowAsTraceError(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw Object.assign(new TraceError(error.code, error.message), { cause: error.cause });
}
