import type { Arena } from './arena.js';
import { HeapError, show } from './errors.js';
import type { Operand, Value } from './value.js';
import type { Values } from './values.js';
import type { WordList } from './word-list.js';

/** The cheap roots that an interpreter uses. Index 0 is the bottom. */
export interface Stack {
  /** How many entries there are. Never collects. */
  readonly size: number;
  /** Adds an entry and returns its index. Never collects. */
  push(value: Operand): number;
  /** Removes the top entry and returns it. Never collects. */
  pop(): Value;
  /** Reads an entry. Never collects. */
  get(index: number): Value;
  /** Overwrites an entry. Never collects. */
  set(index: number, value: Operand): void;
  /** Drops every entry from index `size` up, as at the end of a frame. Never collects. */
  truncate(size: number): void;
}

export class RootStack implements Stack {
  private readonly arena: Arena;
  private readonly list: WordList;

  constructor(private readonly values: Values) {
    this.arena = values.arena;
    this.list = values.arena.stack;
  }

  get size(): number {
    return this.list.size;
  }

  push(value: Operand): number {
    const index = this.list.size;
    this.list.push(this.values.wordOf(value));
    if (this.arena.onStep !== undefined) this.announceWrite(index);
    return index;
  }

  pop(): Value {
    const value = this.get(this.list.size - 1);
    this.list.size--;
    if (this.arena.onStep !== undefined) this.announceDrop();
    return value;
  }

  get(index: number): Value {
    this.check(index, this.list.size);
    return this.values.fromWord(this.arena.loadRoot(this.list, index));
  }

  set(index: number, value: Operand): void {
    this.check(index, this.list.size);
    this.list.words[index] = this.values.wordOf(value);
    if (this.arena.onStep !== undefined) this.announceWrite(index);
  }

  truncate(size: number): void {
    this.check(size, this.list.size + 1);
    while (this.arena.onStep !== undefined && this.list.size > size) {
      this.list.size--;
      this.announceDrop();
    }
    this.list.size = size;
  }

  private check(index: number, limit: number): void {
    if (typeof index !== 'number' || index >>> 0 !== index || index >= limit) throw this.outOfBounds(index);
  }

  private outOfBounds(index: number): HeapError {
    const { size } = this.list;
    const problem = size === 0 ? 'The stack is empty' : `The stack has entries 0 to ${size - 1}, not ${show(index)}`;
    return new HeapError('OUT_OF_BOUNDS', `${problem}. Check stack.size first.`);
  }

  private announceWrite(index: number): void {
    this.arena.onStep?.({
      type: 'write',
      place: { holder: 'stack', index },
      word: this.arena.loadRoot(this.list, index),
    });
  }

  private announceDrop(): void {
    this.arena.onStep?.({ type: 'unroot', place: { holder: 'stack', index: this.list.size } });
  }
}
