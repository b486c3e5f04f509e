import type { Address, Reference } from '../bits/word.js';
import type { Survivors } from '../contract/collector.js';
import { invalid } from '../contract/errors.js';
import type { Finalizer } from '../contract/finalizer.js';
import { AddressMap } from '../memory/address-map.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { SideTable } from '../space/root-sets.js';
import { demandStackRoom } from '../space/stack-room.js';

/** One call of `onFinalize`. Those on one object make a list, newest first. */
interface Registration {
  readonly finalizer: Finalizer;
  /** How many came before it in this heap. */
  readonly serial: number;
  earlier: Registration | undefined;
}

function listFrom(newest: Registration | undefined): Registration[] {
  const list: Registration[] = [];
  for (let each = newest; each !== undefined; each = each.earlier) list.push(each);
  return list.reverse();
}

/** Finalizers belong to contents, so they are filed by address, and refiled when contents move. */
export class Finalizers implements SideTable {
  private readonly byAddress = new AddressMap<Registration>();
  private due: Registration[] = [];
  private registered = 0;
  /** During `run`: the serial at which it began, whether the finalizer now running is older, and what those asked for. */
  private running: { readonly since: number; isOld: boolean; askedFor: number } | undefined = undefined;

  constructor(private readonly space: HeapSpace) {
    space.roots.sideTables.push(this);
  }

  get size(): number {
    return this.byAddress.size;
  }

  add(address: Address, finalizer: Finalizer): void {
    if (typeof finalizer !== 'function') throw invalid('a function to call as the finalizer', finalizer);
    this.byAddress.set(address, { finalizer, serial: this.registered++, earlier: this.byAddress.get(address) });
  }

  has(address: Address): boolean {
    return this.byAddress.size > 0 && this.byAddress.get(address) !== undefined;
  }

  of(address: Address): Finalizer[] {
    return listFrom(this.byAddress.get(address)).map(({ finalizer }) => finalizer);
  }

  /** Hands each source's finalizers to its target. */
  passOn(): void {
    const { space, byAddress } = this;
    const { pairs } = space.roots;
    for (let pair = 0; pair < pairs.count; pair++) {
      const newest = this.take(space.addressOf(pairs.first(pair)));
      if (newest === undefined) continue;
      const target = space.addressOf(pairs.second(pair) as Reference);
      listFrom(newest)[0].earlier = byAddress.get(target);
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
   * Runs those that are due, even if some throw, and returns how many ran. That includes any that they make due, unless
   * it was registered during this run: a finalizer that arms itself again would never let it end. Such a one waits for
   * the next run, unless an older finalizer asks for it, with a call of its own that comes here.
   */
  run(): number {
    if (this.running?.isOld) this.running.askedFor = this.due.length;
    if (this.running !== undefined || this.due.length === 0) return 0;
    demandStackRoom();
    const running = { since: this.registered, isOld: true, askedFor: 0 };
    const [errors, waiting]: [unknown[], Registration[]] = [[], []];
    this.running = running;
    for (let index = 0; index < this.due.length; index++) {
      const { finalizer, serial } = this.due[index];
      running.isOld = serial < running.since;
      try {
        if (running.isOld || index < running.askedFor) finalizer();
        else waiting.push(this.due[index]);
      } catch (error) {
        errors.push(error);
      }
    }
    const count = this.due.length - waiting.length;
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
      (newest) => {
        if (newest.earlier === undefined) this.due.push(newest);
        else for (const each of listFrom(newest)) this.due.push(each);
      },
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
