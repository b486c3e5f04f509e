/** The kernels in `assembly/`, compiled to WebAssembly. */
export declare const KERNEL_BYTES: readonly number[];
