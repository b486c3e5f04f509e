// The guard that every reader of a file shares. A few kilobytes of gzip can unpack to more than the JavaScript heap holds,
// and running out of that heap kills the process, so a reader asks for room before it takes any. Pages use this too.
import { badFile } from './errors.js';
import { size } from './units.js';

/** docs/reference/limits.md states these. They are read at each use, so that a test can lower one and reach it with a small file. */
export const FILE_LIMITS = {
  /** In characters. A record is a line of a trace, an object of a Ruby dump, or a whole file of results. */
  recordLength: 256 * 2 ** 20,
  nesting: 1000,
  imageBytes: 2 ** 32,
} as const;

/** A page cannot ask how large its heap is, and browsers allow about this much. */
const USUAL_HEAP_BYTES = 2 ** 32;
const WIDE_CHARACTER = /[\u0100-\uffff]/;

/** A string takes two bytes for every character as soon as one of them needs two. */
export const bytesPerCharacter = (text: string): number => (WIDE_CHARACTER.test(text) ? 2 : 1);

/**
 * Counts how much of the JavaScript heap the reading of one file takes. It adds up estimates and never measures the heap,
 * so whether a file is refused does not depend on when V8 last collected.
 */
export class FileGuard {
  /** Half of the heap. The other half is for the error in the estimates, and for the work that is done with the file. */
  private readonly allowed: number;
  private kept = 0;

  constructor(heapBytes: number = USUAL_HEAP_BYTES) {
    this.allowed = heapBytes / 2;
  }

  /** Refuses the file unless there is room for this many bytes, beside those that are kept. */
  checkRoom(bytes: number, what: string): void {
    if (this.kept + bytes <= this.allowed) return;
    const limit = `the limit of ${size(this.allowed)} of memory, which is half of the JavaScript heap`;
    throw badFile(`reading ${what} would pass ${limit}. NODE_OPTIONS=--max-old-space-size=MEGABYTES raises it`);
  }

  /** Like `checkRoom`, for bytes that stay in use to the end. */
  keep(bytes: number, what: string): void {
    this.checkRoom(bytes, what);
    this.kept += bytes;
  }
}
