/** How many of the first `length` numbers of a sorted list are at most `limit`. */
export function countAtOrBefore(sorted: ArrayLike<number>, limit: number, length: number = sorted.length): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
