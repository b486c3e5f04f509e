import { bodyOf } from '../bits/header.js';
import type { Reference } from '../bits/word.js';
import type { Survivors } from '../contract/collector.js';
import type { Operand, Value } from '../contract/value.js';
import { AddressMap } from '../memory/address-map.js';
import type { SideTable } from '../memory/root-sets.js';
import type { Factory } from '../objects/factory.js';
import { addressOfKind } from '../objects/object-errors.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';

/**
 * Objects that hold JavaScript values. An external refers to an empty object of the class `Thing`, by whose address the
 * value is filed. So an external can be copied or become another like any object, and the value goes when the last has died.
 */
export class Externals implements SideTable {
  private readonly things = new AddressMap<{ readonly value: unknown }>();
  private readonly space: HeapSpace;

  constructor(
    private readonly codec: ValueCodec,
    private readonly factory: Factory,
  ) {
    this.space = codec.space;
    this.space.roots.sideTables.push(this);
  }

  get size(): number {
    return this.things.size;
  }

  create(value: unknown): Value {
    const { classes, arena } = this.space;
    const thing = this.factory.create(classes.parts.Thing, 0);
    this.things.set(arena.addressOf(thing), { value });
    return this.factory.withSlots(classes.builtins.External, 1, [this.codec.fromWord(thing)]);
  }

  thingOf(external: Operand): unknown {
    const { words } = this.space;
    const thing = words[bodyOf(words, addressOfKind(this.codec, external, 'external'))] as Reference;
    return this.things.get(this.space.addressOf(thing))?.value;
  }

  update(survivors: Survivors): void {
    this.things.relocate(
      this.space.arena.boundary,
      (address) => survivors.newAddressOf(address),
      () => undefined,
    );
  }

  addresses(): Int32Array {
    return this.things.addresses();
  }
}
