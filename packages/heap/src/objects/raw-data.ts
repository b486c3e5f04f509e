import { BYTES_PER_WORD, bodyOf, isFrozen, lengthOf } from '../bits/header.js';
import type { Address, Reference } from '../bits/word.js';
import type { ClassKind } from '../contract/classes.js';
import type { Survivors } from '../contract/collector.js';
import { HeapError, invalid } from '../contract/errors.js';
import type { Operand, Value } from '../contract/value.js';
import type { ClassInfo } from '../space/class-table.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { SideTable } from '../space/root-sets.js';
import type { ValueCodec } from '../space/value-codec.js';
import type { Factory } from './factory.js';
import { describe, frozenError, outOfBounds } from './object-errors.js';
import { BYTES_PER_FLOAT, BYTES_PER_UNIT, readFloat, readText, writeText } from './raw-encoding.js';

/** The most that a `Map` can hold. */
const MOST_SYMBOLS = 2 ** 24;

/** Strings, symbols, floats and byte objects. */
export class RawData implements SideTable {
  private readonly space: HeapSpace;
  /** Weak: a symbol that nothing refers to is collected, and made afresh if it is asked for again. */
  private readonly symbols = new Map<string, Reference>();
  /** Those that a young collection must look at. */
  private youngNames: string[] = [];

  constructor(
    private readonly codec: ValueCodec,
    private readonly factory: Factory,
  ) {
    this.space = codec.space;
    this.space.roots.sideTables.push(this);
  }

  string(text: string): Value {
    return this.codec.fromWord(this.createText(this.space.classes.builtins.String, text));
  }

  get size(): number {
    return this.symbols.size;
  }

  symbol(name: string): Value {
    return this.codec.fromWord(this.symbols.get(name) ?? this.space.listeners.hold(this, this.intern, [name]));
  }

  float(number: number): Value {
    if (typeof number !== 'number') throw invalid('a number', number);
    const float = this.factory.create(this.space.classes.builtins.Float, BYTES_PER_FLOAT, (body) =>
      this.space.arena.data.setFloat64(body * BYTES_PER_WORD, number, true),
    );
    return this.codec.fromWord(float);
  }

  text(object: Operand): string {
    const address = this.codec.addressOf(object);
    if (this.space.classAt(address).kind !== 'symbol') this.expect(address, 'string');
    return readText(this.space, address, Number.POSITIVE_INFINITY);
  }

  toFloat(object: Operand): number {
    return readFloat(this.space, this.expect(this.codec.addressOf(object), 'float'));
  }

  getByte(object: Operand, index: number): number {
    return this.space.arena.data.getUint8(this.locate(this.codec.addressOf(object), index, 1));
  }

  setByte(object: Operand, index: number, byte: number): void {
    if (typeof byte !== 'number' || (byte & 0xff) !== byte) throw invalid('a byte, from 0 to 255', byte);
    const address = this.codec.addressOf(object);
    this.space.arena.data.setUint8(this.locateWritable(address, index, 1), byte);
    this.space.listeners.onStep?.({ type: 'data', address, offset: index, length: 1 });
  }

  getDouble(object: Operand, offset: number): number {
    return this.space.arena.data.getFloat64(this.locate(this.codec.addressOf(object), offset, BYTES_PER_FLOAT), true);
  }

  setDouble(object: Operand, offset: number, number: number): void {
    if (typeof number !== 'number') throw invalid('a number', number);
    const address = this.codec.addressOf(object);
    this.space.arena.data.setFloat64(this.locateWritable(address, offset, BYTES_PER_FLOAT), number, true);
    this.space.listeners.onStep?.({ type: 'data', address, offset, length: BYTES_PER_FLOAT });
  }

  getBytes(object: Operand): Uint8Array {
    const address = this.codec.addressOf(object);
    const { words } = this.space;
    return new Uint8Array(words.buffer, this.locate(address, 0, 0), lengthOf(words, address)).slice();
  }

  setBytes(object: Operand, offset: number, bytes: Uint8Array): void {
    if (!(bytes instanceof Uint8Array)) throw invalid('a Uint8Array', bytes);
    const address = this.codec.addressOf(object);
    new Uint8Array(this.space.words.buffer).set(bytes, this.locateWritable(address, offset, bytes.length));
    this.space.listeners.onStep?.({ type: 'data', address, offset, length: bytes.length });
  }

  update(survivors: Survivors): void {
    const { symbols, space } = this;
    const { boundary } = space.arena;
    const young: string[] = [];
    for (const name of boundary === 0 ? symbols.keys() : this.youngNames) {
      const reference = symbols.get(name) as Reference;
      const survivor = survivors.newReferenceOf(reference);
      if (survivor === undefined) symbols.delete(name);
      else if (survivor !== reference) symbols.set(name, survivor);
      if (survivor !== undefined && space.generations.areOn && space.addressOf(reference) >= boundary) young.push(name);
    }
    this.youngNames = young;
  }

  addresses(): Address[] {
    return Array.from(this.symbols.values(), (reference) => this.space.addressOf(reference));
  }

  private intern(name: string): Reference {
    if (this.symbols.size === MOST_SYMBOLS) {
      throw new HeapError(
        'OUT_OF_MEMORY',
        `A heap holds ${MOST_SYMBOLS} symbols. Drop some and collect, or use strings.`,
      );
    }
    const symbol = this.createText(this.space.classes.builtins.Symbol, name);
    this.symbols.set(name, symbol);
    if (this.space.generations.areOn) this.youngNames[this.youngNames.length] = name;
    return symbol;
  }

  private createText(info: ClassInfo, text: string): Reference {
    if (typeof text !== 'string') throw invalid('a JavaScript string', text);
    return this.factory.create(info, text.length * BYTES_PER_UNIT, (body) => writeText(this.space, body, text));
  }

  /** Like `locate`, for bytes that are about to be written. */
  private locateWritable(address: Address, offset: number, length: number): number {
    const at = this.locate(address, offset, length);
    if (isFrozen(this.space.words[address])) throw frozenError(this.space, address, 'be written to');
    return at;
  }

  /** Where `length` bytes at `offset` in a byte object lie in the arena. */
  private locate(address: Address, offset: number, length: number): number {
    const { words } = this.space;
    this.expect(address, 'bytes');
    if (typeof offset !== 'number' || offset >>> 0 !== offset) throw outOfBounds(this.space, address, offset);
    if (offset + length > lengthOf(words, address))
      throw outOfBounds(this.space, address, offset + Math.max(length - 1, 0));
    return bodyOf(words, address) * BYTES_PER_WORD + offset;
  }

  private expect(address: Address, kind: ClassKind): Address {
    if (this.space.classAt(address).kind === kind) return address;
    throw new HeapError(
      'WRONG_KIND',
      `This call needs an object of kind '${kind}', not ${describe(this.space, address)}. Check classOf(v).kind first.`,
    );
  }
}
