import { type Address, layout, type Reference, type Space, type Survivors } from '@swapheap/heap';
import { LiveMap } from './live-map.js';
import { Marker } from './marker.js';
import { rewriteRoots } from './rewrite.js';
import { Slider } from './slider.js';

const { indexOf, referenceTo } = layout;

/** Points whatever holds addresses outside the arena's objects at the new ones. */
export interface Relocation {
  update(space: Space, live: LiveMap): void;
}

/** For references that are addresses. The roots are rewritten here, and the slots as their objects move. */
export const DIRECT: Relocation = {
  update(space: Space, live: LiveMap): void {
    rewriteRoots(space, (reference) => referenceTo(live.newAddressOf(indexOf(reference) as Address)));
  },
};

/**
 * The one collector: precise, stop-the-world, in place and order-preserving. It is the Compressor (see `LiveMap`),
 * sliding objects within the arena where the paper remaps pages.
 */
export class MarkCompact {
  readonly live: LiveMap = new LiveMap();
  /** Kept from one collection to the next: V8 throws away the code compiled for a class once no instance is left. */
  private readonly marker: Marker;
  private readonly slider: Slider;

  constructor(private readonly space: Space) {
    this.marker = new Marker(space, this.live);
    this.slider = new Slider(space, this.live, Number(space.collector.direct));
  }

  collect(relocation: Relocation): void {
    const { space, live, marker, slider } = this;
    const { top } = space;
    const pins = space.pinAddresses();

    space.onPhase?.({ type: 'phase', phase: 'mark' });
    marker.markFromRoots(pins);

    space.onPhase?.({ type: 'phase', phase: 'weak' });
    marker.clearWeakSlots();
    space.redirects = 0;

    space.onPhase?.({ type: 'phase', phase: 'plan' });
    live.plan(top, pins);
    if (space.onStep !== undefined) this.announcePlan();

    space.onPhase?.({ type: 'phase', phase: 'update' });
    space.updateTables(this.survivors());
    relocation.update(space, live);

    space.onPhase?.({ type: 'phase', phase: 'move' });
    slider.slide(pins);
    live.clear(top);
  }

  private survivors(): Survivors {
    const { live, space } = this;
    const newAddressOf = (address: Address): Address | undefined =>
      live.isLive(address) ? live.newAddressOf(address) : undefined;
    const newReferenceOf = (reference: Reference): Reference | undefined => {
      const address = newAddressOf(space.addressOf(reference));
      if (address === undefined) return undefined;
      return space.collector.direct ? referenceTo(address) : reference;
    };
    return { newAddressOf, newReferenceOf };
  }

  /** The collector itself never visits a dead object, so a listener's view of each comes from the finished tables. */
  private announcePlan(): void {
    const { space, live } = this;
    for (const address of space.objects()) {
      if (live.isLive(address)) space.onStep?.({ type: 'plan', address, to: live.newAddressOf(address) });
      else space.onStep?.({ type: 'free', address });
    }
  }
}
