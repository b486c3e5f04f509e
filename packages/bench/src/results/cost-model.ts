// What a million accesses cost at any rate of become, from parts that are measured one by one. The report's page runs
// this file too, so it uses nothing of Node.

export const ACCESSES = 1_000_000;
/** Where "all rates" ends: one become in ten accesses. Filling in the new object takes about that many by itself. */
export const HIGHEST_RATE = ACCESSES / 10;

/** In a chase each load leads to the next object. In a scan loads are independent, and only compared. */
export type Access = 'chase' | 'scan';
export const ACCESS_KINDS: readonly Access[] = ['chase', 'scan'];

/** The labels of the points that the model is read from. */
export const PARTS = {
  chase: { before: 'chase, before any become', idle: 'chase, barrier idle', pending: 'chase, redirects pending' },
  scan: { before: 'scan, before any become', idle: 'scan, barrier idle', pending: 'scan, redirects pending' },
  twoWay: 'two-way become',
  oneWay: 'one-way become',
  collection: 'full collection',
  afterOne: 'collection after 1 become',
  afterMany: 'collection after 10,000',
} as const;

/** With generations: whether the object that becomes another is young or old. Its partner is always new. */
export type Age = 'young' | 'old';
export const AGES: readonly Age[] = ['young', 'old'];

/** The labels of the points that take the place of `PARTS` with generations, where the collection is a young one. */
export const generationalParts = (age: Age): Record<Exclude<keyof typeof PARTS, Access>, string> => ({
  twoWay: `two-way become, ${age}`,
  oneWay: `one-way become, ${age}`,
  collection: `young collection, ${age} operands idle`,
  afterOne: `after 1 become, ${age}`,
  afterMany: `after 2,000, ${age}`,
});

/** Points of the real heap that only the tables show. */
export const SHOWN_ONLY = { traversal: 'traversal', bulk: 'bulk become, per pair' } as const;

/** Loads in compiled code, which a run has only where there is WebAssembly. */
export const COMPILED_PARTS = {
  compiled: { chase: 'chase, compiled', scan: 'scan, compiled' },
  /** Every strategy tests the class of each object that it uses. The barrier runs only where that or a comparison fails. */
  partial: { chase: 'chase, partial barrier', scan: 'scan, partial barrier' },
} as const;

export type CompiledCode = keyof typeof COMPILED_PARTS;
export const COMPILED_CODES: readonly CompiledCode[] = ['compiled', 'partial'];

/** Whose loads: this library's, or a VM's. */
export type Code = 'library' | CompiledCode;
export const CODES: readonly Code[] = ['library', ...COMPILED_CODES];

/** Words allocated per million accesses, by the macro benchmarks of Smalltalk-80. */
export const USUAL_ALLOCATION = 180_000;
/** A heap that has sized itself has this many free words for each live one. A nursery takes a quarter of those, up to 1 MiB. */
const FREE_PER_LIVE_WORD = 2;
const NURSERY = { share: 1 / 4, mostWords: 2 ** 18 } as const;

/** How often a heap of this size collects, at the usual rate of allocation. */
export function accessesPerCollectionOf(liveWords: number, generational: boolean): number {
  const free = FREE_PER_LIVE_WORD * liveWords;
  return (ACCESSES * (generational ? Math.min(NURSERY.mostWords, NURSERY.share * free) : free)) / USUAL_ALLOCATION;
}

/** A load: in code that has never met a redirect; in code that has, with none pending; and with some pending. */
export interface LoadCosts {
  readonly before: number;
  readonly idle: number;
  readonly pending: number;
}

/** One strategy's prices in one set of workers, in milliseconds. */
export interface Costs extends Readonly<Record<Access, LoadCosts>> {
  /** One call, where half are one-way and half two-way. */
  readonly call: number;
  /** What the first become adds to the next collection, and what each further one does. */
  readonly firstAdds: number;
  readonly eachAdds: number;
  /** A collection that follows no become. */
  readonly collection: number;
  readonly accessesPerCollection: number;
  /** Whether redirects outlast that collection, as those of old objects outlast a young one. */
  readonly redirectsLinger?: boolean;
}

/** By strategy, its costs in each set of workers. */
export type Model = readonly { readonly strategy: string; readonly sets: readonly Costs[] }[];

/**
 * A million accesses, their becomes, and what those add to collections. The collections' own price is left out: how
 * often a program collects has nothing to do with become.
 */
export function costAt(costs: Costs, access: Access, rate: number): number {
  const { before, idle, pending } = costs[access];
  if (rate === 0) return ACCESSES * before;
  const collections = ACCESSES / costs.accessesPerCollection;
  // Redirects are pending from the first become after a collection until the next collection, if there is such a become.
  const between = rate / collections;
  const pendingShare = costs.redirectsLinger ? 1 : between < 1 ? between / 2 : 1 - 1 / (2 * between);
  const loads = ACCESSES * (idle + (pending - idle) * pendingShare);
  return loads + rate * (costs.call + costs.eachAdds) + Math.min(collections, rate) * costs.firstAdds;
}

const STEPS_A_DECADE = 20;
const LOWEST_RATE = 0.01;

/** The rates that stand for all rates: 0, then even steps on a log scale. */
export const ALL_RATES: readonly number[] = [
  0,
  ...Array.from(
    { length: STEPS_A_DECADE * Math.round(Math.log10(HIGHEST_RATE / LOWEST_RATE)) + 1 },
    (_, step) => LOWEST_RATE * 10 ** (step / STEPS_A_DECADE),
  ),
];

/** The rate above which `costs` stays below `rival`: 0 if it never loses, and infinite if it never wins for good. */
export function breakEvenOf(costs: Costs, rival: Costs, access: Access): number {
  const loses = (rate: number): boolean => costAt(costs, access, rate) > costAt(rival, access, rate);
  const last = ALL_RATES.findLastIndex(loses);
  if (last <= 0) return 0;
  if (last === ALL_RATES.length - 1) return Number.POSITIVE_INFINITY;
  let [low, high] = [ALL_RATES[last], ALL_RATES[last + 1]];
  while (high / low > 1.0001) {
    const middle = Math.sqrt(low * high);
    if (loses(middle)) low = middle;
    else high = middle;
  }
  return high;
}
