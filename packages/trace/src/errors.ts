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
