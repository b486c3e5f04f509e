import type { Allocator } from '../allocation/allocator.js';
import { bodyOf } from '../bits/header.js';
import type { Address, Reference } from '../bits/word.js';
import type { Survivors } from '../contract/collector.js';
import { invalid } from '../contract/errors.js';
import { checkOptionNames } from '../contract/options.js';
import type { Operand, Value } from '../contract/value.js';
import { AddressMap } from '../memory/address-map.js';
import type { SideTable } from '../memory/root-sets.js';
import type { Factory } from '../objects/factory.js';
import { addressOfKind } from '../objects/object-errors.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';

/**
 * The options of {@link Heap.external}.
 *
 * @category The heap
 */
export interface ExternalOptions {
  /**
   * How much memory the JavaScript value holds, such as a buffer's `byteLength`. The heap cannot see that for itself.
   * These bytes bring the next collection nearer, as allocating them would, but do not count against
   * {@link HeapOptions.maxBytes}. It is a whole number up to 2^48, and the default is 0.
   */
  readonly bytes?: number | undefined;
}

/** What an external and its copies hold. */
export interface Thing {
  readonly value: unknown;
  readonly bytes: number;
}

/** Far more than any machine has, and yet small enough for totals to be exact. */
export const MOST_EXTERNAL_BYTES: number = 2 ** 48;

/**
 * Objects that hold JavaScript values. An external refers to an empty object of the class `Thing`, and the value is
 * filed under that object's address. So an external can be copied or become another like any object, and the value is
 * let go when the last copy has died.
 */
export class Externals implements SideTable {
  private readonly things = new AddressMap<Thing>();
  private readonly space: HeapSpace;

  constructor(
    private readonly codec: ValueCodec,
    private readonly factory: Factory,
    private readonly allocator: Allocator,
  ) {
    this.space = codec.space;
    this.space.roots.sideTables.push(this);
  }

  get size(): number {
    return this.things.size;
  }

  create(value: unknown, options: ExternalOptions = {}): Value {
    const { atomic, classes } = this.space;
    checkOptionNames(options, ['bytes']);
    const { bytes = 0 } = options;
    if (!Number.isInteger(bytes) || bytes < 0 || bytes > MOST_EXTERNAL_BYTES)
      throw invalid('bytes to be a whole number from 0 to 2^48', bytes);
    if (atomic.mustDeferAnyListenerErrors) return atomic.run(this.create.bind(this, value, options));
    const holder = this.factory.create(classes.parts.Thing, 0);
    const external = this.factory.withSlots(classes.builtins.External, 1, [this.codec.fromWord(holder)]);
    this.file(this.holderAt(this.codec.addressOf(external)), { value, bytes });
    return external;
  }

  /** Files a thing under a new object of the class `Thing`. */
  file(holder: Address, thing: Thing): void {
    this.things.set(holder, thing);
    this.allocator.noteExternal(thing.bytes);
  }

  contentOf(external: Operand): unknown {
    return this.thingAt(addressOfKind(this.codec, external, 'external')).value;
  }

  thingAt(external: Address): Thing {
    return this.things.get(this.holderAt(external)) as Thing;
  }

  update(survivors: Survivors): void {
    this.things.relocate(
      this.space.arena.boundary,
      (address) => survivors.newAddressOf(address),
      ({ bytes }) => this.allocator.noteExternal(-bytes),
    );
  }

  addresses(): Int32Array {
    return this.things.addresses();
  }

  private holderAt(external: Address): Address {
    const { words } = this.space;
    return this.space.addressOf(words[bodyOf(words, external)] as Reference);
  }
}
