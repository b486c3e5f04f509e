// Takes WebAssembly memories for heaps, and leaves plenty to the rest of the program. Each memory reserves gigabytes of
// address space, so a host has few: about 125 in a Chromium page, and 13,000 in Node. No host says how many are left,
// or when a dead heap's memory is free again. The only way to find out is to make some and drop them, which is called a
// *proof* here.

const PAGE_BYTES = 2 ** 16;
/** One proof lets this many heaps take a memory. */
const HEAPS_PER_PROOF = 8;
/** A proof must show that this many more would still be left. */
const LEFT_TO_HOST = 24;
/**
 * A refusal is slow, because V8 first collects its own garbage several times. So after a refusal no new heap asks for a
 * memory for `factor` times as long as the refusal took, up to `mostMs`.
 */
const REST = { factor: 10, mostMs: 1000 } as const;

let heapsUntilProof = HEAPS_PER_PROOF;
let restsUntil = 0;

/** The size is fixed. Growing a memory would detach its buffer, after which V8 checks every typed array for that. */
const memoryOf = (pages: number): WebAssembly.Memory => new WebAssembly.Memory({ initial: pages, maximum: pages });

/** Returns undefined if there is no memory to spare. A heap that `replaces` its own memory needs no proof. */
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
