/**
 * Names the kind of file that a heap was read from.
 *
 * - `'v8'` is a V8 heap snapshot, as Node and Chrome write.
 * - `'ruby'` is the output of Ruby's `ObjectSpace.dump_all`.
 * - `'image'` is a swapheap image.
 * - `'trace'` is the heap at the end of a trace or a scenario. Only the command `swapheap inspect` reads these.
 *
 * @category Inspecting dumps
 */
export type DumpFormat = 'v8' | 'ruby' | 'image' | 'trace';

/** The shape of a heap. Objects are numbered from 0. It is all typed arrays, since a dump can outgrow any `Map`. */
export interface Graph {
  /** Each object's size in the bytes of the heap that it came from, up to the most that 32 bits hold. */
  readonly sizes: Uint32Array;
  /** Object n's strong references are `edges[firstEdge[n]]` up to `edges[firstEdge[n + 1]]`. */
  readonly firstEdge: Uint32Array;
  readonly edges: Uint32Array;
  /** Pairs of holder and target, in order of holder. */
  readonly weakEdges: Uint32Array;
  /** Triples of holder, key and value, in order of holder. */
  readonly ephemerons: Uint32Array;
  readonly roots: Uint32Array;
  /** One number: the bytes in a word of the heap that it came from. */
  readonly wordBytes: Uint32Array;
}

export const GRAPH_PARTS: readonly (keyof Graph)[] = [
  'sizes',
  'firstEdge',
  'edges',
  'weakEdges',
  'ephemerons',
  'roots',
  'wordBytes',
];

/** Some objects and roots say little about why an object lives, and change between dumps. Paths avoid them if they can. */
export interface LastResorts {
  /** By object: 0 for most. Those marked 1 are followed when nothing else is left, and those marked 2 after that. */
  readonly lastResorts?: Uint8Array;
  /** The roots from this index on are followed last of all. */
  readonly firstLateRoot?: number;
}

/** What following a reference does to a path. Inner objects add no step of their own, but may reword their owner's. */
export type Step = { readonly adds: string } | { readonly replaces: string };

/** How the paths of one kind of dump are written. */
export interface Wording {
  /** Whether an object is inner, which means that the program never sees it. A table's storage is an example. */
  isInner(object: number): boolean;
  /** What a path calls an object. An inner object has no name, unless it stands for a kind of root. */
  nameOf(object: number): string | undefined;
  /** `edge` is an index of `graph.edges`, and `last` is the step that led to its holder. */
  stepOf(last: string, holder: number, edge: number): Step;
}

export interface Dump {
  readonly format: DumpFormat;
  readonly graph: Graph & LastResorts;
  /** Each object's exact size. It is `graph.sizes` itself unless some object has 4 GiB or more. */
  readonly bytes: Uint32Array | Float64Array;
  /** Each object's index into `classNames`. */
  readonly classes: Uint32Array;
  readonly classNames: readonly string[];
  readonly warnings: readonly string[];
  readonly wording: Wording;
  /** By index in `graph.roots`. Roots with one name are counted together. */
  readonly rootNames?: readonly string[];
}

/** A graph's `sizes` from a dump's `bytes`. Loading caps a size far below this, so it loses nothing. */
export function cappedSizes(bytes: Dump['bytes']): Uint32Array {
  return bytes instanceof Uint32Array ? bytes : new Uint32Array(bytes.map((size) => Math.min(size, 2 ** 32 - 1)));
}
