const PAGE_SHIFT = 16;
const PAGE_SIZE = 1 << PAGE_SHIFT;
const IN_PAGE = PAGE_SIZE - 1;
/** Most pages are full, but a small file should not pay for a whole page in every column. */
const FIRST_PAGE_SIZE = 256;
const LARGEST_UINT32 = 2 ** 32 - 1;

type Page = Uint8Array | Uint32Array | Float64Array;
const NO_PAGE: Page = new Uint8Array(0);
type PageKind = new (length: number) => Page;

/** A list of unsigned numbers that grows a page at a time, and so needs no count in advance. No number wraps around. */
export class Column {
  length = 0;
  private readonly pages: Page[] = [];
  private last: Page = NO_PAGE;
  /** The largest number that the last page can hold. */
  private largest = 0;

  /** `Narrowest` suits the usual number. A page is widened when it is given a larger one. */
  constructor(private readonly Narrowest: PageKind = Uint32Array) {}

  push(number: number): void {
    if ((this.length & IN_PAGE) === 0) {
      const page = new this.Narrowest(this.length === 0 ? FIRST_PAGE_SIZE : PAGE_SIZE);
      this.pages.push(page);
      this.last = page;
      this.largest = largestIn(page);
    }
    if (number > this.largest || this.length === FIRST_PAGE_SIZE) this.enlargeLastPage(number);
    this.last[this.length++ & IN_PAGE] = number;
  }

  get(index: number): number {
    return this.pages[index >>> PAGE_SHIFT][index & IN_PAGE];
  }

  /** Unlike `push`, this does not widen: the number must fit the narrowest page. */
  set(index: number, number: number): void {
    this.pages[index >>> PAGE_SHIFT][index & IN_PAGE] = number;
  }

  /** The first `length` numbers, which must fit 32 bits, as one array. The column is empty afterwards. */
  take(length: number = this.length): Uint32Array {
    return this.moveTo(new Uint32Array(length));
  }

  /** Like `take`, but in a wider array if any number needs one. */
  takeExact(): Uint32Array | Float64Array {
    const isWide = this.pages.some((page) => page instanceof Float64Array);
    return isWide ? this.moveTo(new Float64Array(this.length)) : this.take();
  }

  clear(): void {
    this.pages.length = 0;
    this.last = NO_PAGE;
    this.length = 0;
  }

  private enlargeLastPage(number: number): void {
    const last = this.pages.length - 1;
    const largest = Math.max(number, this.largest);
    const Kind = largest > LARGEST_UINT32 ? Float64Array : largest > 0xff ? Uint32Array : Uint8Array;
    const page = new Kind(PAGE_SIZE);
    page.set(this.pages[last]);
    this.pages[last] = page;
    this.last = page;
    this.largest = largestIn(page);
  }

  private moveTo<All extends Page>(all: All): All {
    for (const [index, page] of this.pages.entries()) {
      const start = index * PAGE_SIZE;
      if (start < all.length) all.set(page.subarray(0, all.length - start), start);
    }
    this.clear();
    return all;
  }
}

function largestIn(page: Page): number {
  return page instanceof Float64Array ? Number.POSITIVE_INFINITY : 2 ** (8 * page.BYTES_PER_ELEMENT) - 1;
}
