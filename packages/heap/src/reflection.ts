import type { Allocator } from './allocator.js';
import type { Arena } from './arena.js';
import type { HeapClass } from './classes.js';
import { classIndexOf, isFrozen, withFrozen } from './object.js';
import type { Operand, Value } from './value.js';
import type { Values } from './values.js';
import { type Address, isReference } from './word.js';

/** What every object has, whatever it holds: an id, frozenness, and fellow instances. */
export class Reflection {
  private readonly arena: Arena;

  constructor(
    private readonly values: Values,
    private readonly allocator: Allocator,
  ) {
    this.arena = values.arena;
  }

  id(object: Operand): number {
    const { arena } = this;
    const address = this.values.addressOf(object);
    const known = arena.idAt(address);
    if (known !== 0) return known;
    const id = arena.ids.assign(arena.words, address);
    arena.onStep?.({ type: 'id', address });
    return id;
  }

  freeze(object: Operand): Value {
    const { arena } = this;
    const reference = this.values.referenceOf(object);
    const address = arena.addressOf(reference);
    arena.words[address] = withFrozen(arena.words[address]);
    arena.onStep?.({ type: 'freeze', address });
    return this.values.fromWord(reference);
  }

  isFrozen(value: Operand): boolean {
    const word = this.values.wordOf(value);
    return !isReference(word) || isFrozen(this.arena.words[this.arena.addressOf(word)]);
  }

  instances(cls: HeapClass): Value[] {
    const { arena } = this;
    const wanted = classIndexOf(arena.classes.own(cls).header);
    this.allocator.collect('instances');
    const found: Address[] = [];
    for (const address of arena.objects()) if (classIndexOf(arena.words[address]) === wanted) found.push(address);
    return arena.collector.referencesTo(found).map((reference) => this.values.fromWord(reference));
  }
}
