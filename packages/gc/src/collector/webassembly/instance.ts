// Compiles and instantiates the kernels of assembly/, wherever the host allows it.
import type { Address, Word } from '@swapheap/heap';
import { KERNEL_BYTES } from '../kernels.embed.js';

/** What the kernels export. assembly/ says what each does. */
export interface Exports {
  attach(liveBitsAt: number, foundAt: number, offsetsAt: number, stackAt: number, stackLength: number): void;
  setBoundary(address: number): void;
  mark(top: number, tableEndOrZero: number, tableWords: number): number;
  shade(address: number): void;
  planBlocks(start: number, end: number, firstFree: number): void;
  rewriteDensePrefix(denseEnd: number): void;
  slide(start: number, end: number): number;
  slideAndRewrite(start: number, end: number): number;
  handlesToKeep(tableEnd: number, tableWords: number): number;
  updateHandles(tableEnd: number, low: number, high: number, restOfList: number): void;
  findEither(start: number, end: number, a: number, b: number): number;
  findFlagged(start: number, end: number, limit: number): number;
  readonly hits: { readonly value: number };
  readonly objectsMoved: { value: number };
  readonly wordsMoved: { value: number };
  readonly vacantHandles: { readonly value: number };
  readonly firstVacantHandle: { readonly value: number };
  readonly lowestSurvivor: { readonly value: number };
  readonly survivorsEnd: { readonly value: number };
}

/** What they leave to TypeScript. */
interface Imports {
  scanUnusual(address: Address): void;
  repairSlot(position: number): Word;
  newAddressNearPin(address: Address): Address;
}

const PAGE_BYTES = 2 ** 16;
/** V8 collects its own garbage several times before it refuses a memory, so after a refusal this many requests pass. */
const REST_AFTER_REFUSAL = 1000;

/** Null once it has failed to compile: with no WebAssembly, no SIMD, or a strict content security policy. */
let compiled: WebAssembly.Module | null | undefined;
let resting = 0;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
  } catch {
    return null;
  }
}

/** The memory has a fixed size. Growing one would detach its buffer, after which V8 checks every typed array for that. */
export function instantiate(bytes: number, host: Imports): { memory: ArrayBuffer; exports: Exports } | undefined {
  if (compiled === undefined) compiled = compile();
  if (compiled === null || resting-- > 0) return undefined;
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { scanUnusual, repairSlot, newAddressNearPin } = host;
    const imports = { env: { memory }, mark: { scanUnusual, repairSlot }, slide: { newAddressNearPin } };
    return {
      memory: memory.buffer,
      exports: new WebAssembly.Instance(compiled, imports).exports as unknown as Exports,
    };
  } catch {
    resting = REST_AFTER_REFUSAL;
    return undefined;
  }
}
