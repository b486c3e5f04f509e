// Takes WebAssembly memories, and leaves the host plenty. Each reserves gigabytes of addresses, so there are few: about
// 125 in a Chromium page, and 13,000 in Node. No host says how many are left, or when a dead heap's memory is free again.

const PAGE_BYTES = 2 ** 16;
/** Each time that this many heaps have taken a memory, the next one first proves that as many again are to be had, */
const HEAPS_PER_PROOF = 8;
/** and this many besides. The memories that it makes to prove that are garbage at once. */
const LEFT_TO_HOST = 24;
/**
 * V8 collects its own garbage several times before it refuses a memory. So nothing is asked for again until this many times
 * as long has passed as the refusal took, or a second.
 */
const REST = { factor: 10, mostMs: 1000 } as const;

let heapsUntilProof = HEAPS_PER_PROOF;
let restsUntil = 0;

/** The size is fixed. Growing a memory would detach its buffer, after which V8 checks every typed array for that. */
const memoryOf = (pages: number): WebAssembly.Memory => new WebAssembly.Memory({ initial: pages, maximum: pages });

/** Undefined if there is none to spare. A heap that `replaces` its memory by another takes no more than it had. */
export function memoryFor(bytes: number, replaces: boolean): WebAssembly.Memory | undefined {
  const start = Date.now();
  if (start < restsUntil && !replaces) return undefined;
  try {
    if (!replaces && heapsUntilProof === 0) {
      Array.from({ length: HEAPS_PER_PROOF + LEFT_TO_HOST }, () => memoryOf(1));
      heapsUntilProof = HEAPS_PER_PROOF;
    }
    const memory = memoryOf(Math.ceil(bytes / PAGE_BYTES));
    if (!replaces) heapsUntilProof--;
    return memory;
  } catch {
    const end = Date.now();
    restsUntil = end + Math.min(REST.mostMs, REST.factor * (end - start + 1));
    return undefined;
  }
}
