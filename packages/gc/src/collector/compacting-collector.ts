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
 * A `Collector` that lacks only `become`: references are addresses, and garbage is reclaimed by the shared
 * mark-compact collector. Extend it with `name`, `swap` and `forward` to make a strategy. Only `collect` collects.
 */
export abstract class CompactingCollector implements Collector {
  abstract readonly name: string;
  readonly direct: boolean = true;
  /** @internal */
  readonly isBuiltIn: boolean = false;
  /** The heap that this collector serves. */
  protected space!: Space;
  /** @internal */
  protected [PARTS]!: CollectorParts;

  abstract swap(pairs: Pairs): void;
  abstract forward(pairs: Pairs): void;

  /**
   * A subclass that has a hand in collection, or in what a reference is, would know nothing of the young collections.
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

  tableBytesFor(arenaWords: number): number {
    return LiveMap.bytesFor(arenaWords);
  }

  resize(arenaWords: number): void {
    this[PARTS].kernelChoice.resize(arenaWords);
  }

  /** @internal */
  resizeInWebAssembly(arenaWords: number): Int32Array | undefined {
    return this[PARTS].kernelChoice.resizeInWebAssembly(arenaWords, () => this.resize(arenaWords));
  }

  adopt(address: Address): Reference {
    return referenceTo(address);
  }

  referencesTo(addresses: readonly Address[]): Reference[] {
    return addresses.map(referenceTo);
  }

  redirectOf(reference: Reference): Word {
    return reference;
  }

  resolve(reference: Reference): Word {
    return reference;
  }

  wordsToSwap(_pairs: Pairs): number {
    return 0;
  }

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

  /** Passes every reference in the roots and the arena through `rewrite`, and stores what it returns. Never collects. */
  protected rewriteReferences(rewrite: (reference: Reference) => Word): void {
    rewriteRoots(this.space, rewrite);
    for (const address of this.space.objects()) rewriteObject(this.space, address, rewrite);
  }
}
