/** Runs once, after an object's contents have died. It gets no argument, since the object is gone. */
export type Finalizer = () => void;

/** One call of `onFinalize`. */
export interface Finalization {
  /** Sees to it that the finalizer never runs, even if it is due. Cancelling twice, or too late, is harmless. Never collects. */
  cancel(): void;
}
