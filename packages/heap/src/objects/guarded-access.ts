// The fast `set` of a heap with generations. The write barrier is in classes of its own, because even one that never runs
// makes `set` too long for V8 to inline in places, and a GCBench without generations 6% more instructions.
import { HEADER_WORDS, isFrozen, isShortSlot } from '../bits/header.js';
import { indexOf, isWellFormedReference, isWord, NOT_A_WORD, type Word } from '../bits/word.js';
import type { Settings } from '../contract/options.js';
import type { Operand } from '../contract/value.js';
import { currentWordOf } from '../space/value-codec.js';
import { BareAccess, CheckedAccess } from './fast-paths.js';
import type { SlotKey } from './slots.js';

class GuardedBareAccess extends BareAccess {
  override set(object: Operand, key: SlotKey, value: Operand): void {
    if (typeof object === 'number' && typeof key === 'number' && isWellFormedReference(object) && isWord(value)) {
      const { arena } = this;
      const { words } = arena;
      const address = arena.direct ? indexOf(object) : words[arena.tableEnd + ~indexOf(object)];
      const header = words[address];
      if (isShortSlot(header, key) && !isFrozen(header)) {
        if (address < arena.boundary) this.generations.setOld(address + key + HEADER_WORDS, value as Word);
        else words[address + key + HEADER_WORDS] = value;
        return;
      }
    }
    this.setOther(object, key, value);
  }
}

class GuardedCheckedAccess extends CheckedAccess {
  override set(object: Operand, key: SlotKey, value: Operand): void {
    if (typeof object === 'number' && typeof key === 'number') {
      const { arena } = this;
      const reference = object - arena.stamp;
      const word = currentWordOf(value, arena);
      if (isWellFormedReference(reference) && reference < arena.span && word !== NOT_A_WORD) {
        const { words } = arena;
        const address = arena.direct ? indexOf(reference) : words[arena.tableEnd + ~indexOf(reference)];
        const header = words[address];
        if (isShortSlot(header, key) && !isFrozen(header)) {
          if (address < arena.boundary) this.generations.setOld(address + key + HEADER_WORDS, word as Word);
          else words[address + key + HEADER_WORDS] = word;
          return;
        }
      }
    }
    this.setOther(object, key, value);
  }
}

export function accessFor({ checked, generational }: Settings): typeof BareAccess {
  if (generational) return checked ? GuardedCheckedAccess : GuardedBareAccess;
  return checked ? CheckedAccess : BareAccess;
}
