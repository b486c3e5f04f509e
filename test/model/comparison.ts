import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import {
  type Collector,
  type Finalization,
  Heap,
  type HeapClass,
  HeapError,
  type HeapOptions,
  NIL,
  type Operand,
  type Pin,
  type PolicyName,
  type Root,
  type Value,
} from 'swapheap';
import { CutShort, type Fault } from './faults.js';
import { type Cell, hasWeakKeys, type Item, isCell, isContainer, Model, Refusal } from './model.js';
import { immediate, matchGraphs, slotsOf } from './reading.js';

const REGISTERS = 8;

export interface Setting extends HeapOptions {
  readonly maxBytes: number;
  readonly policy: PolicyName;
}

/** The same thing in the heap and in the model. */
export interface Both {
  readonly real: Operand;
  readonly item: Item;
}

/** One call, made on both. */
export interface Call {
  /** The arguments, which survive any collection inside the call. */
  readonly held?: readonly Both[];
  real(): unknown;
  model(result: unknown): unknown;
  /** Error codes of which either is right. */
  readonly alike?: readonly string[];
  /** The register that takes the result. */
  readonly into?: number;
}

/** A real heap and the model, kept in step. */
export class Comparison {
  readonly heap: Heap;
  readonly model: Model;
  readonly classes: readonly HeapClass[];
  /** How each call ended, to show that a run exercised what it should. */
  readonly outcomes = new Map<string, number>();
  /** The resources that finalizers have freed since this was last checked. */
  readonly finalized: number[] = [];
  readonly finalizations: Finalization[] = [];
  resources = 0;
  /** The first of them stays to the end. */
  private readonly pins: { pin: Pin; address: number; cell: Cell }[] = [];
  private readonly registers: Root[];
  private readonly idsSeen = new Set<number>();

  constructor(
    collector: Collector,
    readonly setting: Setting,
  ) {
    const heap = new Heap(collector, setting);
    this.heap = heap;
    this.model = new Model(setting.policy, (item) => {
      if (item === null) return heap.builtins.Nil;
      return typeof item === 'number' ? heap.builtins.Integer : heap.builtins.Boolean;
    });
    const pair = heap.defineClass('Pair', { fields: ['left', 'right'] });
    this.classes = [
      pair,
      heap.defineClass('Triple', { fields: ['middle'], superclass: pair }),
      heap.defineClass('Stub', { proxy: true }),
      heap.defineClass('Mirror', { fields: ['right', 'left'], proxy: true }),
    ];
    this.registers = Array.from({ length: REGISTERS }, () => heap.root(NIL));
    this.model.registers = this.registers.map(() => null);
  }

  /** Picks an operand by a random number: an immediate, a Root, a Root's Value, a stack entry, or a slot of one. */
  pick(choice: number): Both {
    const { heap, model } = this;
    const how = choice % 16;
    const which = choice >> 4;
    if (how === 0) {
      const item = [null, true, false, 0, -1, 2 ** 30 - 1, -(2 ** 30), which][which % 8];
      return { real: immediate(item), item };
    }
    if (how === 1 && model.stack.length > 0) {
      const index = which % model.stack.length;
      return { real: heap.stack.get(index), item: model.stack[index] };
    }
    const root = this.registers[which % REGISTERS];
    const item = model.registers[which % REGISTERS];
    if (how < 7 && isCell(item) && item.contents.slots.length > 0 && !isContainer(item.contents)) {
      const index = (which >> 3) % item.contents.slots.length;
      return { real: heap.get(root, index), item: item.contents.slots[index] };
    }
    return { real: how % 2 === 0 ? root : root.value, item };
  }

  /** The heap goes first, since it alone knows whether it had to collect, or had no room. */
  perform(name: string, call: Call, fault?: Fault): void {
    const { heap, model } = this;
    const before = heap.stats();
    const real = attempt(() => (fault === undefined ? call.real() : fault(heap, call.real)), HeapError);
    const after = heap.stats();
    const young = after.youngCollections - before.youngCollections;
    const held = call.held?.map(({ item }) => item) ?? [];
    if (after.collections - before.collections > young) model.collect(held);
    else if (young > 0) model.collectYoung(held);
    this.judge(name, call, real);
    if (young > 0) this.learnWhatDied();
    // A table drops the later of two merged entries only at its next use, and holds the value until then.
    if (model.haveKeysMerged) this.compare(false);
    model.haveKeysMerged = false;
  }

  private judge(name: string, call: Call, real: ReturnType<typeof attempt>): void {
    const { model } = this;
    const outcome = `${name} ${real.code ?? 'ok'}`;
    this.outcomes.set(outcome, (this.outcomes.get(outcome) ?? 0) + 1);
    if (real.code === 'OUT_OF_MEMORY') {
      ok(this.mayBeFull(), `${name} ran out of memory in a nearly empty heap`);
      return;
    }
    if (real.code === 'overflow') return;
    if (real.code === 'listener') {
      // The call has finished, but its result is lost.
      attempt(() => call.model(undefined), Refusal);
      return;
    }
    const expected = attempt(() => call.model(real.result), Refusal);
    if ([real.code, expected.code].every((code) => call.alike?.includes(code ?? 'ok'))) return;
    strictEqual(real.code, expected.code, `${name} ended with ${real.code}, not ${expected.code}`);
    if (real.code !== undefined || call.into === undefined) return;
    this.registers[call.into % REGISTERS].value = real.result as Value;
    model.registers[call.into % REGISTERS] = expected.result as Item;
  }

  /** After a young collection, a weak slot of a doubtful cell may or may not be cleared. The model takes the heap's word. */
  private learnWhatDied(): void {
    const { heap, model } = this;
    const isDoubtful = (item: Item): boolean => isCell(item) && model.doubtful.has(item);
    const isInDoubt = ({ contents }: Cell): boolean =>
      (contents.cls.kind === 'weak' || hasWeakKeys(contents)) && contents.slots.some(isDoubtful);
    // Reading repairs references, which could hide a fault.
    if (!model.cells.some(isInDoubt)) return;
    if (model.cells.some((cell) => isInDoubt(cell) && cell.contents.cls.kind === 'table')) {
      // There is no telling which of a table's entries went, so a full collection decides.
      heap.instances(this.classes[0]);
      model.collect([]);
      return;
    }
    const values = new Map(this.roots().map(([value, item]) => [item, value]));
    for (const [cell, value] of values) {
      if (!isCell(cell)) continue;
      const { cls, slots } = cell.contents;
      const real = slotsOf(heap, value);
      for (const [index, item] of slots.entries()) {
        const mayBeCleared = isDoubtful(item) && (cls.kind === 'weak' || (cls.kind === 'ephemeron' && index === 0));
        if (!mayBeCleared || real[index] !== NIL) values.set(item, real[index]);
        else slots.fill(null, index, cls.kind === 'weak' ? index + 1 : 2);
      }
    }
  }

  /** Finalizers must have run for all that is due, and may have for what is doubtful. */
  checkFinalized(): void {
    const { model } = this;
    const mayRun = [model.due, ...[...model.doubtful].map(({ contents }) => contents.resources)];
    for (const resource of this.finalized.splice(0)) {
      const list = mayRun.find((each) => each.includes(resource));
      ok(list, `the resource ${resource} was freed too soon, or twice`);
      list.splice(list.indexOf(resource), 1);
    }
    deepStrictEqual(model.due, []);
  }

  notePin(result: unknown, cell: Cell): void {
    const pin = result as Pin;
    cell.pins++;
    this.pins.push({ pin, address: pin.address, cell });
  }

  unpin(which: number, spared = 1): void {
    for (const { pin, cell } of this.pins.splice(spared + (which % Math.max(1, this.pins.length - spared)), 1)) {
      pin.release();
      cell.pins--;
    }
  }

  dropEverything(): void {
    while (this.pins.length > 0) this.unpin(0, 0);
    for (const register of this.registers) register.release();
    this.heap.stack.truncate(0);
    this.model.registers = [];
    this.model.stack = [];
  }

  checkId(cell: Cell, id: number): void {
    // A doubtful symbol that is asked for again may be the old one, or made afresh.
    if (cell.id === undefined || (this.setting.generational && cell.contents.cls.kind === 'symbol' && cell.id !== id)) {
      ok(Number.isSafeInteger(id) && id > 0 && !this.idsSeen.has(id), `the id ${id} is not new`);
      this.idsSeen.add(id);
      cell.id = id;
    }
    strictEqual(id, cell.id);
  }

  /** Checks that the two graphs are the same. Reading repairs references, so doing this too often would hide faults. */
  compare(withIds: boolean): void {
    const { heap, model } = this;
    strictEqual(heap.stats().roots, REGISTERS + this.pins.length, 'a root leaked');
    strictEqual(heap.stack.size, model.stack.length);
    for (const { pin, address } of this.pins) {
      const again = heap.pin(pin.value);
      strictEqual(again.address, address, 'a pinned object moved');
      again.release();
    }
    matchGraphs(heap, this.roots(), (cell, value) => {
      strictEqual(heap.classOf(value), cell.contents.cls);
      if (withIds || cell.id !== undefined) this.checkId(cell, heap.id(value));
      return cell.contents.slots;
    });
  }

  /** The registers first. */
  roots(): [Value, Item][] {
    const { heap, model } = this;
    return [
      ...model.registers.map((item, index): [Value, Item] => [this.registers[index].value, item]),
      ...model.stack.map((item, index): [Value, Item] => [heap.stack.get(index), item]),
      ...this.pins.map(({ cell, pin }): [Value, Item] => [pin.value, cell]),
    ];
  }

  /** Picks a register that holds an object of this kind, if there is one. Now and then it picks anything. */
  pickKind(choice: number, ...kinds: string[]): Both {
    const found = this.model.registers.flatMap((item, index) =>
      isCell(item) && kinds.includes(item.contents.cls.kind) ? [{ real: this.registers[index], item }] : [],
    );
    return choice % 13 === 0 || found.length === 0 ? this.pick(choice) : found[choice % found.length];
  }

  /** A generous bound: no call makes more than a large object or a few copies of what is live, and pins fragment. */
  private mayBeFull(): boolean {
    const bytesOf = ({ contents: { cls, slots, data, added } }: Cell): number =>
      (cls.kind === 'table' || cls.kind === 'list' ? 120 + 70 * added : 0) +
      (cls.kind === 'external' ? 16 : 0) +
      24 +
      4 * slots.length +
      (typeof data === 'number' || data === undefined ? 0 : 2 * data.length);
    const live = this.model.cells.reduce((sum, cell) => sum + bytesOf(cell), 0);
    const pins = this.model.cells.filter((cell) => cell.pins > 0).length;
    return (pins + 1) * (4 * live + 700) > this.setting.maxBytes * 0.9;
  }
}

function attempt(
  body: () => unknown,
  kind: typeof HeapError | typeof Refusal,
): { result?: unknown; code?: string | undefined } {
  try {
    return { result: body() };
  } catch (error) {
    if (error instanceof kind) return { code: error.code };
    if (error instanceof CutShort) return { code: error.message };
    throw error;
  }
}
