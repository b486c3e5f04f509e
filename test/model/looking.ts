// Every call that only looks at the heap.
import { type Heap, HeapError, type Operand, saveImage } from 'swapheap';

const LOOKS: readonly ((heap: Heap, operand: Operand) => unknown)[] = [
  (heap, operand) => heap.inspect(operand),
  (heap, operand) => heap.pathTo(operand),
  (heap, operand) => saveImage(heap, { operand }),
  (heap) => heap.verify(),
  (heap) => heap.stats(),
  (heap, operand) => [heap.classOf(operand), heap.isFrozen(operand), heap.finalizersOf(operand)],
  (heap) => heap.listen({ detail: 'steps', event: () => undefined })(),
];

/** Makes one of the calls. It may refuse an immediate, or an object that no image can hold. */
export function lookAt(heap: Heap, operand: Operand, which: number): void {
  try {
    LOOKS[which % LOOKS.length](heap, operand);
  } catch (error) {
    if (!(error instanceof HeapError && ['IMMEDIATE', 'OWNS_RESOURCE'].includes(error.code))) throw error;
  }
}
