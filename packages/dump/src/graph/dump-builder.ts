import type { ClassKind } from '@swapheap/heap';
import { ClassNames } from './class-names.js';
import { Column } from './column.js';
import type { Dump, DumpFormat } from './graph.js';
import { checkLimit } from './limits.js';

/** Puts a dump together from objects of swapheap's own kinds, given in order of number. */
export class DumpBuilder {
  private readonly classNames = new ClassNames();
  private readonly classes = new Column();
  private readonly sizes = new Column();
  private readonly firstEdge = new Column();
  private readonly edges = new Column();
  private readonly weakEdges = new Column();
  private readonly ephemerons = new Column();
  private readonly roots = new Column();

  constructor(
    private readonly format: DumpFormat,
    private readonly wordBytes: number,
  ) {
    this.firstEdge.push(0);
  }

  /** `targetOf` gives the number of the object in a slot, or undefined for an immediate. */
  addObject(
    name: string,
    kind: ClassKind,
    bytes: number,
    slots: number,
    targetOf: (slot: number) => number | undefined,
  ): void {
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
      else this.edges.push(target);
    }
    this.firstEdge.push(this.edges.length);
  }

  addRoot(target: number | undefined): void {
    if (target !== undefined) this.roots.push(target);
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
    };
  }
}
