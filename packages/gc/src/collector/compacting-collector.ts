import {
  type Address,
  type Collector,
  layout,
  type Pairs,
  type Reference,
  type Space,
  type Word,
} from '@swapheap/heap';
import { KernelChoice } from './kernel-choice.js';
import type { Kernels } from './kernels.js';
import { LiveMap } from './live-map.js';
import { MarkCompact } from './mark-compact.js';
import { rewriteRemembered } from './remembered-roots.js';
import { rewriteObject, rewriteRoots } from './rewrite.js';
import { WeakObjects } from './weak-objects.js';
import { WebAssemblyKernels } from './webassembly/kernels.js';

const { referenceTo } = layout;

// Programs extend the class below, so what it shares with the built-in strategies has names that theirs cannot collide with.
/** @internal */
export const PARTS: unique symbol = Symbol('parts');
/** @internal */
export const UPDATE_REFERENCES: unique symbol = Symbol('updateReferences');

/** @internal */
export interface CollectorParts {
  readonly live: LiveMap;
  readonly markCompact: MarkCompact;
  readonly kernelChoice: KernelChoice;
}

/**
 * The base class for a strategy of your own. It is a {@link Collector} that lacks only become: its references are
 * addresses, and it reclaims garbage with the same mark-compact collector as the built-in strategies.
 * Only `collect` collects.
 *
 * A subclass must supply `name`, `swap` and `forward`. The simplest way to write those two methods is with
 * {@link CompactingCollector.rewriteReferences}. For more control, override the other methods, using
 * {@link CompactingCollector.space} and {@link layout}.
 *
 * ### Generations
 *
 * A subclass works with {@link HeapOptions.generational}. But it knows nothing of the write barrier, so each of its
 * becomes promotes every object. That option is refused with `INVALID_ARGUMENT` for a subclass that overrides
 * `collect`, `adopt` or `direct`, and for a collector that does not extend this class.
 *
 * ### Traces
 *
 * A subclass need not announce what it writes in a become. While steps are recorded, the heap copies itself before each
 * become, and finds the writes by comparison. References that the subclass repairs between becomes are found at the
 * next become or collection. But a subclass that collects without calling `super.collect()` must announce the steps of
 * that collection through {@link Space.onStep}.
 *
 * The commands `step`, `trace` and `view`, and the playground, also verify each become of a subclass. The first fault
 * ends the run, even if the program catches the error. The trace's last event names the reference that was missed, so
 * the trace can be opened without the strategy's code.
 *
 * @category Writing a strategy
 */
export abstract class CompactingCollector implements Collector {
  /** The name that reports and traces give this strategy. */
  abstract readonly name: string;
  /** True, because references are addresses. See {@link Collector.direct}. */
  readonly direct: boolean = true;
  /** @internal */
  readonly isBuiltIn: boolean = false;
  /** The collector's view of its heap. It is set by `attach`, so a constructor cannot use it. */
  protected space!: Space;
  /** @internal */
  protected [PARTS]!: CollectorParts;

  /** Does a two-way become, as {@link Collector.swap} describes. */
  abstract swap(pairs: Pairs): void;
  /** Does a one-way become, as {@link Collector.forward} describes. */
  abstract forward(pairs: Pairs): void;

  /**
   * False for a subclass that changes how collection works or what a reference is, since young collections would bypass
   * its code.
   * @internal
   */
  get allowsGenerations(): boolean {
    const { collect, adopt } = CompactingCollector.prototype;
    return this.isBuiltIn || (this.direct && this.collect === collect && this.adopt === adopt);
  }

  /** @internal */
  get runsWebAssembly(): boolean {
    return this.#kernels() instanceof WebAssemblyKernels;
  }

  /** Sets `space`, and prepares the mark-compact collector. An override must call `super.attach(space)`. */
  attach(space: Space): void {
    this.space = space;
    const live = new LiveMap();
    const weak = new WeakObjects(space, live);
    this[PARTS] = {
      live,
      markCompact: new MarkCompact(space, live, weak),
      kernelChoice: new KernelChoice(space, live, weak),
    };
  }

  /** Returns the size of the mark-compact collector's tables. An override adds the size of its own. */
  tableBytesFor(arenaWords: number): number {
    return LiveMap.bytesFor(arenaWords);
  }

  /** Makes the mark-compact collector's tables. An override must call `super.resize(arenaWords)`. */
  resize(arenaWords: number): void {
    this[PARTS].kernelChoice.resize(arenaWords);
  }

  /** @internal */
  resizeInWebAssembly(arenaWords: number): Int32Array | undefined {
    return this[PARTS].kernelChoice.resizeInWebAssembly(arenaWords, () => this.resize(arenaWords));
  }

  /** Returns the reference that holds `address`. */
  adopt(address: Address): Reference {
    return referenceTo(address);
  }

  /** Returns the reference that holds each of `addresses`. */
  referencesTo(addresses: readonly Address[]): Reference[] {
    return addresses.map(referenceTo);
  }

  /** Returns `reference` itself. A strategy that leaves redirects overrides it: see {@link Collector.redirectOf}. */
  redirectOf(reference: Reference): Word {
    return reference;
  }

  /** Returns `reference` itself. A strategy that leaves redirects overrides it: see {@link Collector.resolve}. */
  resolve(reference: Reference): Word {
    return reference;
  }

  /** Returns 0. A strategy whose `swap` needs free words overrides it: see {@link Collector.wordsToSwap}. */
  wordsToSwap(_pairs: Pairs): number {
    return 0;
  }

  /** Makes a full mark-compact collection, which keeps the objects in their order. */
  collect(_urgent: boolean): void {
    this.#collectFromBoundary();
  }

  /** @internal */
  collectYoung(): Address {
    return this.#collectFromBoundary();
  }

  /**
   * For references that are addresses. The roots are rewritten here, and the slots as their objects move.
   * @internal
   */
  protected [UPDATE_REFERENCES](live: LiveMap, _kernels: Kernels): void {
    rewriteRoots(this.space, live.newReferenceOf);
    rewriteRemembered(this.space, live.newReferenceOf);
  }

  #kernels(): Kernels {
    return this[PARTS].kernelChoice.choose(this.space.redirects > 0 && !this.isBuiltIn);
  }

  #collectFromBoundary(): Address {
    const { live, markCompact } = this[PARTS];
    const kernels = this.#kernels();
    return markCompact.collect(kernels, () => this[UPDATE_REFERENCES](live, kernels));
  }

  /**
   * Calls `rewrite` for every reference in the roots and the arena, and stores the result in place of that reference.
   * Never collects.
   */
  protected rewriteReferences(rewrite: (reference: Reference) => Word): void {
    rewriteRoots(this.space, rewrite);
    for (const address of this.space.objects()) rewriteObject(this.space, address, rewrite);
  }
}
