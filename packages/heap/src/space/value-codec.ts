import {
  type Address,
  isImmediate,
  isReference,
  isWellFormedReference,
  MAX_ARENA_WORDS,
  NOT_A_WORD,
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

/** In a checked heap: the word for a current Value, and `NOT_A_WORD` for anything else. */
export function currentWordOf(value: Operand, arena: Arena): number {
  if (typeof value !== 'number') return NOT_A_WORD;
  const reference = value - arena.stamp;
  if (isWellFormedReference(reference) && reference < arena.span) return reference | 0;
  return isImmediate(value) ? value | 0 : NOT_A_WORD;
}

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

  constructor(readonly space: HeapSpace) {
    this.arena = space.arena;
  }

  /** Call this when the arena may have changed its size. */
  expireAfterResize(): void {
    this.arena.span = spanOf(this.arena.words.length);
    this.expire();
  }

  /** Makes every object Value handed out so far stale. */
  expire(): void {
    const { arena } = this;
    if (!this.space.checked) return;
    if (stamps.next > LAST_STAMP) stamps.next = FIRST_STAMP;
    arena.stamp = stamps.next;
    stamps.next += this.arena.span;
  }

  fromWord(word: Word): Value {
    return (isReference(word) ? word + this.arena.stamp : word) as number as Value;
  }

  wordOf(operand: Operand): Word {
    if (typeof operand !== 'number') return this.wordOfRoot(operand);
    const reference = operand - this.arena.stamp;
    if (isWellFormedReference(reference) && reference < this.arena.span) return (reference | 0) as Word;
    if (isImmediate(operand)) return (operand | 0) as Word;
    throw notAValue(operand);
  }

  referenceOf(operand: Operand): Reference {
    const word = this.wordOf(operand);
    if (isReference(word)) return word;
    throw notAnObject(word);
  }

  addressOf(operand: Operand): Address {
    return this.arena.addressOf(this.referenceOf(operand));
  }

  private wordOfRoot(operand: unknown): Word {
    if (!(operand instanceof WordHolder)) throw invalid('a Value or a Root', operand);
    return operand.wordIn(this);
  }
}

function notAValue(number: number): HeapError {
  if (!Number.isSafeInteger(number) || number < 0 || !isReference(number)) {
    return invalid('a Value (int(n) and heap.float(x) make one from a number)', number);
  }
  const cure = 'Any allocation may collect, so hold an object in heap.root() or on heap.stack meanwhile.';
  const error = new HeapError(
    'STALE_VALUE',
    number < FIRST_STAMP
      ? `${number} is no Value of this heap. If you meant the integer ${number}, pass int(${number}).`
      : `The Value ${number} is from before the last collection or become, or from another heap. ${cure} A trace names the object and the line: see docs/guide/debugging.md in the swapheap package.`,
  );
  return Object.defineProperty(error, 'staleValue', { value: number });
}

export function notAnObject(word: Word): HeapError {
  return new HeapError(
    'IMMEDIATE',
    `An object is needed here, but ${showImmediate(word)} is an immediate, with no identity or contents. ` +
      'Test with isObject() first, or box it in an object.',
  );
}
