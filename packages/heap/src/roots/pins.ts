import type { Allocator } from '../allocation/allocator.js';
import { BYTES_PER_WORD } from '../bits/header.js';
import type { Address } from '../bits/word.js';
import { DISPOSE } from '../contract/disposable.js';
import { CONSOLE_TEXT, HeapError } from '../contract/errors.js';
import type { Operand, Root, Value } from '../contract/value.js';
import type { AddressMap } from '../memory/address-map.js';
import type { ValueCodec } from '../space/value-codec.js';
import { type RootCell, type RootTable, release } from './root-table.js';

/**
 * Keeps an object alive and at one address, for the sake of a pointer that the collector cannot see. {@link Heap.pin}
 * makes one.
 *
 * An object may have several Pins, and stays in place until all are released. Unlike a {@link Root}, a Pin is not
 * released by a scope, and cannot be passed in place of a Value.
 *
 * @category Values and roots
 */
export interface Pin {
  /** The offset of the object's header from the start of the arena, in bytes. Never collects. */
  readonly address: number;
  /** The object's current Value. Never collects. */
  readonly value: Value;
  /**
   * Releases the Pin. Releasing it twice is harmless, but reading `address` or `value` afterwards throws
   * `RELEASED_ROOT`. Never collects.
   */
  release(): void;
  /** Releases the Pin at the end of a `using` block. Never collects. */
  [Symbol.dispose](): void;
}

class PinCell implements Pin {
  declare [Symbol.dispose]: () => void;
  released = false;

  constructor(
    private readonly pins: Pins,
    readonly root: RootCell,
    readonly at: Address,
  ) {}

  get address(): number {
    this.checkHeld();
    return this.at * BYTES_PER_WORD;
  }

  get value(): Value {
    this.checkHeld();
    return this.root.value;
  }

  get [Symbol.toStringTag](): string {
    return 'Pin (pass its .value)';
  }

  [CONSOLE_TEXT](): string {
    return '[Pin: heap.inspect shows its value]';
  }

  release(): void {
    this.pins.remove(this);
  }

  private checkHeld(): void {
    if (!this.released) return;
    throw new HeapError('RELEASED_ROOT', 'This Pin was released, so its object may have moved. Pin the object again.');
  }
}
PinCell.prototype[DISPOSE] = PinCell.prototype.release;

/** Pins objects, and keeps them together at the low end of the arena, where they split the free space least. */
export class Pins {
  private readonly counts: AddressMap<number>;

  /** `moveDown` gives an object a lower place, if there is one. */
  constructor(
    private readonly codec: ValueCodec,
    private readonly allocator: Allocator,
    private readonly roots: RootTable,
    private readonly moveDown: (object: Root) => void,
  ) {
    this.counts = codec.space.roots.pins;
  }

  add(object: Operand): Pin {
    const { codec, counts, roots } = this;
    const { atomic, listeners } = codec.space;
    if (atomic.mustDeferAnyListenerErrors) return atomic.run(this.add.bind(this, object), release);
    this.allocator.checkUnlocked();
    const address = codec.addressOf(object);
    roots.vacate(roots.probe);
    const root = roots.add(object, 'pin');
    root.scoped = false;
    try {
      const hasCollected = counts.get(address) === undefined && this.allocator.prepareToPin(address);
      // An object slides only as far as the pin in front of it.
      if (hasCollected && !this.allocator.policy.isInPinZone(codec.addressOf(root))) this.moveDown(root);
      const pin = new PinCell(this, root, codec.addressOf(root));
      const count = (counts.get(pin.at) ?? 0) + 1;
      counts.set(pin.at, count);
      if (count === 1) listeners.onStep?.({ type: 'pin', address: pin.at });
      return pin;
    } catch (error) {
      roots.vacate(root);
      throw error;
    }
  }

  remove(pin: PinCell): void {
    const { counts, roots } = this;
    const { atomic, listeners } = this.codec.space;
    if (pin.released) return;
    if (atomic.mustDeferListenerErrors) {
      atomic.run(this.remove.bind(this, pin));
      return;
    }
    roots.vacate(roots.probe);
    const count = (counts.get(pin.at) ?? 0) - 1;
    counts.set(pin.at, count === 0 ? undefined : count);
    pin.released = true;
    if (count === 0) listeners.onStep?.({ type: 'unpin', address: pin.at });
    roots.vacate(pin.root);
  }
}
