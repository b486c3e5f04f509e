import { TraceError } from '../../errors.js';
import type { TraceValue } from '../../format.js';
import { LIMITS } from '../../limits.js';

/** What a cell holds. `OBJECT` is a header in the arena, or an entry for an object in the handle table. */
export const Tag = { EMPTY: 0, NIL: 1, TRUE: 2, FALSE: 3, INTEGER: 4, REFERENCE: 5, OBJECT: 6, RAW: 7 } as const;

export const NO_BLOCK = -1;
const TOO_LARGE = `too large to replay: its heap passes ${LIMITS.arenaWords / 2 ** 20} Mi words. Record a shorter stretch, or at level phases`;

/**
 * A row of words: the arena, a set of roots or the handle table. In the middle of a compaction, old and new addresses
 * are mixed. So beside each address the row keeps the block that the address meant when it was stored.
 */
export class Cells {
  tags: Uint8Array = new Uint8Array(0);
  values: Int32Array = new Int32Array(0);
  blocks: Int32Array = new Int32Array(0);
  /** Cells from here up are empty. */
  size = 0;

  get bytes(): number {
    return this.size * (1 + 2 * Int32Array.BYTES_PER_ELEMENT);
  }

  tagAt(index: number): number {
    return index < this.size ? this.tags[index] : Tag.EMPTY;
  }

  valueAt(index: number): TraceValue {
    const tag = this.tagAt(index);
    if (tag === Tag.REFERENCE) return { ref: this.values[index] };
    if (tag === Tag.TRUE || tag === Tag.FALSE) return tag === Tag.TRUE;
    return tag === Tag.INTEGER ? this.values[index] : null;
  }

  set(index: number, tag: number, value: number, block: number): void {
    if (index >= this.size) this.extend(index + 1);
    this.tags[index] = tag;
    this.values[index] = value;
    this.blocks[index] = block;
  }

  setValue(index: number, value: TraceValue, block: number): void {
    if (value === null) this.set(index, Tag.NIL, 0, NO_BLOCK);
    else if (typeof value === 'object') this.set(index, Tag.REFERENCE, value.ref, block);
    else if (typeof value === 'number') this.set(index, Tag.INTEGER, value, NO_BLOCK);
    else this.set(index, value ? Tag.TRUE : Tag.FALSE, 0, NO_BLOCK);
  }

  fill(start: number, end: number, tag: number): void {
    this.extend(end);
    for (let index = start; index < end; index++) {
      this.tags[index] = tag;
      this.values[index] = 0;
    }
  }

  /** The ranges may overlap only if `to` is the lower. */
  copy(from: number, to: number, count: number): void {
    for (let offset = 0; offset < count; offset++) {
      this.set(to + offset, this.tags[from + offset], this.values[from + offset], this.blocks[from + offset]);
    }
  }

  exchange(a: number, b: number, count: number): void {
    this.extend(Math.max(a, b) + count);
    for (const column of [this.tags, this.values, this.blocks]) {
      for (let offset = 0; offset < count; offset++) {
        [column[a + offset], column[b + offset]] = [column[b + offset], column[a + offset]];
      }
    }
  }

  copyFrom(other: Cells): void {
    this.size = 0;
    this.reserve(other.size);
    this.size = other.size;
    this.tags.set(other.tags.subarray(0, other.size));
    this.values.set(other.values.subarray(0, other.size));
    this.blocks.set(other.blocks.subarray(0, other.size));
  }

  private extend(size: number): void {
    if (size <= this.size) return;
    if (size > LIMITS.arenaWords) throw new TraceError('BAD_FILE', TOO_LARGE);
    this.reserve(size);
    while (this.size < size) this.tags[this.size++] = Tag.EMPTY;
  }

  private reserve(size: number): void {
    if (size <= this.tags.length) return;
    const capacity = Math.max(size, 2 * this.tags.length);
    const { tags, values, blocks } = this;
    this.tags = new Uint8Array(capacity);
    this.values = new Int32Array(capacity);
    this.blocks = new Int32Array(capacity);
    this.tags.set(tags);
    this.values.set(values);
    this.blocks.set(blocks);
  }
}
