// A recursive interpreter may overflow JavaScript's stack inside any call to the heap, and that call must then have
// changed nothing. There are two ways to be sure of it:
//
// - A short change makes all its calls first, and its stores last. Any call may overflow, even one to a getter or to a
//   one-line helper, since V8 wants 40 KiB of stack to compile a function for the first time.
// - A long change starts with `demandStackRoom()`, which takes about 3 µs.

/** 56 KiB as arguments: what V8 needs to compile, and more than the heap's own frames besides. */
const PROBE: readonly number[] = Array.from({ length: 7168 }, () => 0);
const ignore = (): undefined => undefined;

/** Overflows the stack now, if the heap's work might overflow it later. */
export function demandStackRoom(): void {
  Reflect.apply(ignore, undefined, PROBE);
}
