/**
 * A function that runs once, after an object's contents have died. It gets no argument, since the object is gone.
 * Register one with {@link Heap.onFinalize}.
 *
 * @category The heap
 */
export type Finalizer = () => void;

/**
 * The registration of one finalizer, which {@link Heap.onFinalize} returns.
 *
 * @category The heap
 */
export interface Finalization {
  /**
   * Stops the finalizer from running, even if it is already due. Use it when you have closed the resource by hand.
   * Cancelling twice, or after the finalizer has run, is harmless. Never collects.
   */
  cancel(): void;
}
