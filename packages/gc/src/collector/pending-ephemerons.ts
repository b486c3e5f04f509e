import { type Address, layout } from '@swapheap/heap';

const { ID_OFFSET, isFlagged, toggleFlag } = layout;

/**
 * The ephemerons whose keys are not marked yet. Each key is flagged, and its id word leads to a list of them, so the
 * marker learns of its waiters from the header that it reads anyway. That makes any chain of ephemerons linear, in any
 * order, at no cost to other objects. A key that is never marked stays flagged, but it is garbage.
 */
export class PendingEphemerons {
  /** Three numbers an entry: the ephemeron, then the key's header and id word as they were before it came. */
  private readonly entries: number[] = [];

  clear(): void {
    this.entries.length = 0;
  }

  wait(words: Int32Array, ephemeron: Address, key: Address): void {
    const { entries } = this;
    const entry = entries.length;
    entries.push(ephemeron, words[key], words[key + ID_OFFSET]);
    if (!isFlagged(words[key])) words[key] = toggleFlag(words[key]);
    words[key + ID_OFFSET] = entry;
  }

  /** Takes one ephemeron off a flagged key's list. Taking the last restores the key. */
  release(words: Int32Array, key: Address): Address {
    const { entries } = this;
    const entry = words[key + ID_OFFSET];
    words[key] = entries[entry + 1];
    words[key + ID_OFFSET] = entries[entry + 2];
    return entries[entry] as Address;
  }
}
