// What a heap means, in plain JavaScript. It shares no code with the real one, and is written to be obvious.
import type { HeapClass, HeapErrorCode, PolicyName } from 'swapheap';

export interface Contents {
  cls: HeapClass;
  slots: Item[];
  /** Text, a float, or bytes. */
  data: string | number | number[] | undefined;
  frozen: boolean;
  /** The resources that these contents own, by number. */
  resources: number[];
  /** For a table or a list, whose slots are its items, or its keys and values by turns: how many were ever added. */
  added: number;
}

/** An identity: what all references to one object share. */
export interface Cell {
  contents: Contents;
  /** As first observed. */
  id: number | undefined;
  pins: number;
}

export type Item = Cell | number | boolean | null;

export class Refusal extends Error {
  constructor(readonly code: HeapErrorCode) {
    super(code);
  }
}

export const isCell = (item: Item): item is Cell => typeof item === 'object' && item !== null;

export function cellOf(item: Item): Cell {
  if (!isCell(item)) throw new Refusal('IMMEDIATE');
  return item;
}

export const isContainer = ({ cls }: Contents): boolean => cls.kind === 'table' || cls.kind === 'list';
export const hasWeakKeys = ({ cls }: Contents): boolean => cls.kind === 'ephemeron' || cls.name === 'WeakTable';

export function pairsOf(slots: readonly Item[]): Item[][] {
  return slots.flatMap((item, index) => (index % 2 === 0 ? [[item, slots[index + 1]]] : []));
}

/** What is left in an object's slots once only these cells live. */
export function slotsAmong(contents: Contents, live: ReadonlySet<Cell>): Item[] {
  const isDead = (item: Item): boolean => isCell(item) && !live.has(item);
  if (!hasWeakKeys(contents)) return contents.slots.map((item) => (isDead(item) ? null : item));
  return pairsOf(contents.slots).flatMap((pair) =>
    !isDead(pair[0]) ? pair : contents.cls.kind === 'ephemeron' ? [null, null] : [],
  );
}

export class Model {
  /** Every cell that has not been collected. */
  cells: Cell[] = [];
  registers: Item[] = [];
  stack: Item[] = [];
  /** The resources of collected contents, whose finalizers have yet to run. */
  due: number[] = [];
  /** The cells that a young collection found unreachable. It frees them only if they are young, which is its own affair. */
  doubtful = new Set<Cell>();
  haveKeysMerged = false;

  constructor(
    private readonly policy: PolicyName,
    private readonly classOfImmediate: (item: Item) => HeapClass,
  ) {}

  make(cls: HeapClass, slots: Item[], data?: Contents['data']): Cell {
    const frozen = cls.kind === 'symbol' || cls.kind === 'float';
    const cell = { contents: { cls, slots, data, frozen, resources: [], added: slots.length }, id: undefined, pins: 0 };
    this.cells.push(cell);
    return cell;
  }

  classOf(item: Item): HeapClass {
    return isCell(item) ? item.contents.cls : this.classOfImmediate(item);
  }

  checkSlot(item: Item, index: number): Contents {
    const { contents } = cellOf(item);
    if (contents.data !== undefined || isContainer(contents)) throw new Refusal('WRONG_KIND');
    if (index >= contents.slots.length) throw new Refusal('OUT_OF_BOUNDS');
    return contents;
  }

  checkReplaceable(cell: Cell): void {
    if (cell.contents.frozen) throw new Refusal('FROZEN');
    if (cell.pins > 0) throw new Refusal('PINNED');
  }

  checkPolicy(item: Item, other: Item): void {
    const from = this.classOf(item);
    const to = this.classOf(other);
    const descends = (cls: HeapClass | undefined, ancestor: HeapClass): boolean =>
      cls !== undefined && (cls === ancestor || descends(cls.superclass, ancestor));
    const allowed = {
      any: true,
      never: false,
      'same-class': from === to,
      hierarchy: descends(from, to) || descends(to, from),
      'proxy-only': from.proxy,
    }[this.policy];
    if (!allowed) throw new Refusal('POLICY');
  }

  swap(as: Item[], bs: Item[]): void {
    if (as.length !== bs.length) throw new Refusal('LENGTH_MISMATCH');
    const pairs = as.map((a, index) => {
      const pair = [cellOf(a), cellOf(bs[index])];
      if (a !== bs[index]) for (const cell of pair) this.checkReplaceable(cell);
      return pair;
    });
    if (hasRepeat(pairs.flatMap(([a, b]) => (a === b ? [a] : [a, b])))) throw new Refusal('OVERLAP');
    for (const [a, b] of pairs.filter(([a, b]) => a !== b)) {
      this.checkPolicy(a, b);
      this.checkPolicy(b, a);
    }
    for (const [a, b] of pairs) [a.contents, b.contents] = [b.contents, a.contents];
  }

  forward(sources: Item[], targets: Item[], copyId: boolean): void {
    if (sources.length !== targets.length) throw new Refusal('LENGTH_MISMATCH');
    const moves = new Map<Item, Item>();
    for (const [index, target] of targets.entries()) {
      const source = cellOf(sources[index]);
      if (copyId) cellOf(target);
      if (source === target) continue;
      this.checkReplaceable(source);
      if (copyId && cellOf(target).contents.frozen) throw new Refusal('FROZEN');
      moves.set(source, target);
    }
    const others = targets.filter((target, index) => target !== sources[index]);
    if (hasRepeat(sources) || others.some((target) => sources.includes(target)) || (copyId && hasRepeat(others))) {
      throw new Refusal('OVERLAP');
    }
    for (const [source, target] of moves) this.checkPolicy(source, target);
    for (const [source, target] of moves) if (copyId) cellOf(target).id = cellOf(source).id;
    for (const list of [this.registers, this.stack, ...this.cells.map((cell) => cell.contents.slots)]) {
      for (const [index, item] of list.entries()) if (moves.has(item)) list[index] = moves.get(item) as Item;
    }
    for (const { contents } of this.cells.filter((cell) => cell.contents.cls.kind === 'table')) {
      const pairs = pairsOf(contents.slots);
      contents.slots = pairs.filter(([key], index) => pairs.findIndex(([other]) => other === key) === index).flat();
      this.haveKeysMerged ||= contents.slots.length < 2 * pairs.length;
    }
  }

  reachableFrom(roots: Item[]): Set<Cell> {
    const live = new Set(roots.filter(isCell));
    for (let size = 0; size !== live.size; ) {
      size = live.size;
      for (const { contents } of live) {
        if (contents.cls.kind === 'weak') continue;
        for (const item of hasWeakKeys(contents) ? slotsAmong(contents, live) : contents.slots)
          if (isCell(item)) live.add(item);
      }
    }
    return live;
  }

  collect(held: Item[]): void {
    const live = this.liveWith(held);
    const isDead = (item: Item): boolean => isCell(item) && !live.has(item);
    for (const { contents } of live) contents.slots = slotsAmong(contents, live);
    this.due.push(...this.cells.filter(isDead).flatMap((cell) => cell.contents.resources));
    this.cells = [...live];
    this.doubtful.clear();
  }

  collectYoung(held: Item[]): void {
    const live = this.liveWith(held);
    this.doubtful = new Set(this.cells.filter((cell) => !live.has(cell)));
  }

  private liveWith(held: Item[]): Set<Cell> {
    const pinned = this.cells.filter((cell) => cell.pins > 0);
    return this.reachableFrom([...this.registers, ...this.stack, ...held, ...pinned]);
  }
}

function hasRepeat(items: Item[]): boolean {
  return new Set(items).size < items.length;
}
