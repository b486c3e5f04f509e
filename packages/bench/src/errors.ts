import { InputError } from '@swapheap/common';

/** Whose fault: the call's (`USAGE`), a file's (`BAD_FILE`), or a workload's or strategy's (`RUN_FAILED`). */
export type BenchErrorCode = 'USAGE' | 'BAD_FILE' | 'RUN_FAILED';

/** An expected failure. Its message is one line that names the cause. */
export class BenchError extends Error {
  override readonly name: string = 'BenchError';
  /** Whose fault it is. */
  readonly code: BenchErrorCode;

  /** Never collects. */
  constructor(code: BenchErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Runs one of this package's calls, and reports bad input as this package's error, whoever found it. */
export function withBenchErrors<Result>(call: () => Promise<Result>): Promise<Result> {
  return call().catch((error: unknown) => {
    throw error instanceof InputError ? new BenchError(error.code, error.message) : error;
  });
}
