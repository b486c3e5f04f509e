import type { Address, Reference } from '../bits/word.js';
import type { Survivors } from '../contract/collector.js';
import { invalid } from '../contract/errors.js';
import type { Finalizer } from '../contract/finalizer.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { SideTable } from '../space/root-sets.js';

/** Finalizers belong to contents, so they are filed by address, and refiled when contents move. */
export class Finalizers implements SideTable {
  private byAddress = new Map<Address, Finalizer[]>();
  private readonly due: Finalizer[] = [];
  private running = false;

  constructor(private readonly space: HeapSpace) {
    space.roots.sideTables.push(this);
  }

  get isEmpty(): boolean {
    return this.byAddress.size === 0;
  }

  add(address: Address, finalizer: Finalizer): void {
    if (typeof finalizer !== 'function') throw invalid('a function to call as the finalizer', finalizer);
    this.give(address, [finalizer]);
  }

  of(address: Address): readonly Finalizer[] {
    return this.byAddress.get(address) ?? [];
  }

  /** Hands each source's finalizers to its target. */
  passOn(): void {
    const { pairs } = this.space.roots;
    for (let pair = 0; pair < pairs.count; pair++) {
      const finalizers = this.take(this.space.addressOf(pairs.first(pair)));
      this.give(this.space.addressOf(pairs.second(pair) as Reference), finalizers);
    }
  }

  /** Runs a swap of `space.roots.pairs`, which may put contents anywhere, and keeps their finalizers with them. */
  followSwap(swap: () => void): void {
    const { space } = this;
    const addressAt = (index: number): Address =>
      space.addressOf(space.loadRoot(space.roots.pairs, index) as Reference);
    const taken = Array.from({ length: space.roots.pairs.size }, (_, index) => this.take(addressAt(index)));
    swap();
    for (const [index, finalizers] of taken.entries()) {
      const partner = index ^ 1;
      if (finalizers.length > 0) this.give(addressAt(partner), finalizers);
    }
  }

  /** Runs all that are due, even if some throw, and returns how many ran. A finalizer's own call leaves them to this one. */
  run(): number {
    if (this.running) return 0;
    this.running = true;
    const errors: unknown[] = [];
    // An array's iterator also reaches what a finalizer's own collections add meanwhile.
    for (const finalizer of this.due) {
      try {
        finalizer();
      } catch (error) {
        errors.push(error);
      }
    }
    const { length } = this.due.splice(0);
    this.running = false;
    if (errors.length > 1) throw new AggregateError(errors, `${errors.length} finalizers threw; the rest all ran.`);
    if (errors.length === 1) throw errors[0];
    return length;
  }

  update(survivors: Survivors): void {
    if (this.isEmpty) return;
    const moved = new Map<Address, Finalizer[]>();
    for (const [address, finalizers] of this.byAddress) {
      const survivor = survivors.newAddressOf(address);
      if (survivor !== undefined) moved.set(survivor, finalizers);
      else for (const finalizer of finalizers) this.due.push(finalizer);
    }
    this.byAddress = moved;
  }

  addresses(): Address[] {
    return [...this.byAddress.keys()];
  }

  private take(address: Address): readonly Finalizer[] {
    const finalizers = this.of(address);
    this.byAddress.delete(address);
    return finalizers;
  }

  private give(address: Address, finalizers: readonly Finalizer[]): void {
    if (finalizers.length === 0) return;
    const own = this.byAddress.get(address) ?? [];
    for (const finalizer of finalizers) own.push(finalizer);
    this.byAddress.set(address, own);
  }
}
