import type { Allocator } from '../allocation/allocator.js';
import { classIndexOf, isFrozen, withFrozen } from '../bits/header.js';
import { type Address, isReference } from '../bits/word.js';
import type { HeapClass } from '../contract/classes.js';
import { HeapError } from '../contract/errors.js';
import type { Operand, Value } from '../contract/value.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';

const MOST_INSTANCES = 2 ** 26;

/** What every object has, whatever it holds: an id, frozenness, and fellow instances. */
export class Identity {
  private readonly space: HeapSpace;

  constructor(
    private readonly codec: ValueCodec,
    private readonly allocator: Allocator,
  ) {
    this.space = codec.space;
  }

  id(object: Operand): number {
    const { space } = this;
    const address = this.codec.addressOf(object);
    const known = space.idAt(address);
    if (known !== 0) return known;
    const id = space.ids.assign(space.words, address);
    space.listeners.onStep?.({ type: 'id', address });
    return id;
  }

  freeze(object: Operand): Value {
    const { space } = this;
    if (space.atomic.mustDeferListenerErrors) return space.atomic.run(this.freeze.bind(this, object));
    const reference = this.codec.referenceOf(object);
    const address = space.addressOf(reference);
    const value = this.codec.fromWord(reference);
    space.words[address] = withFrozen(space.words[address]);
    space.listeners.onStep?.({ type: 'freeze', address });
    return value;
  }

  isFrozen(value: Operand): boolean {
    const word = this.codec.wordOf(value);
    return !isReference(word) || isFrozen(this.space.words[this.space.addressOf(word)]);
  }

  instances(cls: HeapClass): Value[] {
    const { space } = this;
    const wanted = classIndexOf(space.classes.own(cls).header);
    this.allocator.collect('instances');
    const found: Address[] = [];
    for (const address of space.objects()) {
      if (classIndexOf(space.words[address]) !== wanted || found.push(address) <= MOST_INSTANCES) continue;
      throw new HeapError(
        'OUT_OF_MEMORY',
        `There are over ${MOST_INSTANCES} instances, too many for a JavaScript array.`,
      );
    }
    return space.collector.referencesTo(found).map((reference) => this.codec.fromWord(reference));
  }
}
