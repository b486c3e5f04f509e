// Calls with an exact amount of JavaScript stack left. Arguments fill the rest, a word each.

/** From source, Vite reads each import through a getter that swallows an overflow, and hands back undefined. */
export const CAN_OVERFLOW: boolean = !process.env.SWAPHEAP_MAIN?.endsWith('.ts');

const filler: number[] = [];

function callUnder<Result>(words: number, body: () => Result): Result {
  while (filler.length < words) filler.push(0);
  filler.length = words;
  return Reflect.apply(body, undefined, filler);
}

let stackWords: number | undefined;

function measureStack(): number {
  let [fits, overflows] = [0, 1 << 21];
  while (overflows - fits > 1) {
    const middle = (fits + overflows) >> 1;
    try {
      callUnder(middle, () => 0);
      fits = middle;
    } catch {
      overflows = middle;
    }
  }
  return fits;
}

/** Runs `body` with about this many words of stack. */
export function withStackOf<Result>(words: number, body: () => Result): Result {
  stackWords ??= measureStack();
  return callUnder(stackWords - words, body);
}

/** For a caller at another depth than the last. */
export function remeasureStack(): void {
  stackWords = undefined;
}

export const isOverflow = (error: unknown): boolean => error instanceof RangeError && /call stack/.test(error.message);
