import type { Allocator } from './allocator.js';
import { DISPOSE } from './disposable.js';
import { HeapError } from './errors.js';
import { BYTES_PER_WORD } from './object.js';
import type { RootTable } from './roots.js';
import type { Operand, Root, Value } from './value.js';
import type { Values } from './values.js';
import type { Address } from './word.js';

/** Stands for a pointer that the collector cannot see. Until it is released, its object stays alive and in place. */
export interface Pin {
  /** Where the object starts, in bytes from the start of the arena. Never collects. */
  readonly address: number;
  /** The object. Never collects. */
  readonly value: Value;
  /** Lets go. Pins nest, and no scope releases one. Releasing twice is harmless. Never collects. */
  release(): void;
  /** `release()`, for `using`. Never collects. */
  [Symbol.dispose](): void;
}

class PinCell implements Pin {
  declare [Symbol.dispose]: () => void;
  private released = false;

  constructor(
    private readonly values: Values,
    private readonly root: Root,
    private readonly at: Address,
  ) {
    const { pins, onStep } = values.arena;
    pins.set(at, (pins.get(at) ?? 0) + 1);
    if (pins.get(at) === 1) onStep?.({ type: 'pin', address: at });
  }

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

  release(): void {
    if (this.released) return;
    this.released = true;
    const { pins, onStep } = this.values.arena;
    pins.set(this.at, (pins.get(this.at) ?? 0) - 1);
    if (pins.get(this.at) === 0) {
      pins.delete(this.at);
      onStep?.({ type: 'unpin', address: this.at });
    }
    this.root.release();
  }

  private checkHeld(): void {
    if (!this.released) return;
    throw new HeapError('RELEASED_ROOT', 'This Pin was released, so its object may have moved. Pin the object again.');
  }
}
PinCell.prototype[DISPOSE] = PinCell.prototype.release;

export function pin(values: Values, allocator: Allocator, roots: RootTable, object: Operand): Pin {
  allocator.checkUnlocked();
  const isPinned = values.arena.pins.has(values.addressOf(object));
  const root = roots.add(object, 'pin').keep();
  if (!isPinned) allocator.prepareToPin();
  return new PinCell(values, root, values.addressOf(root));
}
