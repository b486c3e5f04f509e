import type { Address } from '@swapheap/heap';

const LEAST_CAPACITY = 256;

/** A stack of addresses. It is a typed array, since a heap may hold more objects than a JavaScript array can. */
export class WorkList {
  private addresses = new Int32Array(LEAST_CAPACITY);
  private height = 0;

  get isEmpty(): boolean {
    return this.height === 0;
  }

  push(address: Address): void {
    if (this.height === this.addresses.length) this.resize(2 * this.height);
    this.addresses[this.height++] = address;
  }

  pop(): Address {
    if (this.addresses.length > LEAST_CAPACITY && this.height < this.addresses.length / 8)
      this.resize(this.addresses.length / 2);
    return this.addresses[--this.height] as Address;
  }

  private resize(capacity: number): void {
    const addresses = new Int32Array(capacity);
    addresses.set(this.addresses.subarray(0, this.height));
    this.addresses = addresses;
  }
}
