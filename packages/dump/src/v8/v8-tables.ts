import type { Names } from './names.js';
import type { TypedColumns } from './table.js';
import type { WeakMapEntries } from './weak-maps.js';

/** All that was read from a snapshot. */
export interface V8Tables extends TypedColumns {
  readonly nodeFieldCount: number;
  readonly names: Names;
  readonly weakMaps: WeakMapEntries;
  readonly warnings: readonly string[];
}
