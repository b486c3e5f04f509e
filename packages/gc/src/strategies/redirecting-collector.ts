import { type Address, layout, type Pairs, type Reference, type Word } from '@swapheap/heap';
import { CompactingCollector } from '../collector/compacting-collector.js';

const { ID_OFFSET, isReference, makeForwarder } = layout;

/**
 * What `forwarding()`, `adaptive()` and `handles()` share: a one-way become leaves references as they are, and
 * redirects them. The source is overwritten with a forwarder that holds the target, so a redirect needs no memory of
 * its own.
 */
export abstract class RedirectingCollector extends CompactingCollector {
  /** @internal */
  readonly isUndoable: boolean = true;
  /** @internal */
  override readonly isBuiltIn: boolean = true;

  /** Where the target of a redirected reference is kept. */
  protected abstract forwarderOf(reference: Reference): Address;
  /** Tells the listener that a reference now leads to `word`. */
  protected abstract announceRedirect(reference: Reference, word: Word): void;

  override forward(pairs: Pairs): void {
    for (let pair = 0; pair < pairs.count; pair++) this.redirect(pairs.first(pair), pairs.second(pair));
  }

  override resolve(reference: Reference): Word {
    const next = this.redirectOf(reference);
    return next === reference ? reference : this.follow(reference, next);
  }

  protected redirect(reference: Reference, target: Word): void {
    const { barrier, generations, words } = this.space;
    const address = this.space.addressOf(reference);
    barrier.noteRedirect(reference);
    if (address < generations.boundary) generations.lastingRedirects++;
    generations.noteWrite(address + ID_OFFSET, target);
    makeForwarder(words, address, target);
    this.space.redirects++;
    this.announceRedirect(reference, target);
  }

  /** Walks a chain to its end, then points every link at that end, so that no chain is walked twice. */
  private follow(start: Reference, second: Word): Word {
    const { words, work, generations } = this.space;
    let end = second;
    let hops = 1;
    for (; isReference(end) && this.redirectOf(end) !== end; hops++) end = this.redirectOf(end);
    work.redirectsFollowed += hops;
    for (let link = start; hops > 1; hops--) {
      const next = this.redirectOf(link) as Reference;
      const position = this.forwarderOf(link) + ID_OFFSET;
      generations.noteWrite(position, end);
      words[position] = end;
      this.announceRedirect(link, end);
      link = next;
    }
    return end;
  }
}
