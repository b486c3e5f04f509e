import type { HeapClass } from '../contract/classes.js';
import { HeapError, printable } from '../contract/errors.js';
import type { Finalizer } from '../contract/finalizer.js';
import { isObject, NIL, type Operand, type Root, type Value } from '../contract/value.js';
import type { Heap } from '../heap.js';
import { type Edges, NOT_IN_GRAPH, reachableGraph } from './reachable-graph.js';
import { adopt, dataDiffers, fits, isOpaque, rebuild, seal } from './rebuild.js';
import { closeGaps, isContainer, setSlot, slotCountOf, slotOf } from './slots.js';

/** The state of a graph at one moment, and the way back to it. */
export class Savepoint {
  // A record for each object would take many times the object's own bytes, so each fact has an array, by number.
  private readonly graph: Edges;
  /** The objects that could change, which are those that were not frozen. */
  private readonly numbers: Int32Array;
  /** The id of each of those, or of its stand-in once it has one; 0 for the rest. */
  private readonly ids: Float64Array;
  private readonly classes: readonly HeapClass[];
  private readonly finalizers = new Map<number, readonly Finalizer[]>();
  /** The ephemerons whose keys the transaction does not keep alive. */
  private readonly withOutsideKey = new Set<number>();
  /** By number, each object and its saved contents. Fields are saved as arrays, so `instances` never finds a copy. */
  private readonly objects: Root;
  private readonly saved: Root;
  /** The objects that have stand-ins. The saved slots still hold what those were forwarded to. */
  private replaced: ReadonlySet<number> = new Set();

  /** Call it inside a scope, which releases the roots if it fails. */
  constructor(
    private readonly heap: Heap,
    start: Operand,
  ) {
    heap.id(start);
    const source = heap.root(start);
    const { objects, edges } = reachableGraph(heap, source.value);
    this.graph = edges;
    this.ids = new Float64Array(objects.length);
    this.classes = objects.map((object) => heap.classOf(object));
    this.numbers = new Int32Array(objects.length)
      .map((_, number) => number)
      .filter((number) => !heap.isFrozen(objects[number]));
    for (const number of this.numbers) {
      const object = objects[number];
      const finalizers = heap.finalizersOf(object);
      this.ids[number] = heap.id(object);
      if (finalizers.length > 0) this.finalizers.set(number, finalizers);
      const hasKey = this.classes[number].kind === 'ephemeron' && isObject(heap.get(object, 0));
      if (hasKey && edges.targetOf(number, 0) === NOT_IN_GRAPH) this.withOutsideKey.add(number);
    }
    this.objects = heap.root(heap.array(objects), 'txn objects');
    this.saved = heap.root(heap.newArray(objects.length), 'txn saved');
    for (const number of this.numbers) {
      const cls = this.classes[number];
      source.value = heap.get(this.objects, number);
      heap.set(this.saved, number, rebuild(heap, cls.kind === 'fields' ? heap.builtins.Array : cls, source));
      if (cls.kind === 'table') seal(heap, heap.get(this.saved, number));
    }
    this.objects.keep();
    this.saved.keep();
  }

  release(): void {
    this.objects.release();
    this.saved.release();
  }

  /**
   * All or none: every check and allocation comes first, then one become, then writes that cannot fail. If it `isLast`,
   * tables and lists take over the parts of their saved copies, so that undoing writes needs no memory.
   */
  restore(isLast: boolean): void {
    const { heap, objects } = this;
    const gone = new Set(this.numbers.filter((number) => this.isGone(number)));
    const reshaped = this.numbers.filter((number) => !gone.has(number) && !this.fits(number));
    if (gone.size > 0) this.checkReplaceable(gone);
    for (const [number, finalizers] of this.finalizers) this.checkOwnership(number, finalizers, gone);

    const needsCopy = (number: number): boolean =>
      isOpaque(this.classes[number]) && (!isLast || heap.isFrozen(heap.get(objects, number)));
    const rebuilt = this.numbers.filter((number) => gone.has(number) || needsCopy(number) || !this.fits(number));
    const fresh = heap.root(rebuilt.length === 0 ? NIL : heap.newArray(this.graph.objectCount));
    const source = heap.root(NIL);
    for (const number of rebuilt) {
      source.value = heap.get(this.saved, number);
      heap.set(fresh, number, rebuild(heap, this.classes[number], source));
    }
    for (const number of this.numbers) this.checkUnchangedIfFrozen(number, gone, fresh);
    const pick = (from: Root): Value[] => Array.from(reshaped, (number) => heap.get(from, number));
    heap.becomeForwardAll(pick(objects), pick(fresh), { copyId: true, moveFinalizers: true });

    for (const number of this.numbers) {
      const [object, made] = [heap.get(objects, number), rebuilt.length === 0 ? NIL : heap.get(fresh, number)];
      if (gone.has(number)) {
        heap.set(objects, number, made);
        this.ids[number] = heap.id(made);
      } else if (isOpaque(this.classes[number]) && !heap.isFrozen(object))
        adopt(heap, object, made === NIL ? heap.get(this.saved, number) : made);
    }
    this.replaced = new Set([...this.replaced, ...gone]);
    for (const number of this.numbers) this.write(number);
  }

  /** Whether it was forwarded without its id. Its references have merged with the target's, and cannot be told apart. */
  private isGone(number: number): boolean {
    const object = this.heap.get(this.objects, number);
    return !isObject(object) || this.heap.id(object) !== this.ids[number];
  }

  /** A stand-in is no use for the object that the caller holds, and cannot be put into one that is frozen. */
  private checkReplaceable(gone: ReadonlySet<number>): void {
    const { graph } = this;
    const isStuck = (number: number): boolean => {
      for (let slot = 0, slots = graph.slotCountOf(number); slot < slots; slot++)
        if (gone.has(graph.targetOf(number, slot))) return true;
      return false;
    };
    if (!gone.has(0) && !this.ids.some((id, number) => id === 0 && isStuck(number))) return;
    throw new HeapError(
      'INVALID_ARGUMENT',
      `Cannot roll back: ${gone.has(0) ? "the transaction's own object" : 'an object inside a frozen one'} was forwarded ` +
        'without copyId, which merges references for good. Commit; next time pass copyId, or use replace.',
    );
  }

  private fits(number: number): boolean {
    return fits(
      this.heap,
      this.heap.get(this.objects, number),
      this.classes[number],
      this.heap.get(this.saved, number),
    );
  }

  private checkOwnership(number: number, finalizers: readonly Finalizer[], gone: ReadonlySet<number>): void {
    const now = new Set(gone.has(number) ? [] : this.heap.finalizersOf(this.heap.get(this.objects, number)));
    if (finalizers.every((finalizer) => now.has(finalizer))) return;
    throw new HeapError(
      'OWNS_RESOURCE',
      `${this.refusal(number)} no longer has its finalizer, and would refer to a resource that it does not own. Commit.`,
    );
  }

  private checkUnchangedIfFrozen(number: number, gone: ReadonlySet<number>, fresh: Root): void {
    const { heap } = this;
    const object = heap.get(this.objects, number);
    if (gone.has(number) || !heap.isFrozen(object)) return;
    const saved = heap.get(this.saved, number);
    let changed = !this.fits(number) || dataDiffers(heap, object, saved);
    for (let slot = 0; !changed && slot < slotCountOf(heap, saved); slot++) changed = this.heldGone(number, slot, gone);
    if (!changed && isContainer(heap, object)) {
      // Two tables can be compared only once both have dropped their dead entries, and the saved one must keep its order.
      const copy = heap.get(fresh, number);
      this.writeSlots(number, copy);
      for (const each of [object, copy]) closeGaps(heap, each);
      changed = slotCountOf(heap, object) !== slotCountOf(heap, copy);
      for (let slot = 0; !changed && slot < slotCountOf(heap, copy); slot++)
        changed = slotOf(heap, object, slot) !== slotOf(heap, copy, slot);
    } else {
      for (let slot = 0; !changed && slot < slotCountOf(heap, saved); slot++)
        changed = heap.get(object, slot) !== this.savedSlot(number, slot);
    }
    if (changed)
      throw new HeapError(
        'FROZEN',
        `${this.refusal(number)} was changed and then frozen. Commit, or freeze afterwards.`,
      );
  }

  /** Whether a slot held an object that is gone, and so needs its stand-in. */
  private heldGone(number: number, slot: number, gone: ReadonlySet<number>): boolean {
    if (!gone.has(this.graph.targetOf(number, slot))) return false;
    // An ephemeron whose key has died stays empty.
    return !this.withOutsideKey.has(number) || !this.wasCleared(this.heap.get(this.saved, number));
  }

  private wasCleared(ephemeron: Value): boolean {
    return this.heap.get(ephemeron, 0) === NIL && this.heap.get(ephemeron, 1) === NIL;
  }

  private savedSlot(number: number, slot: number): Value {
    const { heap } = this;
    return this.heldGone(number, slot, this.replaced)
      ? heap.get(this.objects, this.graph.targetOf(number, slot))
      : slotOf(heap, heap.get(this.saved, number), slot);
  }

  private write(number: number): void {
    const { heap } = this;
    const object = heap.get(this.objects, number);
    if (heap.isFrozen(object)) return;
    if (this.classes[number].kind === 'bytes') heap.setBytes(object, 0, heap.getBytes(heap.get(this.saved, number)));
    this.writeSlots(number, object);
  }

  private writeSlots(number: number, object: Value): void {
    const { heap } = this;
    for (let slot = 0, end = slotCountOf(heap, heap.get(this.saved, number)); slot < end; slot++) {
      const value = this.savedSlot(number, slot);
      if (slotOf(heap, object, slot) !== value) setSlot(heap, object, slot, value);
    }
  }

  private refusal(number: number): string {
    return `Cannot roll back: the ${printable(this.classes[number].name)} (id ${this.ids[number]})`;
  }
}
