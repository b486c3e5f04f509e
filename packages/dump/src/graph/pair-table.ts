import { Column } from './column.js';

/** Numbers pairs of unsigned 32-bit numbers in order of first sight. A `Map` would hold too few, at far more cost. */
export class PairTable {
  private readonly highs = new Column();
  private readonly lows = new Column();
  /** Open addressing: a number plus one, or 0 for vacant. */
  private buckets = new Uint32Array(1024);

  get size(): number {
    return this.lows.length;
  }

  numberOf(high: number, low: number): number {
    const bucket = this.find(high, low);
    if (this.buckets[bucket] !== 0) return this.buckets[bucket] - 1;
    this.highs.push(high);
    this.lows.push(low);
    this.buckets[bucket] = this.size;
    if (2 * this.size > this.buckets.length) this.grow();
    return this.size - 1;
  }

  private find(high: number, low: number): number {
    const { buckets } = this;
    const mixed = Math.imul(low ^ (low >>> 15) ^ Math.imul(high, 0x85eb_ca6b), 0x9e37_79b1);
    let bucket = mixed >>> Math.clz32(buckets.length - 1);
    while (
      buckets[bucket] !== 0 &&
      (this.lows.get(buckets[bucket] - 1) !== low || this.highs.get(buckets[bucket] - 1) !== high)
    ) {
      bucket = (bucket + 1) & (buckets.length - 1);
    }
    return bucket;
  }

  private grow(): void {
    this.buckets = new Uint32Array(2 * this.buckets.length);
    for (let number = 0; number < this.size; number++) {
      this.buckets[this.find(this.highs.get(number), this.lows.get(number))] = number + 1;
    }
  }
}
