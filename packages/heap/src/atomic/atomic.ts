// A call to the heap either finishes or changes nothing. Two things could stop one halfway. JavaScript's stack may overflow
// inside any call, since interpreters recurse, and a listener may throw. `Atomic.run` guards a change against both.
//
// The guard takes about 3 µs, which a short change such as a write cannot afford. So a short change makes all its calls
// first and its stores last, and needs the guard only while a listener hears its steps:
//
//     if (atomic.mustDeferListenerErrors) return atomic.run(this.set.bind(this, list, index, value));
//
// That line uses `bind` because a closure would slow the method down even when the line does not run.
//
// Every call counts, even one to a getter or a one-line helper, because V8 wants 40 KiB of stack to compile a function for the
// first time. Where a call must follow a store, a *stack probe* first makes the same call with arguments that change nothing.

/** As arguments these take 56 KiB of stack: 40 KiB for V8 to compile in, and the rest for the heap's calls. */
const PROBE: readonly number[] = Array.from({ length: 7168 }, () => 0);
const ignore = (): undefined => undefined;

export class Atomic {
  /** Whether a listener hears every step, and no guard is in place yet. */
  mustDeferListenerErrors = false;
  /** Whether there is any listener, and no guard yet. Every listener hears a collection or a become. */
  mustDeferAnyListenerErrors = false;
  private isGuarding = false;
  private hasStepListener = false;
  private hasListener = false;
  private deferred: { readonly error: unknown } | undefined = undefined;

  /**
   * Runs a change to its end, or overflows the stack before the change begins. If a listener throws meanwhile, its first error
   * is thrown afterwards. The caller then never gets the result, so `discard` must release it.
   */
  run<Result>(change: () => Result, discard?: (result: Result) => void): Result {
    Reflect.apply(ignore, undefined, PROBE);
    return this.runWithoutProbe(change, discard);
  }

  /** Like `run`, for a change that can wait. It does nothing if too little stack is left. */
  runIfStackAllows(change: () => void): void {
    try {
      Reflect.apply(ignore, undefined, PROBE);
    } catch {
      return;
    }
    this.runWithoutProbe(change);
  }

  /** Like `run`, with no stack probe, which takes longer than a become of one pair. See `undo.ts`. */
  runWithoutProbe<Result>(change: () => Result, discard?: (result: Result) => void): Result {
    if (this.isGuarding) return change();
    let result: Result;
    let deferred: Atomic['deferred'];
    this.isGuarding = true;
    this.mustDeferListenerErrors = false;
    this.mustDeferAnyListenerErrors = false;
    try {
      result = change();
      if (this.deferred !== undefined) discard?.(result);
    } finally {
      deferred = this.deferred;
      this.deferred = undefined;
      this.isGuarding = false;
      this.mustDeferListenerErrors = this.hasStepListener;
      this.mustDeferAnyListenerErrors = this.hasListener;
    }
    if (deferred !== undefined) throw deferred.error;
    return result;
  }

  /** Call this inside `run`, when a listener comes or goes. */
  noteListeners(hasListener: boolean, hasStepListener: boolean): void {
    this.hasListener = hasListener;
    this.hasStepListener = hasStepListener;
  }

  /** Takes a listener's error. Outside a guard, the event was the call's last step, so the error is thrown at once. */
  deferOrThrow(error: unknown): void {
    if (!this.isGuarding) throw error;
    this.deferred ??= { error };
  }
}
