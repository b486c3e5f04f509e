/** Browsers that lack `using` lack its symbol too; compilers then fall back on this one. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
