import { type Address, layout, type Space } from '@swapheap/heap';
import type { Marker } from '../kernels.js';
import type { LiveMap } from '../live-map.js';
import type { WeakObjects } from '../weak-objects.js';
import { WorkList } from '../work-list.js';

const { bodyOf, hasSlots, isReference, isWeak, sizeOf } = layout;

/**
 * Tri-colour marking, as a course would assign it. An object is white until it is found, grey while it is on the work
 * list, and black once its slots have been scanned. Whatever is still white at the end is garbage.
 *
 * Every load goes through the read barrier, so forwarders and aliases are never found, and die.
 */
export class TriColorMarker implements Marker {
  private readonly grey = new WorkList();

  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
    private readonly weak: WeakObjects,
  ) {}

  shade(address: Address, from: Address | undefined): void {
    if (this.live.isFound(address)) return;
    this.live.setFound(address);
    this.grey.push(address);
    this.space.onStep?.({ type: 'mark', address, from });
  }

  trace(): void {
    while (!this.grey.isEmpty) this.blacken(this.grey.pop());
  }

  private blacken(address: Address): void {
    const { space } = this;
    const { words } = space;
    this.weak.meet(address, this);
    const end = address + sizeOf(words, address);
    this.live.setLive(address, end);
    if (hasSlots(words[address]) && !isWeak(words[address])) {
      for (let position = bodyOf(words, address); position < end; position++) {
        if (this.leadsToOld(words[position])) continue;
        const word = space.loadSlot(address, position);
        if (isReference(word)) this.shade(space.addressOf(word), address);
      }
    }
    space.work.objectsMarked++;
    space.onStep?.({ type: 'scan', address });
  }

  /** A young collection never looks at an old object, not even to see whether it is a forwarder. */
  private leadsToOld(word: number): boolean {
    const { boundary } = this.live;
    return boundary > 0 && isReference(word) && this.space.addressOf(word) >>> 0 < boundary;
  }
}
