/**
 * Says how far a long call has come. It is the argument of {@link RunControl.onProgress}.
 *
 * @category Running benchmarks
 */
export interface Progress {
  /** The name of the current task, such as `'Reading'` or `'Measuring'`. One call may do several tasks in turn. */
  readonly task: string;
  /** What the task is working on, such as a file or a workload. */
  readonly detail: string;
  /** The part of the current task that is done, from 0 to 1. Each new task starts again from 0. */
  readonly fraction: number;
}

/**
 * Holds the options with which a caller watches and stops a long call.
 *
 * @category Running benchmarks
 */
export interface RunControl {
  /** A function that is called from time to time as the work advances. By default, progress is not reported. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /**
   * A signal that stops the call. Aborting it ends any worker processes, and rejects the call's promise. An inspection
   * notices the signal only while it reads a file.
   */
  readonly signal?: AbortSignal | undefined;
}
