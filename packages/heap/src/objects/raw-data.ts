import { BYTES_PER_WORD, bodyOf, isFrozen, lengthOf } from '../bits/header.js';
import { type Address, intOf, intWord, isIntWord, isReference } from '../bits/word.js';
import { HeapError, invalid } from '../contract/errors.js';
import { int, type Operand, showImmediate, type Value } from '../contract/value.js';
import type { HeapSpace } from '../space/heap-space.js';
import type { ValueCodec } from '../space/value-codec.js';
import type { Factory } from './factory.js';
import { addressOfKind, describe, frozenError, outOfBounds, wrongKind } from './object-errors.js';
import { BYTES_PER_FLOAT, readFloat } from './raw-encoding.js';

/** Floats and byte objects. */
export class RawData {
  private readonly space: HeapSpace;

  constructor(
    private readonly codec: ValueCodec,
    private readonly factory: Factory,
  ) {
    this.space = codec.space;
  }

  float(number: number): Value {
    if (typeof number !== 'number') throw invalid('a number', number);
    const float = this.factory.create(this.space.classes.builtins.Float, BYTES_PER_FLOAT, (body) =>
      this.space.arena.data.setFloat64(body * BYTES_PER_WORD, number, true),
    );
    return this.codec.fromWord(float);
  }

  number(number: number): Value {
    const isSmall = typeof number === 'number' && Object.is(intOf(intWord(number)), number);
    return isSmall ? int(number) : this.float(number);
  }

  toNumber(value: Operand): number {
    const word = this.codec.wordOf(value);
    if (isIntWord(word)) return intOf(word);
    const address = isReference(word) ? this.codec.addressOf(value) : undefined;
    if (address !== undefined && this.space.classAt(address).kind === 'float') return readFloat(this.space, address);
    const got = address === undefined ? showImmediate(word) : describe(this.space, address);
    throw new HeapError('WRONG_KIND', `This call needs an integer or a float, not ${got}.`);
  }

  toFloat(object: Operand): number {
    return readFloat(this.space, addressOfKind(this.codec, object, 'float'));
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

  /** Like `locate`, for bytes that are about to be written. */
  private locateWritable(address: Address, offset: number, length: number): number {
    const at = this.locate(address, offset, length);
    if (isFrozen(this.space.words[address])) throw frozenError(this.space, address, 'be written to');
    return at;
  }

  /** Where `length` bytes at `offset` in a byte object lie in the arena. */
  private locate(address: Address, offset: number, length: number): number {
    const { words } = this.space;
    if (this.space.classAt(address).kind !== 'bytes') throw wrongKind(this.space, address, 'bytes');
    if (typeof offset !== 'number' || offset >>> 0 !== offset) throw outOfBounds(this.space, address, offset);
    if (offset + length > lengthOf(words, address))
      throw outOfBounds(this.space, address, offset + Math.max(length - 1, 0));
    return bodyOf(words, address) * BYTES_PER_WORD + offset;
  }
}
