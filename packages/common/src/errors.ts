/** Something wrong with what the user gave: the call (`USAGE`) or a file (`BAD_FILE`). Its message is one line. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  constructor(
    readonly code: 'USAGE' | 'BAD_FILE',
    message: string,
  ) {
    super(message);
  }
}

export function badFile(problem: string): InputError {
  return new InputError('BAD_FILE', problem);
}

const SYSTEM_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  ENOSPC: 'no space left on the device',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large for the limit on file size',
  Z_BUF_ERROR: 'the gzip data is truncated',
  Z_DATA_ERROR: 'the gzip data is damaged',
};

/** What went wrong with a file, in plain words where there are some. */
export function problemOf(error: unknown): string {
  return SYSTEM_PROBLEMS[String((error as NodeJS.ErrnoException | undefined)?.code)] ?? messageOf(error);
}

/** Runs `read`, and turns whatever is wrong with the file into one line that starts with its name. */
export async function reading<Result>(path: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) throw badFile(`${path}: ${error.message}`);
    if (!(error instanceof Error && 'errno' in error && 'code' in error)) throw error;
    throw badFile(`${path}: ${problemOf(error)}`);
  }
}

/** Anything at all may be thrown, even an object with no text. */
export function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message;
  return typeof error === 'object' ? Object.prototype.toString.call(error) : String(error);
}
