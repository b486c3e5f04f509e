// What people write in JavaScript when they want to replace an object and have no become.
import type { Point, Trial, WorkloadContext } from '../workload.js';

/** Stands for an object whose contents can be changed for all its holders. */
export interface Replaceable<Contents> {
  readonly __contents?: Contents;
}

export interface Indirection {
  wrap<Contents extends object>(contents: Contents): Replaceable<Contents>;
  /** What a program reads fields from. */
  open<Contents extends object>(wrapper: Replaceable<Contents>): Contents;
  retarget<Contents extends object>(wrapper: Replaceable<Contents>, contents: Contents): void;
}

class Cell<Contents> implements Replaceable<Contents> {
  declare readonly __contents?: Contents;

  constructor(public contents: Contents) {}
}

const CELL: Indirection = {
  wrap: (contents) => new Cell(contents),
  open: <Contents>(wrapper: Replaceable<Contents>): Contents => (wrapper as Cell<Contents>).contents,
  retarget<Contents>(wrapper: Replaceable<Contents>, contents: Contents): void {
    (wrapper as Cell<Contents>).contents = contents;
  },
};

type Bag = Record<string | symbol, unknown>;
const RETARGET = Symbol('retarget');

const TRAPS: ProxyHandler<Cell<Bag>> = {
  get: (cell, key) => cell.contents[key],
  set(cell: Cell<Bag>, key: string | symbol, value: unknown): boolean {
    if (key === RETARGET) cell.contents = value as Bag;
    else cell.contents[key] = value;
    return true;
  },
};

const PROXY: Indirection = {
  wrap: <Contents>(contents: Contents): Replaceable<Contents> =>
    new Proxy(new Cell(contents as Bag), TRAPS) as Replaceable<Contents>,
  open: <Contents>(wrapper: Replaceable<Contents>): Contents => wrapper as Contents,
  retarget(wrapper: object, contents: object): void {
    (wrapper as Bag)[RETARGET] = contents;
  },
};

/** No indirection at all, and so no way to replace anything. */
const PLAIN: Indirection = {
  wrap: <Contents>(contents: Contents): Replaceable<Contents> => contents as Replaceable<Contents>,
  open: PROXY.open,
  retarget(): void {
    throw new Error('a plain object cannot be replaced');
  },
};

const INDIRECTIONS = { plain: PLAIN, cell: CELL, proxy: PROXY } as const;

export function baselinesFrom(
  prepare: (indirection: Indirection, context: WorkloadContext) => Trial,
  names: readonly (keyof typeof INDIRECTIONS)[] = ['cell', 'proxy'],
): Point['baselines'] {
  return Object.fromEntries(
    names.map((name) => [name, (context: WorkloadContext) => prepare(INDIRECTIONS[name], context)]),
  );
}
