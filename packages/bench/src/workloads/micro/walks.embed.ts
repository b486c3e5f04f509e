// The compiled walks. The build runs this file, and ships only the bytes that it exports.
import { compileKernels } from '../../../../../scripts/compile-kernels.js';

export const WALK_BYTES: readonly number[] = compileKernels(new URL('./assembly', import.meta.url));
