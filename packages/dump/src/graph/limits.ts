import { badFile, count } from '@swapheap/common';

/** Read at each use, so that a test can lower one and reach it with a small file. */
export const LIMITS = {
  objects: 60_000_000,
  references: 300_000_000,
  'WeakMap entries': 8_000_000,
  /** Further names are lumped together, so that a file cannot fill memory with them. */
  classNames: 1_000_000,
} as const;

export function checkLimit(what: 'objects' | 'references' | 'WeakMap entries', amount: number): void {
  if (amount <= LIMITS[what]) return;
  throw badFile(`it has more than ${count(LIMITS[what])} ${what}, which is the limit`);
}
