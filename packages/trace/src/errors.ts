import { InputError } from '@swapheap/common';

/** Whose fault: the call's (`USAGE`), a file's (`BAD_FILE`), or the traced program's (`SCENARIO_FAILED`). */
export type TraceErrorCode = 'USAGE' | 'BAD_FILE' | 'SCENARIO_FAILED';

/** An expected failure. Its message is one line that names the cause. */
export class TraceError extends Error {
  override readonly name: string = 'TraceError';
  /** Whose fault it is. */
  readonly code: TraceErrorCode;

  /** Never collects. */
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
