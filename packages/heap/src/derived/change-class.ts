import type { HeapClass } from '../contract/classes.js';
import { HeapError, invalid, printable } from '../contract/errors.js';
import type { Operand, Root, Value } from '../contract/value.js';
import type { Heap } from '../heap.js';
import { allOrNone } from './all-or-none.js';

/**
 * Completes one migrated object. `fresh` has the new class, with shared fields already copied; `old` is as it was.
 * It may allocate and collect. Both Roots are good only during the call.
 */
export type MigrationFill = (fresh: Root, old: Root) => void;

/** The object lives on, so it keeps its id and the resources that its fields stand for. */
const SAME_OBJECT = { copyId: true, moveFinalizers: true } as const;

/** Gives an object another class, keeping its id and finalizers. Fields carry over by name. Returns it. May collect. */
export function changeClass(heap: Heap, object: Operand, cls: HeapClass): Value {
  return allOrNone(heap, () => {
    const old = heap.root(object);
    const fresh = heap.root(heap.alloc(cls));
    copierBetween(heap, heap.classOf(old), cls)(fresh, old);
    heap.becomeForward(old, fresh, SAME_OBJECT);
    return fresh.value;
  });
}

/**
 * `changeClass` for every live instance of exactly `from`, in one bulk become: all or none. Returns how many.
 * Instances that `fill` itself makes are not migrated. Collects.
 */
export function migrate(heap: Heap, from: HeapClass, to: HeapClass, fill?: MigrationFill): number {
  if (fill !== undefined && typeof fill !== 'function') throw invalid('fill to be a function', fill);
  if (to?.kind !== 'fields') throw invalid('a class made by defineClass', to);
  return allOrNone(heap, () => {
    const instances = heap.instances(from);
    if (instances.length === 0) return 0;
    const olds = heap.root(heap.array(instances));
    const freshes = heap.root(heap.newArray(instances.length));
    const copyFields = copierBetween(heap, from, to);
    const checkUnchanged = (index: number): Value => {
      if (heap.classOf(heap.get(olds, index)) === from) return heap.get(olds, index);
      throw new HeapError(
        'INVALID_ARGUMENT',
        `While migrating ${printable(from.name)}, fill made an instance become something else. Do that after migrate.`,
      );
    };
    for (const index of instances.keys()) {
      const fresh = heap.alloc(to);
      heap.set(freshes, index, fresh);
      const old = checkUnchanged(index);
      copyFields(fresh, old);
      if (fill !== undefined) heap.set(freshes, index, filled(heap, fill, fresh, old));
    }
    const targets = instances.map((_, index) => heap.get(freshes, index));
    heap.becomeForwardAll(
      instances.map((_, index) => checkUnchanged(index)),
      targets,
      SAME_OBJECT,
    );
    return instances.length;
  });
}

function filled(heap: Heap, fill: MigrationFill, fresh: Value, old: Value): Value {
  return heap.scope(() => {
    const [root, cls] = [heap.root(fresh), heap.classOf(fresh)];
    fill(root, heap.root(old));
    if (heap.classOf(root) === cls) return root.value;
    throw invalid('fill to leave an instance of the new class in its first argument', heap.classOf(root));
  });
}

function copierBetween(heap: Heap, from: HeapClass, to: HeapClass): (fresh: Operand, old: Operand) => void {
  const sources = to.fields.map((name) => from.fields.indexOf(name));
  return (fresh, old) => {
    for (let slot = 0; slot < sources.length; slot++) {
      if (sources[slot] >= 0) heap.set(fresh, slot, heap.get(old, sources[slot]));
    }
  };
}
