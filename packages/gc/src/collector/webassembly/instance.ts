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
  readonly survivorsEnd: { readonly value: number };
}

/** The TypeScript functions that the kernels call. */
interface Imports {
  scanUnusual(address: Address): void;
  repairSlot(position: number): Word;
  newAddressNearPin(address: Address): Address;
}

/** Null once it has failed to compile: with no WebAssembly, no SIMD, or a strict content security policy. */
let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
  } catch {
    return null;
  }
}

export function canRunKernels(): boolean {
  if (compiled === undefined) compiled = compile();
  return compiled !== null;
}

/** Call this only if `canRunKernels()` is true. Returns undefined if the host refuses. */
export function instantiate(
  memory: WebAssembly.Memory,
  { scanUnusual, repairSlot, newAddressNearPin }: Imports,
): Exports | undefined {
  const imports = { env: { memory }, mark: { scanUnusual, repairSlot }, slide: { newAddressNearPin } };
  try {
    return new WebAssembly.Instance(compiled as WebAssembly.Module, imports).exports as unknown as Exports;
  } catch {
    return undefined;
  }
}
