import { InputError } from '@swapheap/common';

/**
 * The kinds of {@link BenchError}.
 *
 * - `USAGE`: an argument or option is wrong.
 * - `BAD_FILE`: a dump, a results file or a module is missing, damaged or of the wrong kind.
 * - `RUN_FAILED`: a workload or a strategy failed while it was being measured.
 *
 * @category Errors
 */
export type BenchErrorCode = 'USAGE' | 'BAD_FILE' | 'RUN_FAILED';

/**
 * The error with which the calls of `swapheap/bench` fail. Its message names the cause.
 *
 * @category Errors
 */
export class BenchError extends Error {
  /** The name is always `BenchError`. */
  override readonly name: string = 'BenchError';
  /** The kind of failure. Test this, and not the message, whose wording may change. */
  readonly code: BenchErrorCode;

  /** Makes an error with this `code` and `message`. Never collects. */
  constructor(code: BenchErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Runs one of this package's calls, and turns an `InputError` from another package into a `BenchError`. */
export function withBenchErrors<Result>(call: () => Promise<Result>): Promise<Result> {
  return call().catch((error: unknown) => {
    throw error instanceof InputError ? new BenchError(error.code, error.message) : error;
  });
}
