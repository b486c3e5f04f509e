import {
  type Address,
  type Collector,
  layout,
  type Pairs,
  type Reference,
  type Space,
  type Word,
} from '@swapheap/heap';
import { LiveMap } from './live-map.js';
import { DIRECT, MarkCompact } from './mark-compact.js';
import { rewriteObject, rewriteRoots } from './rewrite.js';

const { referenceTo } = layout;

/**
 * A `Collector` that lacks only `become`: references are addresses, and garbage is reclaimed by the shared
 * mark-compact collector. Extend it with `name`, `swap` and `forward` to make a strategy. Only `collect` collects.
 */
export abstract class CompactingCollector implements Collector {
  abstract readonly name: string;
  readonly direct: boolean = true;
  /** @internal */
  readonly callsWriteBarrier: boolean = false;
  /** The heap that this collector serves. */
  protected space!: Space;
  /** @internal */
  protected markCompact!: MarkCompact;

  abstract swap(pairs: Pairs): void;
  abstract forward(pairs: Pairs): void;

  /**
   * A subclass that has a hand in collection, or in what a reference is, would know nothing of the young collections.
   * @internal
   */
  get allowsGenerations(): boolean {
    const { collect, adopt } = CompactingCollector.prototype;
    return this.callsWriteBarrier || (this.direct && this.collect === collect && this.adopt === adopt);
  }

  attach(space: Space): void {
    this.space = space;
    this.markCompact = new MarkCompact(space);
  }

  tableBytesFor(arenaWords: number): number {
    return LiveMap.bytesFor(arenaWords);
  }

  resize(arenaWords: number): void {
    this.markCompact.resize(arenaWords);
  }

  /** @internal */
  resizeInWebAssembly(arenaWords: number): Int32Array | undefined {
    return this.markCompact.inWebAssembly(arenaWords, () => this.resize(arenaWords));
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
    this.markCompact.collect(DIRECT);
  }

  /** @internal */
  collectYoung(): Address {
    return this.markCompact.collect(DIRECT);
  }

  /** Passes every reference in the roots and the arena through `rewrite`, and stores what it returns. Never collects. */
  protected rewriteReferences(rewrite: (reference: Reference) => Word): void {
    rewriteRoots(this.space, rewrite);
    for (const address of this.space.objects()) rewriteObject(this.space, address, rewrite);
  }
}
