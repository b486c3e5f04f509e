import type { HeapClass } from '../contract/classes.js';
import { HeapError, invalid, printable } from '../contract/errors.js';
import type { Operand, Root, Value } from '../contract/value.js';
import type { Heap } from '../heap.js';
import { allOrNone } from './all-or-none.js';

/**
 * Completes one object for {@link migrate}. `fresh` is the instance of the new class, and already holds the fields that
 * both classes have. `old` is the object as it was.
 *
 * The function may allocate and collect. Both Roots are released when it returns. If it leaves either object with
 * another class, `migrate` throws `INVALID_ARGUMENT`.
 *
 * @category Become
 */
export type MigrationFill = (fresh: Root, old: Root) => void;

/** The object lives on, so it keeps its id and the resources that its fields stand for. */
const SAME_OBJECT = { copyId: true, moveFinalizers: true } as const;

/**
 * Makes `object` an instance of `cls`, and returns it. The object keeps its id and its finalizers. Fields carry over by
 * name, and new fields hold `NIL`. May collect.
 *
 * `cls` must come from {@link Heap.defineClass}. The change is a {@link Heap.becomeForward}, so it is refused if the
 * object is frozen or pinned, or if the policy forbids it.
 *
 * @category Become
 */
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
 * Changes every live instance of `from` into an instance of `to`, as {@link changeClass} does, and returns how many
 * there were. Instances of subclasses are left alone. Makes a full collection.
 *
 * If `fill` is given, it is called for each instance before any of them changes. Instances that `fill` itself makes are
 * not migrated. All the instances then change in one become, so if `fill` throws or any instance is refused, none
 * changes.
 *
 * @category Become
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
