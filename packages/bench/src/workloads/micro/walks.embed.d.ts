/** The walks in `assembly/`, compiled to WebAssembly. */
export declare const WALK_BYTES: readonly number[];
