import { type Address, type Collector, layout, type Pairs, type Reference, type Word } from '@swapheap/heap';
import { RedirectingCollector } from '../redirecting-collector.js';

const { ID_OFFSET, copyWords, indexOf, isForwarder, referenceTo, sizeOf } = layout;

export class Forwarding extends RedirectingCollector {
  readonly name: string = 'forwarding';

  override redirectOf(reference: Reference): Word {
    const { words } = this.space;
    return isForwarder(words[indexOf(reference)]) ? (words[indexOf(reference) + ID_OFFSET] as Word) : reference;
  }

  override wordsToSwap(pairs: Pairs): number {
    const { words } = this.space;
    let total = 0;
    for (let pair = 0; pair < pairs.count; pair++) {
      const first = sizeOf(words, this.space.addressOf(pairs.first(pair)));
      const second = sizeOf(words, this.space.addressOf(pairs.second(pair) as Reference));
      if (first !== second) total += first + second;
    }
    return total;
  }

  swap(pairs: Pairs): void {
    const { words } = this.space;
    const room = this.wordsToSwap(pairs);
    let free = room > 0 ? this.space.claim(room) : (0 as Address);
    for (let pair = 0, { count } = pairs; pair < count; pair++) {
      const a = this.space.addressOf(pairs.first(pair));
      const b = this.space.addressOf(pairs.second(pair) as Reference);
      if (sizeOf(words, a) === sizeOf(words, b)) {
        this.exchange(a, b);
        continue;
      }
      const copyOfA = free;
      const copyOfB = this.copy(a, copyOfA);
      free = this.copy(b, copyOfB);
      this.redirect(referenceTo(a), referenceTo(copyOfB));
      this.redirect(referenceTo(b), referenceTo(copyOfA));
    }
  }

  protected override redirect(reference: Reference, target: Word): void {
    super.redirect(reference, target);
    this.space.work.forwardersInstalled++;
  }

  protected forwarderOf(reference: Reference): Address {
    return this.space.addressOf(reference);
  }

  protected announceRedirect(reference: Reference, word: Word): void {
    this.space.onStep?.({ type: 'forwarder', address: this.space.addressOf(reference), word });
  }

  private exchange(a: Address, b: Address): void {
    // An exchange cannot be undone (see `Collector.isUndoable`), so the first `rescan` is a stack probe for the last two.
    const { words, work, onStep, generations } = this.space;
    const size = sizeOf(words, a);
    const hasOld = Math.min(a, b) < generations.boundary;
    if (hasOld) generations.rescan(a < b ? a : b);
    for (let offset = 0; offset < size; offset++) {
      const word = words[a + offset];
      words[a + offset] = words[b + offset];
      words[b + offset] = word;
    }
    work.wordsCopied += 2 * size;
    onStep?.({ type: 'exchange', address: a, to: b });
    if (!hasOld) return;
    generations.rescan(a);
    generations.rescan(b);
  }

  /** Returns the end of the copy. */
  private copy(address: Address, to: Address): Address {
    const { words, work } = this.space;
    const size = sizeOf(words, address);
    copyWords(words, address, to, size);
    work.wordsCopied += size;
    this.space.onStep?.({ type: 'copy', address, to });
    this.space.generations.rescan(to);
    return (to + size) as Address;
  }
}

/**
 * Returns a strategy whose become overwrites the old object with a *forwarder*, which points to what the object has
 * become. Never collects.
 *
 * A reference is an address. While any forwarders exist, a *read barrier* checks each load, follows any forwarder, and
 * repairs the slot. The next full collection removes the forwarders.
 *
 * A two-way become exchanges the objects in place if their sizes match. Otherwise it copies both, and leaves two
 * forwarders. The price is the read barrier and those copies.
 *
 * @category Strategies
 */
export function forwarding(): Collector {
  return new Forwarding();
}
