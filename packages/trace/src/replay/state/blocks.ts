/** The columns of a block. Those ending in `_AT` hold a step, or 0 for never. */
export const Column = {
  ADDRESS: 0,
  SIZE: 1,
  /** The step that allocated its contents, and so says what they are. */
  MADE_AT: 2,
  /** The step that gave it its id. */
  ID_AT: 3,
  MARKED_AT: 4,
  FREED_AT: 5,
  /** Where the collection in progress is taking it. */
  PLANNED: 6,
  FLAGS: 7,
} as const;

/** `RETIRED` is for a forwarder that a clean-up has made garbage. It leads nowhere. */
export const Flag = { FROZEN: 1, PINNED: 2, FORWARDER: 4, SCANNED: 8, RETIRED: 16 } as const;

const WIDTH = 8;

/**
 * Every stretch of the arena that has ever held an object, by number. A block keeps its number when compaction slides it.
 * A become may exchange the contents of two blocks, or copy them to a new block.
 */
export class Blocks {
  count = 0;
  private numbers = new Int32Array(0);

  get bytes(): number {
    return this.count * WIDTH * Int32Array.BYTES_PER_ELEMENT;
  }

  add(address: number, size: number, madeAt: number): number {
    this.reserve(this.count + 1);
    const block = this.count++;
    for (let column = 0; column < WIDTH; column++) this.set(block, column, 0);
    this.set(block, Column.ADDRESS, address);
    this.set(block, Column.SIZE, size);
    this.set(block, Column.MADE_AT, madeAt);
    return block;
  }

  get(block: number, column: number): number {
    return this.numbers[block * WIDTH + column];
  }

  set(block: number, column: number, number: number): void {
    this.numbers[block * WIDTH + column] = number;
  }

  has(block: number, flag: number): boolean {
    return (this.get(block, Column.FLAGS) & flag) !== 0;
  }

  flag(block: number, flag: number, on: boolean): void {
    const flags = this.get(block, Column.FLAGS);
    this.set(block, Column.FLAGS, on ? flags | flag : flags & ~flag);
  }

  exchange(a: number, b: number, column: number): void {
    const number = this.get(a, column);
    this.set(a, column, this.get(b, column));
    this.set(b, column, number);
  }

  copyFrom(other: Blocks): void {
    this.reserve(other.count);
    this.count = other.count;
    this.numbers.set(other.numbers.subarray(0, other.count * WIDTH));
  }

  private reserve(count: number): void {
    if (count * WIDTH <= this.numbers.length) return;
    const numbers = new Int32Array(Math.max(count * WIDTH, 2 * this.numbers.length));
    numbers.set(this.numbers);
    this.numbers = numbers;
  }
}
