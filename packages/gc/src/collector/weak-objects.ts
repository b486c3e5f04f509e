import { type Address, layout, type Reference, type Space, type Word } from '@swapheap/heap';
import type { Marker } from './kernels.js';
import type { LiveMap } from './live-map.js';
import { PendingEphemerons } from './pending-ephemerons.js';
import { WorkList } from './work-list.js';

const { NIL_WORD, bodyOf, isFlagged, isReference, isWeak, lengthOf } = layout;

const KEY = 0;
const VALUE = 1;

/** Weak arrays and ephemerons: what marking does on meeting one, and how they are cleared afterwards. */
export class WeakObjects {
  private readonly met = new WorkList();
  private readonly pending = new PendingEphemerons();

  constructor(
    private readonly space: Space,
    private readonly live: LiveMap,
  ) {}

  /** Call this for each object before it is scanned. It does nothing unless the object is weak, or an awaited key. */
  meet(address: Address, marker: Marker): void {
    const { space } = this;
    const { words } = space;
    while (isFlagged(words[address])) this.shadeValue(this.pending.release(words, address), marker);
    if (!isWeak(words[address])) return;
    this.met.push(address);
    if (!this.isEphemeron(address)) return;
    const key = this.load(address, KEY);
    space.work.ephemeronChecks++;
    if (this.isWhite(key)) this.pending.wait(words, address, space.addressOf(key as Reference));
    else this.shadeValue(address, marker);
  }

  /** Sets to `NIL` each weak slot whose object is white, and both slots of each ephemeron whose key is. */
  clearDead(): void {
    this.pending.clear();
    while (!this.met.isEmpty) {
      const address = this.met.pop();
      const length = lengthOf(this.space.words, address);
      if (!this.isEphemeron(address)) {
        for (let slot = 0; slot < length; slot++) {
          if (this.isWhite(this.load(address, slot))) this.clear(address, slot);
        }
      } else if (this.isWhite(this.load(address, KEY))) {
        // The entry of a weak table has a third slot. Clearing that too tells the table that the entry is dead.
        for (let slot = 0; slot < length; slot++) this.clear(address, slot);
      }
    }
  }

  private shadeValue(ephemeron: Address, marker: Marker): void {
    const value = this.load(ephemeron, VALUE);
    if (isReference(value)) marker.shade(this.space.addressOf(value), ephemeron);
  }

  private isEphemeron(address: Address): boolean {
    return this.space.classAt(address).kind === 'ephemeron';
  }

  private isWhite(word: Word): boolean {
    return isReference(word) && !this.live.isFound(this.space.addressOf(word));
  }

  private load(address: Address, slot: number): Word {
    return this.space.loadSlot(address, bodyOf(this.space.words, address) + slot);
  }

  private clear(address: Address, slot: number): void {
    const { words, onStep } = this.space;
    words[bodyOf(words, address) + slot] = NIL_WORD;
    onStep?.({ type: 'clear', place: { holder: address, index: slot } });
  }
}
