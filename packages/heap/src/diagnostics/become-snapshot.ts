import { bodyOf, hasSlots, ID_OFFSET, idWordFor, isForwarder, MAX_NARROW_ID, NO_ID, sizeOf } from '../bits/header.js';
import { type Address, isReference, referenceTo, type Word } from '../bits/word.js';
import type { RootSet } from '../contract/collector.js';
import type { HeapSpace } from '../space/heap-space.js';

/** Where the slots of an object start and end. Raw data and forwarders have none. */
export function slotsOf(words: Int32Array, address: Address): { start: number; end: number } {
  const end = address + sizeOf(words, address);
  return { start: hasSlots(words[address]) ? bodyOf(words, address) : end, end };
}

/**
 * The heap just before a strategy does a become, to compare with the heap afterwards.
 *
 * A strategy may move the operands' contents, and two objects may look alike. An id word tells them apart, because it
 * moves with the contents. So an operand that has no id is lent one, by which `locate` finds where its contents went.
 */
export class BecomeSnapshot {
  readonly words: Int32Array;
  readonly starts: ReadonlySet<Address>;
  readonly roots: ReadonlyMap<RootSet, Int32Array>;
  /** The firsts and seconds of the pairs, in turn. */
  readonly operands: readonly Word[];
  /** Maps the address of an operand's contents after the become to their address before it. */
  readonly origins: Map<Address, Address> = new Map();
  /** Maps a stored word to what it must reach afterwards: an immediate, or a reference to an object's old address. */
  private readonly goals = new Map<number, Word>();
  private readonly byIdWord = new Map<number, Address>();

  constructor(
    readonly space: HeapSpace,
    isSwap: boolean,
  ) {
    const { words, roots } = space;
    this.words = words.slice();
    this.starts = new Set(space.objects());
    this.roots = new Map(space.rootSets.map((set) => [set, set.words.slice(0, set.size)]));
    this.operands = Array.from(roots.pairs.words.subarray(0, roots.pairs.size)) as Word[];

    const sources = [...this.operands.entries()].filter(([index]) => isSwap || index % 2 === 0);
    const partners = new Map(sources.map(([index, source]) => [source, this.operands[index ^ 1]]));
    const note = (stored: number): void => {
      if (!isReference(stored) || this.goals.has(stored)) return;
      const end = this.follow(stored);
      const goal = partners.get(end) ?? end;
      this.goals.set(stored, isReference(goal) ? referenceTo(space.addressOf(goal)) : goal);
    };
    for (const set of this.roots.values()) set.forEach(note);
    for (const address of this.starts) {
      const { start, end } = slotsOf(words, address);
      for (let position = start; position < end; position++) note(words[position]);
    }

    for (const operand of this.operands.filter(isReference)) {
      const address = space.addressOf(operand);
      if (words[address + ID_OFFSET] === NO_ID)
        words[address + ID_OFFSET] = idWordFor(MAX_NARROW_ID - this.byIdWord.size);
      this.byIdWord.set(words[address + ID_OFFSET], address);
    }
  }

  /** Fills in `origins`, and takes back the ids that were lent. Call it as soon as the strategy has finished. */
  locate(): void {
    const { words } = this.space;
    for (const address of this.space.objects()) {
      const origin = this.byIdWord.get(words[address + ID_OFFSET]);
      if (origin === undefined || isForwarder(words[address])) continue;
      words[address + ID_OFFSET] = this.words[origin + ID_OFFSET];
      this.origins.set(address, origin);
    }
  }

  /** What a word that was stored before the become must reach after it. */
  goalOf(stored: number): Word {
    return this.goals.get(stored) ?? (stored as Word);
  }

  /** Where a word leads now. It changes nothing, and gives up on a loop of redirects. */
  follow(stored: number): Word {
    let word = stored as Word;
    for (let hops = 0; isReference(word) && hops <= this.starts.size; hops++) {
      const next = this.space.collector.redirectOf(word);
      if (next === word) break;
      word = next;
    }
    return word;
  }
}
