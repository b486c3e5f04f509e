import type { Address, Reference } from '../bits/word.js';
import type { Survivors } from '../contract/collector.js';
import { invalid } from '../contract/errors.js';
import type { Finalization, Finalizer } from '../contract/finalizer.js';
import { AddressMap } from '../memory/address-map.js';
import type { SideTable } from '../memory/root-sets.js';
import type { HeapSpace } from '../space/heap-space.js';

/**
 * One call of `onFinalize`. The registrations of one object form a ring, in which the oldest follows the newest, so
 * that two rings join in constant time. A cancelled registration leaves its ring, unless it is the newest, which the
 * table holds.
 */
class Registration implements Finalization {
  earlier: Registration = this;
  private later: Registration = this;
  private isNewest = true;

  constructor(
    public finalizer: Finalizer | undefined,
    /** How many registrations this heap had made before this one. */
    readonly serial: number,
  ) {}

  cancel(): void {
    const { earlier, later } = this;
    this.finalizer = undefined;
    if (this.isNewest) return;
    later.earlier = earlier;
    earlier.later = later;
    this.earlier = this;
    this.later = this;
  }

  /** Joins the ring of `newest` to this ring, as its older part. It makes no call, so it cannot be cut short. */
  follow(newest: Registration | undefined): void {
    if (newest === undefined || (newest.finalizer === undefined && newest.earlier === newest)) return;
    const first = newest.later;
    const last = newest.finalizer === undefined ? newest.earlier : newest;
    last.isNewest = false;
    last.later = this.later;
    this.later.earlier = last;
    first.earlier = this;
    this.later = first;
  }

  /** Adds the ring's registrations to a list, oldest first, leaving out cancelled ones. Call it on the newest. */
  addAllTo(list: Registration[]): Registration[] {
    for (let each = this.later; each !== this; each = each.later) list.push(each);
    if (this.finalizer !== undefined) list.push(this);
    return list;
  }
}

/** Finalizers belong to contents, so they are filed by address, and refiled when contents move. */
export class Finalizers implements SideTable {
  private readonly byAddress = new AddressMap<Registration>();
  private due: Registration[] = [];
  private registered = 0;
  /**
   * The state of a `run`. `since` is the first serial given out during it, and `isOld` says whether the finalizer now
   * running was registered before that. The first `askedFor` entries of `due` run even if they are newer.
   */
  private running: { readonly since: number; isOld: boolean; askedFor: number } | undefined = undefined;

  constructor(private readonly space: HeapSpace) {
    space.roots.sideTables.push(this);
  }

  get size(): number {
    return this.byAddress.size;
  }

  add(address: Address, finalizer: Finalizer): Finalization {
    if (typeof finalizer !== 'function') throw invalid('a function to call as the finalizer', finalizer);
    const [registration, newest] = [new Registration(finalizer, this.registered++), this.byAddress.get(address)];
    // This call changes nothing. It is a stack probe for the `follow` below.
    registration.follow(undefined);
    this.byAddress.set(address, registration);
    registration.follow(newest);
    return registration;
  }

  has(address: Address): boolean {
    const newest = this.byAddress.size > 0 ? this.byAddress.get(address) : undefined;
    return newest !== undefined && (newest.finalizer !== undefined || newest.earlier !== newest);
  }

  /** Whether anything is filed at an address, even if it was cancelled. */
  isFiled(address: Address): boolean {
    return this.byAddress.get(address) !== undefined;
  }

  of(address: Address): Finalizer[] {
    return (this.byAddress.get(address)?.addAllTo([]) ?? []).flatMap(({ finalizer }) => finalizer ?? []);
  }

  /** Hands each source's finalizers to its target. */
  passOn(): void {
    const { space, byAddress } = this;
    const { pairs } = space.roots;
    for (let pair = 0; pair < pairs.count; pair++) {
      const newest = this.take(space.addressOf(pairs.first(pair)));
      if (newest === undefined) continue;
      const target = space.addressOf(pairs.second(pair) as Reference);
      newest.follow(byAddress.get(target));
      byAddress.set(target, newest);
    }
  }

  /** Runs a swap of the pairs in progress, which may put contents anywhere, and keeps their finalizers with them. */
  followSwap(swap: () => void): void {
    const { space } = this;
    const { pairs } = space.roots;
    const addressAt = (index: number): Address => space.addressOf(space.loadRoot(pairs, index) as Reference);
    const taken = Array.from({ length: pairs.size }, (_, index) => this.take(addressAt(index)));
    swap();
    for (const [index, newest] of taken.entries()) {
      const partner = index ^ 1;
      if (newest !== undefined) this.byAddress.set(addressAt(partner), newest);
    }
  }

  /**
   * Runs the finalizers that are due, even if some throw, and returns how many ran.
   *
   * A finalizer may collect, and so make others due. Those run too, unless they were registered during this run,
   * because a finalizer that registers itself again would never let the run end. They wait for the next run, unless an
   * older finalizer asks for them by calling `collect` or `runFinalizers`.
   */
  run(): number {
    if (this.running?.isOld) this.running.askedFor = this.due.length;
    return this.running !== undefined || this.due.length === 0 ? 0 : this.space.atomic.run(() => this.runDue());
  }

  private runDue(): number {
    const running = { since: this.registered, isOld: true, askedFor: 0 };
    const [errors, waiting]: [unknown[], Registration[]] = [[], []];
    let count = 0;
    this.running = running;
    for (let index = 0; index < this.due.length; index++) {
      const { finalizer, serial } = this.due[index];
      if (finalizer === undefined) continue;
      running.isOld = serial < running.since;
      if (!running.isOld && index >= running.askedFor) {
        waiting.push(this.due[index]);
        continue;
      }
      count++;
      try {
        finalizer();
      } catch (error) {
        errors.push(error);
      }
    }
    this.due = waiting;
    this.running = undefined;
    if (errors.length > 1) throw new AggregateError(errors, `${errors.length} finalizers threw; the rest all ran.`);
    if (errors.length === 1) throw errors[0];
    return count;
  }

  update(survivors: Survivors): void {
    this.byAddress.relocate(
      this.space.arena.boundary,
      (address) => survivors.newAddressOf(address),
      (newest) => newest.addAllTo(this.due),
    );
  }

  addresses(): Int32Array {
    return this.byAddress.addresses();
  }

  private take(address: Address): Registration | undefined {
    const newest = this.byAddress.get(address);
    if (newest !== undefined) this.byAddress.set(address, undefined);
    return newest;
  }
}
