import { type Address, type HeapEvent, layout, type Place, type Space, type Word } from '@swapheap/heap';

const { bodyOf, hasSlots, lengthOf } = layout;

/**
 * Finds the references that a user's own strategy repairs outside a become without announcing it. A lazy strategy may
 * do that in a load, or just before it collects. This class keeps a copy of each root and slot as the trace last had
 * it, and compares that copy with the heap.
 */
export class SilentRepairs {
  private readonly known = new Map<Place['holder'], Word[]>();

  constructor(private readonly space: Space) {
    this.reset();
  }

  /** Keeps up with an event that is in the trace. */
  hear(event: HeapEvent): void {
    if (event.type === 'end') this.reset();
    else if (event.type === 'alloc') this.known.set(event.address, this.slotsOf(event.address));
    else if ('place' in event) {
      const words = this.known.get(event.place.holder) ?? [];
      if ('word' in event) words[event.place.index] = event.word;
      else delete words[event.place.index];
    }
  }

  /** The repairs that the trace lacks. */
  find(): HeapEvent[] {
    const repairs: HeapEvent[] = [];
    for (const [holder, words] of this.holders()) {
      this.known.get(holder)?.forEach((old, index) => {
        const word = words[index] ?? old;
        if (word !== old && layout.isReference(old)) repairs.push({ type: 'follow', place: { holder, index }, word });
      });
    }
    return repairs;
  }

  private reset(): void {
    this.known.clear();
    for (const [holder, words] of this.holders()) this.known.set(holder, words);
  }

  private *holders(): Generator<[Place['holder'], Word[]]> {
    for (const { name, words, size } of this.space.rootSets)
      if (name !== 'argument') yield [name, Array.from(words.subarray(0, size)) as Word[]];
    for (const address of this.space.objects()) yield [address, this.slotsOf(address)];
  }

  private slotsOf(address: Address): Word[] {
    const { words } = this.space;
    const body = bodyOf(words, address);
    return hasSlots(words[address])
      ? (Array.from(words.subarray(body, body + lengthOf(words, address))) as Word[])
      : [];
  }
}
