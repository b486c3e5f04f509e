import type { HeapClass } from '../contract/classes.js';
import { HeapError, printable } from '../contract/errors.js';
import type { Finalizer } from '../contract/finalizer.js';
import { isObject, NIL, type Operand, type Root, type Value } from '../contract/value.js';
import type { Heap } from '../heap.js';
import { NOT_IN_GRAPH, type ReachableGraph, reachableGraph } from './reachable-graph.js';
import { adopt, dataDiffers, fits, isOpaque, rebuild } from './rebuild.js';
import { closeGaps, isContainer, setSlot, slotCountOf, slotOf } from './slots.js';

interface Entry {
  readonly number: number;
  /** That of its stand-in, once it has one. */
  id: number;
  readonly cls: HeapClass;
  readonly finalizers: readonly Finalizer[];
  /** Whether it is an ephemeron whose key the transaction does not keep alive. */
  readonly hadOutsideKey: boolean;
}

/** The state of a graph at one moment, and the way back to it. */
export class Savepoint {
  private readonly graph: ReachableGraph;
  /** One for each object that could change. */
  private readonly entries: readonly Entry[];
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
    this.graph = reachableGraph(heap, source.value);
    this.entries = this.graph.objects.flatMap((object, number) => {
      if (heap.isFrozen(object)) return [];
      const cls = heap.classOf(object);
      const hadOutsideKey =
        cls.kind === 'ephemeron' && isObject(heap.get(object, 0)) && this.graph.targetOf(number, 0) === NOT_IN_GRAPH;
      return [{ number, id: heap.id(object), cls, finalizers: heap.finalizersOf(object), hadOutsideKey }];
    });
    this.objects = heap.root(heap.array(this.graph.objects), 'txn objects');
    this.saved = heap.root(heap.newArray(this.graph.objects.length), 'txn saved');
    for (const { number, cls } of this.entries) {
      source.value = heap.get(this.objects, number);
      heap.set(this.saved, number, rebuild(heap, cls.kind === 'fields' ? heap.builtins.Array : cls, source));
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
    const gone = new Set(this.entries.filter((entry) => this.isGone(entry)).map(({ number }) => number));
    const reshaped = this.entries.filter((entry) => !gone.has(entry.number) && !this.fits(entry));
    if (gone.size > 0) this.checkReplaceable(gone);
    for (const entry of this.entries) this.checkOwnership(entry, gone);

    const needsCopy = ({ number, cls }: Entry): boolean =>
      isOpaque(cls) && (!isLast || heap.isFrozen(heap.get(objects, number)));
    const rebuilt = this.entries.filter((entry) => gone.has(entry.number) || needsCopy(entry) || !this.fits(entry));
    const fresh = heap.root(rebuilt.length === 0 ? NIL : heap.newArray(this.graph.objects.length));
    const source = heap.root(NIL);
    for (const { number, cls } of rebuilt) {
      source.value = heap.get(this.saved, number);
      heap.set(fresh, number, rebuild(heap, cls, source));
    }
    for (const entry of this.entries) this.checkUnchangedIfFrozen(entry, gone, fresh);
    const pick = (from: Root): Value[] => reshaped.map(({ number }) => heap.get(from, number));
    heap.becomeForwardAll(pick(objects), pick(fresh), { copyId: true, moveFinalizers: true });

    for (const entry of this.entries) {
      const [object, made] = [
        heap.get(objects, entry.number),
        rebuilt.length === 0 ? NIL : heap.get(fresh, entry.number),
      ];
      if (gone.has(entry.number)) {
        heap.set(objects, entry.number, made);
        entry.id = heap.id(made);
      } else if (isOpaque(entry.cls) && !heap.isFrozen(object))
        adopt(heap, object, made === NIL ? heap.get(this.saved, entry.number) : made);
    }
    this.replaced = new Set([...this.replaced, ...gone]);
    for (const entry of this.entries) this.write(entry);
  }

  /** Whether it was forwarded without its id. Its references have merged with the target's, and cannot be told apart. */
  private isGone({ number, id }: Entry): boolean {
    const object = this.heap.get(this.objects, number);
    return !isObject(object) || this.heap.id(object) !== id;
  }

  /** A stand-in is no use for the object that the caller holds, and cannot be put into one that is frozen. */
  private checkReplaceable(gone: ReadonlySet<number>): void {
    const { graph } = this;
    const saved = new Set(this.entries.map(({ number }) => number));
    const isStuck = (number: number): boolean => {
      for (let slot = 0, slots = saved.has(number) ? 0 : graph.slotCountOf(number); slot < slots; slot++)
        if (gone.has(graph.targetOf(number, slot))) return true;
      return false;
    };
    if (!gone.has(0) && !graph.objects.some((_, number) => isStuck(number))) return;
    throw new HeapError(
      'INVALID_ARGUMENT',
      `Cannot roll back: ${gone.has(0) ? "the transaction's own object" : 'an object inside a frozen one'} was forwarded ` +
        'without copyId, which merges references for good. Commit; next time pass copyId, or use replace.',
    );
  }

  private fits({ number, cls }: Entry): boolean {
    return fits(this.heap, this.heap.get(this.objects, number), cls, this.heap.get(this.saved, number));
  }

  private checkOwnership({ number, finalizers, cls, id }: Entry, gone: ReadonlySet<number>): void {
    if (finalizers.length === 0) return;
    const now = gone.has(number) ? [] : this.heap.finalizersOf(this.heap.get(this.objects, number));
    if (finalizers.every((finalizer) => now.includes(finalizer))) return;
    throw new HeapError(
      'OWNS_RESOURCE',
      `${refusal(cls, id)} no longer has its finalizer, and would refer to a resource that it does not own. Commit.`,
    );
  }

  private checkUnchangedIfFrozen(entry: Entry, gone: ReadonlySet<number>, fresh: Root): void {
    const { heap } = this;
    const object = heap.get(this.objects, entry.number);
    if (gone.has(entry.number) || !heap.isFrozen(object)) return;
    const saved = heap.get(this.saved, entry.number);
    let changed = !this.fits(entry) || dataDiffers(heap, object, saved);
    for (let slot = 0; !changed && slot < slotCountOf(heap, saved); slot++) changed = this.heldGone(entry, slot, gone);
    if (!changed && isContainer(heap, object)) {
      // Two tables can be compared only once both have dropped their dead entries, and the saved one must keep its order.
      const copy = heap.get(fresh, entry.number);
      this.writeSlots(entry, copy);
      for (const each of [object, copy]) closeGaps(heap, each);
      changed = slotCountOf(heap, object) !== slotCountOf(heap, copy);
      for (let slot = 0; !changed && slot < slotCountOf(heap, copy); slot++)
        changed = slotOf(heap, object, slot) !== slotOf(heap, copy, slot);
    } else {
      for (let slot = 0; !changed && slot < slotCountOf(heap, saved); slot++)
        changed = heap.get(object, slot) !== this.savedSlot(entry, slot);
    }
    if (changed)
      throw new HeapError(
        'FROZEN',
        `${refusal(entry.cls, entry.id)} was changed and then frozen. Commit, or freeze afterwards.`,
      );
  }

  /** Whether a slot held an object that is gone, and so needs its stand-in. */
  private heldGone({ number, hadOutsideKey }: Entry, slot: number, gone: ReadonlySet<number>): boolean {
    if (!gone.has(this.graph.targetOf(number, slot))) return false;
    // An ephemeron whose key has died stays empty.
    return !hadOutsideKey || !this.wasCleared(this.heap.get(this.saved, number));
  }

  private wasCleared(ephemeron: Value): boolean {
    return this.heap.get(ephemeron, 0) === NIL && this.heap.get(ephemeron, 1) === NIL;
  }

  private savedSlot(entry: Entry, slot: number): Value {
    const { heap } = this;
    return this.heldGone(entry, slot, this.replaced)
      ? heap.get(this.objects, this.graph.targetOf(entry.number, slot))
      : slotOf(heap, heap.get(this.saved, entry.number), slot);
  }

  private write(entry: Entry): void {
    const { heap } = this;
    const object = heap.get(this.objects, entry.number);
    if (heap.isFrozen(object)) return;
    if (entry.cls.kind === 'bytes') heap.setBytes(object, 0, heap.getBytes(heap.get(this.saved, entry.number)));
    this.writeSlots(entry, object);
  }

  private writeSlots(entry: Entry, object: Value): void {
    const { heap } = this;
    for (let slot = 0, end = slotCountOf(heap, heap.get(this.saved, entry.number)); slot < end; slot++) {
      const value = this.savedSlot(entry, slot);
      if (slotOf(heap, object, slot) !== value) setSlot(heap, object, slot, value);
    }
  }
}

const refusal = ({ name }: HeapClass, id: number): string => `Cannot roll back: the ${printable(name)} (id ${id})`;
