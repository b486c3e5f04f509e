import type { ClassKind } from '@swapheap/heap';
import { ClassNames } from './class-names.js';
import { Column } from './column.js';
import type { Dump, DumpFormat } from './graph.js';
import { checkLimit } from './limits.js';

export interface ObjectShape {
  readonly name: string;
  readonly kind: ClassKind;
  readonly bytes: number;
  readonly slots: number;
  /** The number of the object in a slot; undefined for an immediate. */
  targetOf(slot: number): number | undefined;
  /** Such as `.cache`; empty for a slot that has only an index. */
  nameOf(slot: number): string;
}

/** Puts a dump together from objects of swapheap's own kinds, given in order of number. */
export class DumpBuilder {
  private readonly classNames = new ClassNames();
  private readonly classes = new Column();
  private readonly sizes = new Column();
  private readonly firstEdge = new Column();
  private readonly edges = new Column();
  private readonly slotNames = new ClassNames();
  private readonly edgeNames = new Column(Uint8Array);
  private readonly rootNames: string[] = [];
  private readonly weakEdges = new Column();
  private readonly ephemerons = new Column();
  private readonly roots = new Column();

  constructor(
    private readonly format: DumpFormat,
    private readonly wordBytes: number,
  ) {
    this.firstEdge.push(0);
  }

  /** For a class that may have no objects left. */
  addClass(name: string): void {
    this.classNames.indexOf(name);
  }

  addObject({ name, kind, bytes, slots, targetOf, nameOf }: ObjectShape): void {
    const number = this.sizes.length;
    checkLimit('objects', number + 1);
    this.classes.push(this.classNames.indexOf(name));
    this.sizes.push(bytes);
    const key = kind === 'ephemeron' ? targetOf(0) : undefined;
    for (let slot = 0; slot < slots; slot++) {
      const target = targetOf(slot);
      if (target === undefined) continue;
      if (key !== undefined && slot > 0) for (const each of [number, key, target]) this.ephemerons.push(each);
      else if (key !== undefined || kind === 'weak') for (const each of [number, target]) this.weakEdges.push(each);
      else {
        this.edges.push(target);
        this.edgeNames.push(this.slotNames.indexOf(nameOf(slot)));
      }
    }
    this.firstEdge.push(this.edges.length);
  }

  addRoot(target: number | undefined, name: string): void {
    if (target === undefined) return;
    this.roots.push(target);
    this.rootNames.push(name);
  }

  finish(): Dump {
    const bytes = this.sizes.take();
    return {
      format: this.format,
      graph: {
        sizes: bytes,
        firstEdge: this.firstEdge.take(),
        edges: this.edges.take(),
        weakEdges: this.weakEdges.take(),
        ephemerons: this.ephemerons.take(),
        roots: this.roots.take(),
        wordBytes: Uint32Array.of(this.wordBytes),
      },
      bytes,
      classes: this.classes.take(),
      classNames: this.classNames.names,
      warnings: this.classNames.warnings,
      rootNames: this.rootNames,
      nameOfEdge: (edge) => this.slotNames.names[this.edgeNames.get(edge)] || undefined,
    };
  }
}
