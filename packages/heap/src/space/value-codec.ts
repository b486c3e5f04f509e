import {
  type Address,
  isImmediate,
  isReference,
  isWellFormedReference,
  MAX_ARENA_WORDS,
  type Reference,
  spanOf,
  type Word,
} from '../bits/word.js';
import { HeapError, invalid } from '../contract/errors.js';
import { type Operand, showImmediate, type Value } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import type { HeapSpace } from './heap-space.js';

const FIRST_STAMP = 2 * spanOf(MAX_ARENA_WORDS);
const LAST_STAMP = Number.MAX_SAFE_INTEGER - spanOf(MAX_ARENA_WORDS);

/** Shared by all heaps, so that one heap's Values are foreign to the rest. */
export const stamps: { next: number } = { next: FIRST_STAMP };

/** What every `Root` extends, so that it can be told from other objects and unwrapped. */
export abstract class WordHolder {
  abstract wordIn(codec: ValueCodec): Word;
}

/**
 * Translates between the Values that programs hold and the words that the arena holds.
 *
 * An object Value is its reference plus a stamp. Whenever references may change meaning, a checked heap leases a fresh
 * range of numbers, as wide as its references; a Value outside the current range is stale or foreign. The ranges start
 * over when the safe integers run out, so a current Value is never refused. An unchecked heap's stamp is always 0.
 */
export class ValueCodec {
  private readonly arena: Arena;
  /** The least number above every reference. */
  private span = 0;

  constructor(readonly space: HeapSpace) {
    this.arena = space.arena;
  }

  /** Makes every object Value handed out so far stale, when the arena may have changed its size. */
  expire(): void {
    this.span = spanOf(this.arena.words.length);
    this.expireAfter(() => undefined);
  }

  /** The same after `change`, if that returns. No call follows it, so a stack overflow cannot come between the two. */
  expireAfter(change: () => void): void {
    const { arena } = this;
    change();
    arena.loadsAreBare = arena.redirects === 0 ? arena.isBare : 0;
    if (!this.space.checked) return;
    if (stamps.next > LAST_STAMP) stamps.next = FIRST_STAMP;
    arena.stamp = stamps.next;
    stamps.next += this.span;
  }

  fromWord(word: Word): Value {
    return (isReference(word) ? word + this.arena.stamp : word) as number as Value;
  }

  wordOf(operand: Operand): Word {
    if (typeof operand === 'number') {
      const reference = operand - this.arena.stamp;
      if (isWellFormedReference(reference) && reference < this.span) return reference;
    }
    return this.wordOfOther(operand);
  }

  referenceOf(operand: Operand): Reference {
    const word = this.wordOf(operand);
    if (isReference(word)) return word;
    throw notAnObject(word);
  }

  addressOf(operand: Operand): Address {
    return this.arena.addressOf(this.referenceOf(operand));
  }

  private wordOfOther(operand: unknown): Word {
    if (typeof operand === 'number') {
      if (isImmediate(operand)) return operand;
      throw notAValue(operand);
    }
    if (!(operand instanceof WordHolder)) throw invalid('a Value or a Root', operand);
    return operand.wordIn(this);
  }
}

function notAValue(number: number): HeapError {
  if (!Number.isSafeInteger(number) || number < 0 || !isReference(number)) {
    return invalid('a Value (int(n) and heap.float(x) make one from a number)', number);
  }
  const hint = number < FIRST_STAMP ? ` If you meant the integer ${number}, pass int(${number}).` : '';
  return new HeapError(
    'STALE_VALUE',
    `The Value ${number} is from before the last collection or become, or from another heap. ` +
      `Any allocation may collect, so hold an object in heap.root() or on heap.stack meanwhile.${hint}`,
  );
}

export function notAnObject(word: Word): HeapError {
  return new HeapError(
    'IMMEDIATE',
    `An object is needed here, but ${showImmediate(word)} is an immediate, with no identity or contents. ` +
      'Test with isObject() first, or box it in an object.',
  );
}
