/** The fields of a zod issue that its message needs. This package does not depend on zod. */
interface Issue {
  readonly code: string;
  readonly input?: unknown;
  readonly expected?: string;
  readonly minimum?: number;
  readonly inclusive?: boolean;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'a string',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
};

/** The value is never quoted, since a file may hold secrets. */
function problemWith({ code, input, expected = '', minimum, inclusive }: Issue): string {
  if (input === undefined) return 'it is missing';
  if (code === 'invalid_type') return `it must be ${TYPE_NAMES[expected] ?? 'an object'}`;
  if (code === 'too_big') return 'it is too large';
  if (code !== 'too_small') return 'it has a value that the format does not allow';
  return typeof input === 'number'
    ? `it must be ${inclusive ? 'at least' : 'more than'} ${minimum}`
    : 'it is too short';
}

/**
 * Options for a zod schema's `safeParse`, which make it stop at a file's first problem and describe that in plain words.
 * By default zod describes every bad item of a list, and each description takes hundreds of times the bytes of the item.
 */
export const STOP_AT_FIRST_PROBLEM: object = { abortEarly: true, error: problemWith };
