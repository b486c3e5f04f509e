const PAGE_SHIFT = 16;
const PAGE_SIZE = 1 << PAGE_SHIFT;
const IN_PAGE = PAGE_SIZE - 1;

/** A list of unsigned numbers that grows a page at a time: it never copies, and needs no count in advance. */
export class Column {
  length = 0;
  private readonly pages: (Uint8Array | Uint32Array)[] = [];
  private readonly largest: number;

  constructor(private readonly Page: Uint8ArrayConstructor | Uint32ArrayConstructor = Uint32Array) {
    this.largest = 2 ** (8 * Page.BYTES_PER_ELEMENT) - 1;
  }

  /** A number that is too large is stored as the largest, so that it cannot wrap around to a plausible one. */
  push(number: number): void {
    if ((this.length & IN_PAGE) === 0) this.pages.push(new this.Page(PAGE_SIZE));
    this.set(this.length++, Math.min(number, this.largest));
  }

  get(index: number): number {
    return this.pages[index >>> PAGE_SHIFT][index & IN_PAGE];
  }

  set(index: number, number: number): void {
    this.pages[index >>> PAGE_SHIFT][index & IN_PAGE] = number;
  }

  /** The first `length` numbers as one array. The column is empty afterwards. */
  take(length: number = this.length): Uint32Array {
    const all = new Uint32Array(length);
    for (const [index, page] of this.pages.entries()) {
      if (index * PAGE_SIZE < length) all.set(page.subarray(0, length - index * PAGE_SIZE), index * PAGE_SIZE);
    }
    this.clear();
    return all;
  }

  clear(): void {
    this.pages.length = 0;
    this.length = 0;
  }
}
