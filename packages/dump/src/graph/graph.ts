import { badFile } from '@swapheap/common';

/** The kinds of dump that can be read. */
export type DumpFormat = 'v8' | 'ruby';

/** The shape of a heap. Objects are numbered from 0. It is all typed arrays, since a dump can outgrow any `Map`. */
export interface Graph {
  /** Each object's size in the bytes of the heap that it came from. */
  readonly sizes: Uint32Array;
  /** Object n's strong references are `edges[firstEdge[n]]` up to `edges[firstEdge[n + 1]]`. */
  readonly firstEdge: Uint32Array;
  readonly edges: Uint32Array;
  /** Pairs of holder and target, in order of holder. */
  readonly weakEdges: Uint32Array;
  /** Triples of holder, key and value, in order of holder. */
  readonly ephemerons: Uint32Array;
  readonly roots: Uint32Array;
}

export const GRAPH_PARTS: readonly (keyof Graph)[] = [
  'sizes',
  'firstEdge',
  'edges',
  'weakEdges',
  'ephemerons',
  'roots',
];

export interface Dump {
  readonly format: DumpFormat;
  readonly graph: Graph;
  /** Each object's index into `classNames`. */
  readonly classes: Uint32Array;
  readonly classNames: readonly string[];
  readonly warnings: readonly string[];
}

export const LIMITS = { objects: 60_000_000, references: 300_000_000 } as const;
export const LONGEST_CLASS_NAME = 120;

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[what]) return;
  throw badFile(`it has more than ${LIMITS[what].toLocaleString('en-US')} ${what}, which is the limit`);
}

/** Past this many, further names are lumped together, so that a hostile file cannot fill memory with them. */
const MOST_CLASS_NAMES = 1_000_000;

/** Numbers class names in order of first use. */
export class ClassNames {
  readonly names: string[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(fullName: string): number {
    const name = fullName.slice(0, LONGEST_CLASS_NAME);
    const known = this.indexes.get(name);
    if (known !== undefined) return known;
    if (this.names.length >= MOST_CLASS_NAMES && name !== '(other)') return this.indexOf('(other)');
    this.indexes.set(name, this.names.length);
    return this.names.push(name) - 1;
  }
}
