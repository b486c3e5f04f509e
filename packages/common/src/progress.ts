/** How far along a long task is. */
export interface Progress {
  /** The task, such as reading or measuring. A new task starts again from 0. */
  readonly task: string;
  /** What it is at now. */
  readonly detail: string;
  /** From 0 to 1. */
  readonly fraction: number;
}

/** How a caller watches and stops a long call. */
export interface RunControl {
  /** Called as the work advances. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** Aborting it kills any worker, and rejects the call. */
  readonly signal?: AbortSignal | undefined;
}
