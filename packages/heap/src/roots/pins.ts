import { BYTES_PER_WORD } from '../bits/header.js';
import type { Address } from '../bits/word.js';
import { DISPOSE } from '../contract/disposable.js';
import { HeapError } from '../contract/errors.js';
import type { Operand, Root, Value } from '../contract/value.js';
import type { Allocator } from '../space/allocator.js';
import type { ValueCodec } from '../space/value-codec.js';
import type { RootTable } from './root-table.js';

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
    private readonly codec: ValueCodec,
    private readonly root: Root,
    private readonly at: Address,
  ) {
    const { pins } = codec.space.roots;
    const { onStep } = codec.space;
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
    const { pins } = this.codec.space.roots;
    const { onStep } = this.codec.space;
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

export function pin(codec: ValueCodec, allocator: Allocator, roots: RootTable, object: Operand): Pin {
  allocator.checkUnlocked();
  const isPinned = codec.space.roots.pins.has(codec.addressOf(object));
  const root = roots.add(object, 'pin').keep();
  if (!isPinned) allocator.prepareToPin();
  return new PinCell(codec, root, codec.addressOf(root));
}
