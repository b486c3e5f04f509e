import { entryPosition } from '../bits/handle-table.js';
import { ID_OFFSET, LENGTH_OFFSET } from '../bits/header.js';
import { indexOf, isReference, type Reference, type Word } from '../bits/word.js';
import type { Arena } from '../memory/arena.js';

/**
 * Runs a become of one pair, under a collector that `isUndoable`. If the become throws, this puts back each object's
 * header, id word, length and table entry, and makes no call that could overflow the stack again. Saving those words
 * takes a few nanoseconds, while `Atomic.run` would take twenty times as long as the become itself.
 */
export function changeOrUndo(arena: Arena, first: Reference, second: Word, become: { change(): void }): void {
  const { words, top, redirects, stamp } = arena;
  const other = isReference(second) ? second : first;
  const a = arena.addressOf(first);
  const b = arena.addressOf(other);
  const aHeader = words[a];
  const aId = words[a + ID_OFFSET];
  const aLength = words[a + LENGTH_OFFSET];
  const bHeader = words[b];
  const bId = words[b + ID_OFFSET];
  const bLength = words[b + LENGTH_OFFSET];
  const aEntry = entryPosition(arena.tableEnd, indexOf(first));
  const bEntry = entryPosition(arena.tableEnd, indexOf(other));
  try {
    become.change();
  } catch (error) {
    words[a + LENGTH_OFFSET] = aLength;
    words[b + LENGTH_OFFSET] = bLength;
    words[a] = aHeader;
    words[b] = bHeader;
    words[a + ID_OFFSET] = aId;
    words[b + ID_OFFSET] = bId;
    if (!arena.direct) {
      words[aEntry] = a;
      words[bEntry] = b;
    }
    arena.top = top;
    arena.limit = 0;
    arena.redirects = redirects;
    arena.stamp = stamp;
    throw error;
  }
}
