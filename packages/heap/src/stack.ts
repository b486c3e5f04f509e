import type { Arena } from './arena.js';
import type { RootSet, RootSetName } from './collector.js';
import { HeapError, show } from './errors.js';
import type { Operand, Value } from './value.js';
import type { Values } from './values.js';
import { isWord, type Word } from './word.js';
import { doubled, INITIAL_CAPACITY } from './word-list.js';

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

const isIndex = (index: number): boolean => typeof index === 'number' && index >>> 0 === index;

/** Each public method holds only the commonest case, for the reason that `FastPaths` gives. */
export class RootStack implements Stack, RootSet {
  readonly name: RootSetName = 'stack';
  readonly names: readonly undefined[] = [];
  words: Int32Array = new Int32Array(INITIAL_CAPACITY);
  private height = 0;
  private readonly arena: Arena;

  constructor(private readonly values: Values) {
    this.arena = values.arena;
    this.arena.rootSets.splice(1, 0, this);
  }

  get size(): number {
    return this.height;
  }

  push(value: Operand): number {
    const { words, height } = this;
    if (!(this.arena.isBare && isWord(value) && height < words.length)) return this.pushAny(value);
    words[height] = value;
    this.height = height + 1;
    return height;
  }

  pop(): Value {
    return this.arena.loadsAreBare && this.height > 0 ? (this.words[--this.height] as Value) : this.popAny();
  }

  get(index: number): Value {
    return this.arena.loadsAreBare && isIndex(index) && index < this.height
      ? (this.words[index] as Value)
      : this.getAny(index);
  }

  set(index: number, value: Operand): void {
    if (this.arena.isBare && isWord(value) && isIndex(index) && index < this.height) this.words[index] = value;
    else this.setAny(index, value);
  }

  truncate(size: number): void {
    if (!isIndex(size) || size > this.height) throw this.outOfBounds(size);
    if (this.arena.onStep === undefined) this.height = size;
    else this.dropOneByOne(size);
  }

  private pushAny(value: Operand): number {
    const word = this.values.wordOf(value);
    if (this.height === this.words.length) this.words = doubled(this.words);
    this.store(this.height++, word);
    return this.height - 1;
  }

  private popAny(): Value {
    const value = this.getAny(this.height - 1);
    this.truncate(this.height - 1);
    return value;
  }

  private getAny(index: number): Value {
    if (!isIndex(index) || index >= this.height) throw this.outOfBounds(index);
    return this.values.fromWord(this.arena.loadRoot(this, index));
  }

  private setAny(index: number, value: Operand): void {
    if (!isIndex(index) || index >= this.height) throw this.outOfBounds(index);
    this.store(index, this.values.wordOf(value));
  }

  private store(index: number, word: Word): void {
    this.words[index] = word;
    if (this.arena.onStep !== undefined) this.announceWrite(index, word);
  }

  private announceWrite(index: number, word: Word): void {
    this.arena.onStep?.({ type: 'write', place: { holder: this.name, index }, word });
  }

  private dropOneByOne(size: number): void {
    while (this.height > size) {
      this.height--;
      this.arena.onStep?.({ type: 'unroot', place: { holder: this.name, index: this.height } });
    }
  }

  private outOfBounds(index: number): HeapError {
    const problem =
      this.height === 0 ? 'The stack is empty' : `The stack has entries 0 to ${this.height - 1}, not ${show(index)}`;
    return new HeapError('OUT_OF_BOUNDS', `${problem}. Check stack.size first.`);
  }
}
