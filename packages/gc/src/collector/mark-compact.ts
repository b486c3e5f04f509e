import { type Address, layout, type Reference, type Space, type Survivors } from '@swapheap/heap';
import type { Kernels } from './kernels.js';
import type { LiveMap } from './live-map.js';
import { markRemembered } from './remembered-roots.js';
import type { WeakObjects } from './weak-objects.js';

const { isReference, referenceTo } = layout;

/**
 * The one collector: precise, stop-the-world, in place and order-preserving. It is the Compressor (see `LiveMap`),
 * sliding objects within the arena where the paper remaps pages.
 *
 * It collects the objects from the boundary up. The heap lowers the boundary to 0 for a full collection.
 */
export class MarkCompact {
  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
    private readonly weak: WeakObjects,
  ) {}

  /**
   * Runs the five phases, and returns the new address of `generations.survivorEnd`. `updateReferences` must update
   * every address that is stored outside the objects being collected.
   */
  collect(kernels: Kernels, updateReferences: () => void): Address {
    const { space, live } = this;
    const pins = space.pinAddresses();
    this.mark(kernels);
    this.clearWeakSlots();
    this.plan(kernels, pins);
    const survivorEnd = live.newAddressOf(space.generations.survivorEnd);
    this.update(updateReferences);
    this.move(kernels, pins);
    return survivorEnd;
  }

  /** Finds all that the roots reach. That includes the pinned objects, since each pin holds a root. */
  private mark(kernels: Kernels): void {
    const { space, live } = this;
    const { onStep } = space;
    space.onPhase?.({ type: 'phase', phase: 'mark' });
    live.begin(space.generations.boundary, space.top);
    const marker = kernels.startMarking();
    for (const set of space.rootSets) {
      for (let index = 0, { size } = set; index < size; index++) {
        const word = space.loadRoot(set, index);
        if (!isReference(word)) continue;
        onStep?.({ type: 'visit', place: { holder: set.name, index }, word });
        marker.shade(space.addressOf(word), undefined);
      }
    }
    markRemembered(space, live, marker);
    marker.trace();
  }

  /** Clears the weak slots whose objects were not found. Every live slot has now been through the read barrier. */
  private clearWeakSlots(): void {
    const { space } = this;
    space.onPhase?.({ type: 'phase', phase: 'weak' });
    this.weak.clearDead();
    space.redirects = space.generations.lastingRedirects;
  }

  /** Works out where each live object is going. */
  private plan(kernels: Kernels, pins: Int32Array): void {
    const { space, live } = this;
    space.onPhase?.({ type: 'phase', phase: 'plan' });
    live.plan(space.top, pins, kernels);
    // The collector never visits a dead object, so the objects are parsed only for a listener.
    for (const address of space.onStep === undefined ? [] : space.youngObjects()) {
      if (live.isLive(address)) space.onStep?.({ type: 'plan', address, to: live.newAddressOf(address) });
      else space.onStep?.({ type: 'free', address });
    }
  }

  /** Points the heap's side tables, and the roots or the handle table, at the new addresses. */
  private update(updateReferences: () => void): void {
    const { space, live } = this;
    space.onPhase?.({ type: 'phase', phase: 'update' });
    const survivors: Survivors = {
      newAddressOf: (address) => (live.isLive(address) ? live.newAddressOf(address) : undefined),
      newReferenceOf(reference): Reference | undefined {
        const address = survivors.newAddressOf(space.addressOf(reference));
        if (address === undefined) return undefined;
        return space.collector.direct ? referenceTo(address) : reference;
      },
    };
    space.updateTables(survivors);
    updateReferences();
  }

  /** Slides each object down, as far as the pin in front of it. The space that is left in front of a pin is a hole. */
  private move(kernels: Kernels, pins: Int32Array): void {
    const { space, live } = this;
    const { top } = space;
    const holes = new Int32Array(2 * pins.length);
    let bounds = 0;
    let start: number = live.boundary;
    space.onPhase?.({ type: 'phase', phase: 'move' });
    space.liftTable();
    for (let index = 0; index < pins.length; index++) {
      const pin = pins[index];
      const free = kernels.slide(start, pin);
      if (free < pin) {
        holes[bounds++] = free;
        holes[bounds++] = pin;
      }
      start = pin;
    }
    space.reclaimBounds(kernels.slide(start, top) as Address, holes.subarray(0, bounds));
    kernels.finishSliding();
    live.clear(top);
  }
}
