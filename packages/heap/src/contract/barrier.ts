import type { Reference } from '../bits/word.js';

/** The read barrier, as the built-in strategies see it. */
export interface Barrier {
  /** How many of the program's loads the barrier has tested since the heap was made. */
  readonly loads: number;
  /** Call this before redirecting a reference, so that loads look out for it. */
  noteRedirect(reference: Reference): void;
  /** Every reference that is redirected, and perhaps a few whose become was undone. The array is good until the next change. */
  redirected(): Int32Array;
  /** Call this when nothing holds a redirected reference any more. */
  turnOff(): void;
}
