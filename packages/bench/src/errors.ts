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

export function badFile(problem: string): BenchError {
  return new BenchError('BAD_FILE', problem);
}

const SYSTEM_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  Z_BUF_ERROR: 'the gzip data is truncated',
  Z_DATA_ERROR: 'the gzip data is damaged',
};

/** Runs `read`, and turns whatever is wrong with the file into one line that starts with its name. */
export async function reading<Result>(path: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof BenchError) throw badFile(`${path}: ${error.message}`);
    if (!(error instanceof Error && 'errno' in error && 'code' in error)) throw error;
    throw badFile(`${path}: ${SYSTEM_PROBLEMS[String(error.code)] ?? error.message}`);
  }
}
