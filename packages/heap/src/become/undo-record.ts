import { indexOf, isReference, type Reference, type Word } from '../bits/word.js';
import type { Arena } from '../memory/arena.js';

/** A header, an id word and perhaps a length. */
const WORDS_AN_OBJECT = 3;
/** For each of two objects, those and a table entry. */
const MOST_WORDS = 2 * (WORDS_AN_OBJECT + 1);

/**
 * What one pair's become may change under a collector that `isUndoable`, saved beforehand. Saving it takes a few
 * nanoseconds, where making sure of room on the stack would take thirty times as long as the become.
 */
export class UndoRecord {
  private readonly positions = new Int32Array(MOST_WORDS);
  private readonly saved = new Int32Array(MOST_WORDS);

  constructor(private readonly arena: Arena) {}

  /** Runs `change`, and if it throws, puts everything back with no call that could overflow the stack again. */
  around(first: Reference, second: Word, change: () => void): void {
    const { arena, positions, saved } = this;
    const { words, top, redirects } = arena;
    const count = this.save(isReference(second) ? second : first, this.save(first, 0));
    try {
      change();
    } catch (error) {
      for (let index = 0; index < count; index++) words[positions[index]] = saved[index];
      arena.top = top;
      arena.limit = 0;
      arena.redirects = redirects;
      throw error;
    }
  }

  private save(reference: Reference, from: number): number {
    const { arena, positions, saved } = this;
    const address = arena.addressOf(reference);
    let count = from;
    for (let offset = 0; offset < WORDS_AN_OBJECT; offset++) positions[count++] = address + offset;
    if (!arena.direct) positions[count++] = arena.tableEnd + ~indexOf(reference);
    for (let index = from; index < count; index++) saved[index] = arena.words[positions[index]];
    return count;
  }
}
