import type { Allocator } from '../allocation/allocator.js';
import { BYTES_PER_WORD, bodyOf, lengthOf } from '../bits/header.js';
import { type Address, isIndex, MAX_INT, type Reference } from '../bits/word.js';
import { HeapError, invalid, show } from '../contract/errors.js';
import type { Operand, Value } from '../contract/value.js';
import type { Arena } from '../memory/arena.js';
import type { ClassInfo } from '../metadata/class-table.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';
import type { Factory } from './factory.js';
import { describe, outOfBounds, wrongKind } from './object-errors.js';
import { BYTES_PER_UNIT, readText, writeText } from './raw-encoding.js';
import { SymbolTable } from './symbol-table.js';
import { FNV_BASIS, hashOfText, mixed, SYMBOL_BASIS } from './text-hash.js';

/**
 * The calls of {@link Heap.strings}. They work on UTF-16 code units inside the arena, without making a JavaScript
 * string. Each call accepts a symbol in place of a string.
 *
 * @category Tables, lists and strings
 */
export interface Strings {
  /** Returns a new string that holds the text of `a` followed by the text of `b`. May collect. */
  concat(a: Operand, b: Operand): Value;
  /**
   * Returns a new string of the code units from `start` up to, but not including, `end`. By default `end` is the
   * string's length. May collect.
   *
   * Unlike JavaScript's `slice`, it throws `OUT_OF_BOUNDS` unless `0 <= start <= end <= length`.
   */
  slice(string: Operand, start: number, end?: number): Value;
  /** Returns the code unit at `index`, in constant time. Throws `OUT_OF_BOUNDS` if there is none. Never collects. */
  codeAt(string: Operand, index: number): number;
  /**
   * Compares two strings by their code units. Returns a negative number if `a` sorts before `b`, zero if their text is
   * the same, and a positive number otherwise. Never collects.
   */
  compare(a: Operand, b: Operand): number;
  /**
   * Returns a hash of the text, from 0 to 2^30 - 1. The same text has the same hash in every heap and every release.
   * Never collects.
   */
  hash(string: Operand): number;
  /** Returns the symbol with the same text as `string`, and makes it if there is none. May collect. */
  intern(string: Operand): Value;
}

export class HeapStrings implements Strings {
  private readonly space: HeapSpace;
  private readonly arena: Arena;
  private readonly symbols: SymbolTable;

  constructor(
    private readonly codec: ValueCodec,
    private readonly factory: Factory,
    private readonly allocator: Allocator,
  ) {
    this.space = codec.space;
    this.arena = codec.space.arena;
    this.symbols = new SymbolTable(this.space);
  }

  string(text: string): Value {
    return this.codec.fromWord(this.create(this.space.classes.builtins.String, checkedText(text)));
  }

  symbol(name: string): Value {
    const { symbols, arena } = this;
    let hash = SYMBOL_BASIS;
    for (let unit = 0, { length } = checkedText(name); unit < length; unit++) hash = mixed(hash, name.charCodeAt(unit));
    for (let entry = symbols.first(hash); entry >= 0; entry = symbols.after(entry)) {
      const symbol = symbols.referenceAt(entry);
      if (this.spells(arena.addressOf(symbol), name)) return this.codec.fromWord(symbol);
    }
    return this.addSymbol(name, hash);
  }

  text(string: Operand): string {
    return readText(this.space, this.addressOf(string), Number.POSITIVE_INFINITY);
  }

  concat(a: Operand, b: Operand): Value {
    const [first, second] = [this.unitsAt(this.addressOf(a)), this.unitsAt(this.addressOf(b))];
    const string = this.factory.createFrom(
      this.space.classes.builtins.String,
      (first + second) * BYTES_PER_UNIT,
      [a, b],
      (body, [left, right]) => {
        this.copyUnits(left, 0, first, body, 0);
        this.copyUnits(right, 0, second, body, first);
      },
    );
    return this.codec.fromWord(string);
  }

  slice(string: Operand, start: number, end?: number): Value {
    const address = this.addressOf(string);
    const length = this.unitsAt(address);
    const stop = end === undefined ? length : end;
    if (!(isIndex(start) && isIndex(stop) && start <= stop && stop <= length)) {
      throw new HeapError(
        'OUT_OF_BOUNDS',
        `There is no slice from ${show(start)} to ${show(stop)} of ${describe(this.space, address)}. ` +
          `Keep to whole numbers, in order, up to ${length}.`,
      );
    }
    return this.codec.fromWord(this.copyOf(this.space.classes.builtins.String, string, start, stop - start));
  }

  codeAt(string: Operand, index: number): number {
    const address = this.addressOf(string);
    if (!isIndex(index) || index >= this.unitsAt(address)) throw outOfBounds(this.space, address, index);
    return this.arena.data.getUint16(this.startOf(address) + index * BYTES_PER_UNIT, true);
  }

  compare(a: Operand, b: Operand): number {
    return this.compareAt(this.addressOf(a), this.addressOf(b));
  }

  hash(string: Operand): number {
    return this.hashAt(this.addressOf(string), FNV_BASIS) & MAX_INT;
  }

  intern(string: Operand): Value {
    const { symbols, arena } = this;
    const address = this.addressOf(string);
    const hash = this.hashAt(address, SYMBOL_BASIS);
    for (let entry = symbols.first(hash); entry >= 0; entry = symbols.after(entry)) {
      const symbol = symbols.referenceAt(entry);
      if (this.compareAt(arena.addressOf(symbol), address) === 0) return this.codec.fromWord(symbol);
    }
    return this.addSymbol(string, hash);
  }

  /** Adds a symbol from an image to the symbol table. */
  register(symbol: Reference): void {
    if (!this.symbols.reserve()) throw this.noRoomForSymbol();
    this.symbols.add(symbol, this.hashAt(this.arena.addressOf(symbol), SYMBOL_BASIS));
  }

  private addSymbol(given: string | Operand, hash: number): Value {
    const { atomic, classes } = this.space;
    if (atomic.mustDeferAnyListenerErrors) return atomic.run(this.addSymbol.bind(this, given, hash));
    const { Symbol: info } = classes.builtins;
    // A collection may shrink the table, but leaves it room.
    const text = this.symbols.reserve() ? given : this.dropDeadSymbols(given);
    const symbol =
      typeof text === 'string'
        ? this.create(info, text)
        : this.copyOf(info, text, 0, this.unitsAt(this.addressOf(text)));
    this.symbols.add(symbol, hash);
    return this.codec.fromWord(symbol);
  }

  /** Makes room in a symbol table that cannot grow. Returns `text`, which the collection may have moved. */
  private dropDeadSymbols(text: string | Operand): string | Value {
    const { held } = this.space.roots;
    const index = held.size;
    try {
      if (typeof text !== 'string') held.push(this.codec.wordOf(text));
      this.allocator.collect('allocation');
      if (!this.symbols.reserve()) throw this.noRoomForSymbol();
      return typeof text === 'string' ? text : this.codec.fromWord(this.space.loadRoot(held, index));
    } finally {
      held.size = index;
    }
  }

  private noRoomForSymbol(): HeapError {
    return new HeapError(
      'OUT_OF_MEMORY',
      `The system refused the memory for a table of more than ${this.symbols.size} symbols. Drop some, or use strings.`,
    );
  }

  private create(info: ClassInfo, text: string): Reference {
    return this.factory.create(info, text.length * BYTES_PER_UNIT, (body) => writeText(this.space, body, text));
  }

  private copyOf(info: ClassInfo, string: Operand, start: number, count: number): Reference {
    return this.factory.createFrom(info, count * BYTES_PER_UNIT, [string], (body, [source]) =>
      this.copyUnits(source, start, count, body, 0),
    );
  }

  private copyUnits(source: Address, start: number, count: number, body: number, at: number): void {
    const from = this.startOf(source) + start * BYTES_PER_UNIT;
    this.arena.bytes.copyWithin(body * BYTES_PER_WORD + at * BYTES_PER_UNIT, from, from + count * BYTES_PER_UNIT);
  }

  private spells(address: Address, text: string): boolean {
    const { data } = this.arena;
    const start = this.startOf(address);
    let unit = this.unitsAt(address) === text.length ? 0 : -1;
    while (
      unit >= 0 &&
      unit < text.length &&
      data.getUint16(start + unit * BYTES_PER_UNIT, true) === text.charCodeAt(unit)
    )
      unit++;
    return unit === text.length;
  }

  private compareAt(a: Address, b: Address): number {
    const { data } = this.arena;
    const [first, second] = [this.startOf(a), this.startOf(b)];
    const end = a === b ? 0 : Math.min(this.unitsAt(a), this.unitsAt(b)) * BYTES_PER_UNIT;
    for (let at = 0; at < end; at += BYTES_PER_UNIT) {
      const difference = data.getUint16(first + at, true) - data.getUint16(second + at, true);
      if (difference !== 0) return difference;
    }
    return this.unitsAt(a) - this.unitsAt(b);
  }

  private hashAt(address: Address, basis: number): number {
    return hashOfText(this.arena.data, this.startOf(address), lengthOf(this.arena.words, address), basis);
  }

  private startOf(address: Address): number {
    return bodyOf(this.arena.words, address) * BYTES_PER_WORD;
  }

  private unitsAt(address: Address): number {
    return lengthOf(this.arena.words, address) / BYTES_PER_UNIT;
  }

  private addressOf(string: Operand): Address {
    const address = this.codec.addressOf(string);
    const { kind } = this.space.classAt(address);
    if (kind !== 'string' && kind !== 'symbol') throw wrongKind(this.space, address, 'string');
    return address;
  }
}

function checkedText(text: string): string {
  if (typeof text !== 'string') throw invalid('a JavaScript string', text);
  return text;
}
