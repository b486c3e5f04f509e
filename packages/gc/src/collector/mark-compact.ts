import { type Address, layout, type Reference, type Space, type Survivors } from '@swapheap/heap';
import { KernelDriver } from './kernel-driver.js';
import { instantiate, type Kernels } from './kernels.js';
import { LiveMap } from './live-map.js';
import { Marker } from './marker.js';
import { markRemembered, rewriteRemembered } from './remembered-roots.js';
import { rewriteRoots } from './rewrite.js';
import { Slider } from './slider.js';
import { type Shader, WeakObjects } from './weak-objects.js';

const { BYTES_PER_WORD, isReference, referenceTo } = layout;

/** Points whatever holds addresses outside the arena's objects at the new ones. */
export interface Relocation {
  /** Whether redirects, if there are any, are the forwarders and aliases that the kernels know. */
  readonly hasStandardRedirects: boolean;
  update(space: Space, live: LiveMap, kernels: Kernels | undefined): void;
}

/** For references that are addresses. The roots are rewritten here, and the slots as their objects move. */
export const DIRECT: Relocation = {
  hasStandardRedirects: false,
  update(space, live): void {
    rewriteRoots(space, live.newReferenceOf);
    rewriteRemembered(space, live.newReferenceOf);
  },
};

/**
 * The one collector: precise, stop-the-world, in place and order-preserving. It is the Compressor (see `LiveMap`),
 * sliding objects within the arena where the paper remaps pages. Its loops exist twice: in `Marker` and `Slider`, to be
 * read and traced, and in WebAssembly, to be fast.
 *
 * It collects the objects from the boundary up. The heap lowers that to 0 for a full collection.
 */
export class MarkCompact {
  readonly live: LiveMap = new LiveMap();
  private readonly weak: WeakObjects;
  private readonly marker: Marker;
  private readonly slider: Slider;
  private driver: KernelDriver | undefined = undefined;
  /** The memory that `inWebAssembly` made, for the `resize` that follows. */
  private offer: ReturnType<typeof instantiate> = undefined;

  constructor(private readonly space: Space) {
    this.weak = new WeakObjects(space, this.live);
    this.marker = new Marker(space, this.live, this.weak);
    this.slider = new Slider(space, this.live);
  }

  /** Undefined if the arena is not in WebAssembly memory, or a listener wants every step. */
  get kernels(): Kernels | undefined {
    return this.space.onStep === undefined ? this.driver?.kernels : undefined;
  }

  /** Returns where the objects that were below `agedEnd` now end. */
  collect(relocation: Relocation): Address {
    const { space, live, kernels } = this;
    const { top, generations } = space;
    const pins = space.pinAddresses();
    const driver = kernels && this.driver;
    const marker = (space.redirects === 0 || relocation.hasStandardRedirects ? driver : undefined) ?? this.marker;

    space.onPhase?.({ type: 'phase', phase: 'mark' });
    live.begin(generations.boundary, top);
    kernels?.setBoundary(generations.boundary);
    this.markRoots(marker);
    markRemembered(space, live, marker);
    marker.trace();

    space.onPhase?.({ type: 'phase', phase: 'weak' });
    this.weak.clearDead();
    space.redirects = generations.lastingRedirects;

    space.onPhase?.({ type: 'phase', phase: 'plan' });
    live.plan(top, pins, kernels);
    const agedEnd = live.newAddressOf(generations.agedEnd);
    if (space.onStep !== undefined) this.announcePlan();

    space.onPhase?.({ type: 'phase', phase: 'update' });
    space.updateTables(this.survivors());
    relocation.update(space, live, kernels);

    space.onPhase?.({ type: 'phase', phase: 'move' });
    this.compact(driver ?? this.slider, pins);
    driver?.countMoves();
    live.clear(top);
    return agedEnd;
  }

  /** Runs `resize`, so that the tables that it makes follow a new arena in WebAssembly memory. Returns that arena. */
  inWebAssembly(arenaWords: number, resize: () => void): Int32Array | undefined {
    const { space, live, weak } = this;
    const offer = instantiate(arenaWords * BYTES_PER_WORD + LiveMap.sharedBytesFor(arenaWords), {
      scanUnusual: (address) => weak.meet(address, this.driver as KernelDriver),
      // Only a listener to steps needs to know whose slot it is.
      repairSlot: (position) => space.loadSlot(0 as Address, position),
      newAddressNearPin: (address) => live.newAddressNearPin(address),
    });
    if (offer === undefined) return undefined;
    this.offer = offer;
    try {
      resize();
    } finally {
      this.offer = undefined;
    }
    return new Int32Array(offer.buffer, 0, arenaWords);
  }

  resize(arenaWords: number): void {
    const { space, live, offer } = this;
    live.resize(arenaWords, offer?.buffer);
    offer?.kernels.attach(live.bits.byteOffset, live.offsets.byteOffset, live.stack.byteOffset, live.stack.length);
    this.driver = offer && new KernelDriver(space, live, offer.kernels);
  }

  /** That includes the pinned objects, since each pin holds a root. */
  private markRoots(marker: Shader): void {
    const { space } = this;
    const { onStep } = space;
    for (const set of space.rootSets) {
      for (let index = 0, { size } = set; index < size; index++) {
        const word = space.loadRoot(set, index);
        if (!isReference(word)) continue;
        onStep?.({ type: 'visit', place: { holder: set.name, index }, word });
        marker.shade(space.addressOf(word), undefined);
      }
    }
  }

  /** Objects slide as far as the pin in front of them. What is left in front of a pin is a hole. */
  private compact(slider: Pick<Slider, 'slide'>, pins: Int32Array): void {
    const { space } = this;
    const holes = new Int32Array(2 * pins.length);
    let bounds = 0;
    let start: number = this.live.boundary;
    space.liftTable();
    for (let index = 0; index < pins.length; index++) {
      const pin = pins[index];
      const free = slider.slide(start, pin);
      if (free < pin) {
        holes[bounds++] = free;
        holes[bounds++] = pin;
      }
      start = pin;
    }
    space.reclaimBounds(slider.slide(start, space.top) as Address, holes.subarray(0, bounds));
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
    for (const address of space.youngObjects()) {
      if (live.isLive(address)) space.onStep?.({ type: 'plan', address, to: live.newAddressOf(address) });
      else space.onStep?.({ type: 'free', address });
    }
  }
}
