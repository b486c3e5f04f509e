/** The kinds of dump that can be read. */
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

export interface Dump {
  readonly format: DumpFormat;
  readonly graph: Graph;
  /** Each object's exact size. It is `graph.sizes` itself unless some object has 4 GiB or more. */
  readonly bytes: Uint32Array | Float64Array;
  /** Each object's index into `classNames`. */
  readonly classes: Uint32Array;
  readonly classNames: readonly string[];
  readonly warnings: readonly string[];
  /** What the strong reference at an index of `graph.edges` is called, such as `.cache`. */
  nameOfEdge?(edge: number): string | undefined;
  /** By index in `graph.roots`. Roots with one name are counted together. */
  readonly rootNames?: readonly string[];
}

/** A graph's `sizes` from a dump's `bytes`. Loading caps a size far below this, so it loses nothing. */
export function cappedSizes(bytes: Dump['bytes']): Uint32Array {
  return bytes instanceof Uint32Array ? bytes : new Uint32Array(bytes.map((size) => Math.min(size, 2 ** 32 - 1)));
}
