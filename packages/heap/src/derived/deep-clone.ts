import { isObject, type Operand, type Value } from '../contract/value.js';
import { isConstant } from '../diagnostics/census.js';
import type { Heap } from '../heap.js';
import { NOT_IN_GRAPH, reachableGraph } from './reachable-graph.js';
import { setSlot, slotCountOf, slotOf } from './slots.js';

/**
 * Copies the graph reachable from `object`, keeping its sharing and cycles. Symbols and floats are shared, and so is
 * whatever is only weakly held. An immediate is its own copy. May collect.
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
