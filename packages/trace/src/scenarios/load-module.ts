import { InputError, importUserModule } from '@swapheap/common';
import { TraceError } from '../errors.js';

/**
 * Imports a user's JavaScript or TypeScript module. Its imports of swapheap reach the running copy, whether or not one
 * is installed beside it, so `instanceof HeapError` holds. Collects only if the module does.
 */
export function loadModule(file: string): Promise<Readonly<Record<string, unknown>>> {
  return importUserModule(file).catch((error: unknown) => {
    throw error instanceof InputError
      ? Object.assign(new TraceError(error.code, error.message), { cause: error.cause })
      : error;
  });
}
