// Loads on any heap, in loops that hold little else. Which slots to read is worked out beforehand, as a script of steps:
// a step is the index of a slot, or the complement of an index into a table of objects to start again from.
import { type Heap, isObject, NIL, type Root, type Value } from '@swapheap/heap';
import type { Access } from '../../results/cost-model.js';
import { nextRandom, type WorkloadContext } from '../workload.js';

/** The loads from one start. A longer walk would settle into a few hubs that never leave the cache. */
const WALK = 16;
/** The longest object whose slots `heap.get` reads by its header alone. Longer ones would time another path. */
export const MOST_SLOTS = 127;

/** The steps from each table of starts in turn. Table t's are `steps[cuts[t]]` up to `steps[cuts[t + 1]]`. */
interface Script {
  readonly steps: Int32Array;
  readonly cuts: readonly number[];
}

/** Takes the steps from `from` up to `to`, beginning at the object `first`, and returns the object that it ends at. */
type Loop = (heap: Heap, starts: Value, steps: Int32Array, from: number, to: number, first: Value) => Value;

/** Each load leads to the object of the next. */
const chase: Loop = (heap, starts, steps, from, to, first) => {
  let object = first;
  for (let at = from; at < to; at++) {
    const step = steps[at];
    object = heap.get(step < 0 ? starts : object, step < 0 ? ~step : step);
  }
  return object;
};

/** Loads are independent of each other, and each result is only compared with the table of starts, which no slot holds. */
const scan: Loop = (heap, starts, steps, from, to, first) => {
  let object = first;
  for (let at = from; at < to; at++) {
    const step = steps[at];
    if (step < 0) object = heap.get(starts, ~step);
    else if (heap.get(object, step) === starts) throw new Error('wrong result: a slot holds the table of starts');
  }
  return object;
};

function scriptOf(heap: Heap, tables: Value, addSteps: (start: Value, steps: number[]) => void): Script {
  const steps: number[] = [];
  const cuts = [0];
  for (let index = 0; index < heap.length(tables); index++) {
    const table = heap.get(tables, index);
    for (let start = 0; start < heap.length(table); start++) {
      steps.push(~start);
      addSteps(heap.get(table, start), steps);
    }
    cuts.push(steps.length);
  }
  return { steps: Int32Array.from(steps), cuts };
}

/** A random walk that never turns back to an object that it has been through, if it can help it. */
function addWalk(heap: Heap, start: Value, steps: number[], { random }: WorkloadContext): void {
  const walked: Value[] = [];
  // One draw a walk, since the generator costs far more than a load.
  let state = 1 + random(2 ** 30);
  for (let object = start; walked.push(object) < WALK; ) {
    state = nextRandom(state);
    const slot = nextSlot(heap, object, walked, state >>> 8);
    if (slot < 0) return;
    steps.push(slot);
    object = heap.get(object, slot);
  }
}

/** A slot that holds an array, preferably one that the walk has not visited. Returns -1 at a dead end. */
function nextSlot(heap: Heap, object: Value, walked: readonly Value[], offset: number): number {
  const length = heap.length(object);
  let fallback = -1;
  for (let tried = 0; tried < length; tried++) {
    const slot = (offset + tried) % length;
    const item = heap.get(object, slot);
    if (!isObject(item) || heap.classOf(item) !== heap.builtins.Array || heap.length(item) > MOST_SLOTS) continue;
    if (!walked.includes(item)) return slot;
    fallback = slot;
  }
  return fallback;
}

/** Runs one script round and round. */
export class Loader {
  private table = 0;
  private at = 0;
  private readonly reached: Root;

  constructor(
    private readonly heap: Heap,
    private readonly tables: Root,
    private readonly script: Script,
    private readonly loop: Loop,
  ) {
    this.reached = heap.root(NIL);
  }

  starts(): Value[] {
    const { heap } = this;
    const itemsOf = (array: Value): Value[] =>
      Array.from({ length: heap.length(array) }, (_, at) => heap.get(array, at));
    return itemsOf(this.tables.value).flatMap(itemsOf);
  }

  /** The script, with each start numbered as in `starts`. */
  flatSteps(): Int32Array {
    let start = 0;
    return this.script.steps.map((step) => (step < 0 ? ~start++ : step));
  }

  rewind(): void {
    [this.table, this.at] = [0, 0];
  }

  /**
   * Goes on from where it last stopped, and returns the id of the object that it reaches. Both loops are called from this
   * one place, so V8 compiles each by itself. Inlined here, a loop may find no budget left to inline `heap.get`, and
   * then takes twice as long in some processes as in others.
   */
  load(loads: number): number {
    const { heap } = this;
    const { steps, cuts } = this.script;
    const tables = this.tables.value;
    let object = this.reached.value;
    for (let left = loads; left > 0; ) {
      const end = Math.min(cuts[this.table + 1], this.at + left);
      object = this.loop(heap, heap.get(tables, this.table), steps, this.at, end, object);
      left -= end - this.at;
      this.at = end;
      if (end === steps.length) this.rewind();
      else if (end === cuts[this.table + 1]) this.table++;
    }
    this.reached.value = object;
    return heap.id(object);
  }
}

/** `starts` holds arrays of at most `MOST_SLOTS` slots. They go into tables no longer than that, so all loads are alike. */
export function loadersFor(heap: Heap, starts: Root, context: WorkloadContext): Record<Access, Loader> {
  const count = heap.length(starts);
  const tables = heap.root(heap.newArray(Math.ceil(count / MOST_SLOTS)));
  for (let first = 0; first < count; first += MOST_SLOTS) {
    const items = Array.from({ length: Math.min(MOST_SLOTS, count - first) }, (_, at) => heap.get(starts, first + at));
    heap.set(tables, first / MOST_SLOTS, heap.array(items));
  }
  const walks = scriptOf(heap, tables.value, (start, steps) => addWalk(heap, start, steps, context));
  const slots = scriptOf(heap, tables.value, (start, steps) => {
    for (let slot = 0; slot < heap.length(start); slot++) steps.push(slot);
  });
  const loaders = { chase: new Loader(heap, tables, walks, chase), scan: new Loader(heap, tables, slots, scan) };
  for (const loader of Object.values(loaders)) loader.load(walks.steps.length);
  return loaders;
}
