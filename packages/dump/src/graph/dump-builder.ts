import type { ClassKind } from '@swapheap/heap';
import { ClassNames } from './class-names.js';
import { Column } from './column.js';
import type { Dump, DumpFormat, Wording } from './graph.js';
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
  /** The text of the symbol in a slot, if there is one and its text is known. */
  symbolAt?(slot: number): string | undefined;
}

/** The layout of a table's `Entries`. It cannot change, since stored traces and images have it. */
const [FIRST_ENTRY, ENTRY_WORDS, KEY, VALUE] = [5, 4, 0, 1];

/** Only a symbol is the program's own name for an entry. Any other key is data, or differs from run to run. */
function entryNameOf({ symbolAt }: ObjectShape, slot: number): string {
  if ((slot - FIRST_ENTRY) % ENTRY_WORDS === KEY) return '.keys';
  const symbol = slot > FIRST_ENTRY ? symbolAt?.(slot - VALUE) : undefined;
  return symbol === undefined ? '[…]' : `[#${symbol}]`;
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
  /** The objects that hold the contents of tables and lists. */
  private readonly inner = new Column();

  constructor(
    private readonly format: DumpFormat,
    private readonly wordBytes: number,
  ) {
    this.firstEdge.push(0);
  }

  /** Makes a class known, even if it has no objects left. */
  addClass(name: string): void {
    this.classNames.indexOf(name);
  }

  addObject(shape: ObjectShape): void {
    const { name, kind, bytes, slots, targetOf, nameOf } = shape;
    const isEntries = name === 'Entries' && kind !== 'fields';
    const number = this.sizes.length;
    checkLimit('objects', number + 1);
    this.classes.push(this.classNames.indexOf(name));
    this.sizes.push(bytes);
    if (name === 'WeakEntry' && kind === 'ephemeron') this.inner.push(number);
    const key = kind === 'ephemeron' ? targetOf(0) : undefined;
    for (let slot = 0; slot < slots; slot++) {
      const target = targetOf(slot);
      if (target === undefined) continue;
      if (key !== undefined && slot > 0) for (const each of [number, key, target]) this.ephemerons.push(each);
      else if (key !== undefined || kind === 'weak') for (const each of [number, target]) this.weakEdges.push(each);
      else {
        if (kind === 'table' || kind === 'list') this.inner.push(target);
        this.edges.push(target);
        this.edgeNames.push(this.slotNames.indexOf(isEntries ? entryNameOf(shape, slot) : nameOf(slot)));
      }
    }
    this.firstEdge.push(this.edges.length);
  }

  addRoot(target: number | undefined, name: string): void {
    if (target === undefined) return;
    this.roots.push(target);
    this.rootNames.push(name);
  }

  private wordingFor(classes: Uint32Array): Wording {
    const isInner = new Uint8Array(classes.length);
    for (const object of this.inner.take()) isInner[object] = 1;
    const nameOf = (object: number): string | undefined =>
      isInner[object] ? undefined : this.classNames.names[classes[object]];
    return {
      isInner: (object) => isInner[object] === 1,
      nameOf,
      stepOf: (last, holder, edge) => {
        const [owner, slot] = [nameOf(holder), this.slotNames.names[this.edgeNames.get(edge)]];
        return owner === undefined ? { replaces: last + slot } : { adds: owner + slot };
      },
    };
  }

  finish(): Dump {
    const bytes = this.sizes.take();
    const classes = this.classes.take();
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
      classes,
      classNames: this.classNames.names,
      warnings: this.classNames.warnings,
      rootNames: this.rootNames,
      wording: this.wordingFor(classes),
    };
  }
}
