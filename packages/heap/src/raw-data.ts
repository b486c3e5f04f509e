import type { Arena, SideTable } from './arena.js';
import type { ClassInfo, ClassKind } from './classes.js';
import type { Survivors } from './collector.js';
import { describe, frozenError, outOfBounds } from './describe.js';
import { BYTES_PER_FLOAT, BYTES_PER_UNIT, readFloat, readText, writeText } from './encoding.js';
import { HeapError, invalid } from './errors.js';
import type { Factory } from './factory.js';
import { BYTES_PER_WORD, bodyOf, isFrozen, lengthOf } from './object.js';
import type { Operand, Value } from './value.js';
import type { Values } from './values.js';
import type { Address, Reference } from './word.js';

/** Strings, symbols, floats and byte objects. */
export class RawData implements SideTable {
  private readonly arena: Arena;
  /** Weak: a symbol that nothing refers to is collected, and made afresh if it is asked for again. */
  private readonly symbols = new Map<string, Reference>();

  constructor(
    private readonly values: Values,
    private readonly factory: Factory,
  ) {
    this.arena = values.arena;
    this.arena.sideTables.push(this);
  }

  string(text: string): Value {
    return this.values.fromWord(this.createText(this.arena.classes.builtins.String, text));
  }

  symbol(name: string): Value {
    const symbol = this.symbols.get(name) ?? this.createText(this.arena.classes.builtins.Symbol, name);
    this.symbols.set(name, symbol);
    return this.values.fromWord(symbol);
  }

  float(number: number): Value {
    if (typeof number !== 'number') throw invalid('a number', number);
    const float = this.factory.create(this.arena.classes.builtins.Float, BYTES_PER_FLOAT, (body) =>
      this.arena.data.setFloat64(body * BYTES_PER_WORD, number, true),
    );
    return this.values.fromWord(float);
  }

  text(object: Operand): string {
    const address = this.values.addressOf(object);
    if (this.arena.classAt(address).kind !== 'symbol') this.expect(address, 'string');
    return readText(this.arena, address, Number.POSITIVE_INFINITY);
  }

  toFloat(object: Operand): number {
    return readFloat(this.arena, this.expect(this.values.addressOf(object), 'float'));
  }

  getByte(object: Operand, index: number): number {
    return this.arena.data.getUint8(this.locate(this.values.addressOf(object), index, 1));
  }

  setByte(object: Operand, index: number, byte: number): void {
    if (typeof byte !== 'number' || (byte & 0xff) !== byte) throw invalid('a byte, from 0 to 255', byte);
    const address = this.values.addressOf(object);
    this.arena.data.setUint8(this.locateWritable(address, index, 1), byte);
    this.arena.onStep?.({ type: 'data', address, offset: index, length: 1 });
  }

  getDouble(object: Operand, offset: number): number {
    return this.arena.data.getFloat64(this.locate(this.values.addressOf(object), offset, BYTES_PER_FLOAT), true);
  }

  setDouble(object: Operand, offset: number, number: number): void {
    if (typeof number !== 'number') throw invalid('a number', number);
    const address = this.values.addressOf(object);
    this.arena.data.setFloat64(this.locateWritable(address, offset, BYTES_PER_FLOAT), number, true);
    this.arena.onStep?.({ type: 'data', address, offset, length: BYTES_PER_FLOAT });
  }

  getBytes(object: Operand): Uint8Array {
    const address = this.values.addressOf(object);
    const { words } = this.arena;
    return new Uint8Array(words.buffer, this.locate(address, 0, 0), lengthOf(words, address)).slice();
  }

  setBytes(object: Operand, offset: number, bytes: Uint8Array): void {
    if (!(bytes instanceof Uint8Array)) throw invalid('a Uint8Array', bytes);
    const address = this.values.addressOf(object);
    new Uint8Array(this.arena.words.buffer).set(bytes, this.locateWritable(address, offset, bytes.length));
    this.arena.onStep?.({ type: 'data', address, offset, length: bytes.length });
  }

  update(survivors: Survivors): void {
    for (const [name, reference] of this.symbols) {
      const survivor = survivors.newReferenceOf(reference);
      if (survivor === undefined) this.symbols.delete(name);
      else if (survivor !== reference) this.symbols.set(name, survivor);
    }
  }

  addresses(): Address[] {
    return Array.from(this.symbols.values(), (reference) => this.arena.addressOf(reference));
  }

  private createText(info: ClassInfo, text: string): Reference {
    if (typeof text !== 'string') throw invalid('a JavaScript string', text);
    return this.factory.create(info, text.length * BYTES_PER_UNIT, (body) => writeText(this.arena, body, text));
  }

  /** Like `locate`, for bytes that are about to be written. */
  private locateWritable(address: Address, offset: number, length: number): number {
    const at = this.locate(address, offset, length);
    if (isFrozen(this.arena.words[address])) throw frozenError(this.arena, address, 'be written to');
    return at;
  }

  /** Where `length` bytes at `offset` in a byte object lie in the arena. */
  private locate(address: Address, offset: number, length: number): number {
    const { words } = this.arena;
    this.expect(address, 'bytes');
    if (typeof offset !== 'number' || offset >>> 0 !== offset) throw outOfBounds(this.arena, address, offset);
    if (offset + length > lengthOf(words, address))
      throw outOfBounds(this.arena, address, offset + Math.max(length - 1, 0));
    return bodyOf(words, address) * BYTES_PER_WORD + offset;
  }

  private expect(address: Address, kind: ClassKind): Address {
    if (this.arena.classAt(address).kind === kind) return address;
    throw new HeapError(
      'WRONG_KIND',
      `This call needs an object of kind '${kind}', not ${describe(this.arena, address)}. Check classOf(v).kind first.`,
    );
  }
}
