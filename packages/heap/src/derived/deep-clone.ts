import { isObject, type Operand, type Value } from '../contract/value.js';
import { isConstant } from '../diagnostics/census.js';
import type { Heap } from '../heap.js';
import { NOT_IN_GRAPH, reachableGraph } from './reachable-graph.js';
import { setSlot, slotCountOf, slotOf } from './slots.js';

/**
 * Returns a copy of `object` and of all that it reaches, with the same sharing and cycles. May collect.
 *
 * Symbols, floats and objects that are only weakly held are not copied: the copy shares them with the original. An
 * immediate is its own copy. Each object is copied by {@link Heap.clone}, so the call throws `OWNS_RESOURCE` if any has
 * a finalizer. It throws `OUT_OF_MEMORY` for a graph of more than 2^24 objects.
 *
 * @category The heap
 */
export function deepClone(heap: Heap, object: Operand): Value {
  return heap.scope(() => {
    const start = heap.root(object).value;
    if (isConstant(heap.classOf(start))) return start;
    const graph = reachableGraph(heap, start);
    const count = graph.objects.length;
    const originals = heap.root(heap.array(graph.objects));
    const copies = heap.root(heap.newArray(count));
    for (let number = 0; number < count; number++) heap.set(copies, number, heap.clone(heap.get(originals, number)));
    for (let number = 0; number < count; number++) {
      const copy = heap.get(copies, number);
      for (let slot = 0, end = slotCountOf(heap, copy); slot < end; slot++) {
        const target = graph.edges.targetOf(number, slot);
        // A collection since the graph was read may have emptied an ephemeron.
        if (target !== NOT_IN_GRAPH && isObject(slotOf(heap, copy, slot)))
          setSlot(heap, copy, slot, heap.get(copies, target));
      }
    }
    return heap.get(copies, 0);
  });
}
