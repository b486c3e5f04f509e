import { badFile, type Chunks, newFileGuard } from '@swapheap/common';
import { ClassNames } from '../graph/class-names.js';
import { Column } from '../graph/column.js';
import { cappedSizes, type Dump } from '../graph/graph.js';
import { checkLimit } from '../graph/limits.js';
import { AddressTable } from './address-table.js';
import { JsonRecords } from './json-records.js';
import type { RubyRecord } from './pick-fields.js';
import { rootNameOf, rubyWording, STACK_ROOT, siteOf } from './wording.js';

/** What an object takes when the dump does not say: one slot of Ruby's heap. */
const SLOT_BYTES = 40;
const WORD_BYTES = 8;
const TYPE_NAME = /^\w{1,32}$/;
/** No object lies in the first page of memory, so a `class` there is a flag, not an address. */
const NOT_AN_ADDRESS = /^0x0*[\da-f]{0,3}$/i;
/** Columns hold a number plus one, so that 0 can mean none. */
const NONE = 0;
/** Ruby has a handful of kinds of root. */
const MOST_ROOT_KINDS = 64;
const MOST_SITES = 100_000;
/** The allocation tracer's table has an entry for each new object, so its size would look like a leak beside any real one. */
const TRACER = 'ObjectTracing/allocation_info_tracer';

/** Reads the output of Ruby's `ObjectSpace.dump_all`. References are kept by address until every object is known. */
class RubyReader {
  private readonly addresses = new AddressTable();
  private readonly guard = newFileGuard();
  private readonly classNames = new ClassNames(this.guard);
  /** By address. */
  private readonly objectAt = new Column();
  private readonly nameAt = new Column();
  /** By object. */
  private readonly sizes = new Column();
  private readonly types = new Column();
  private readonly classes = new Column();
  private readonly edgeEnds = new Column();
  private readonly edges = new Column();
  /** By the name of their kind. */
  private readonly roots = new Map<string, Column>();
  /** By object: the name of a class or a module, and the line that made a container outside any method. */
  private readonly ownNames = new Column();
  private readonly sites = new Map<number, string>();
  private references = 0;
  private dangling = 0;
  private repeated = 0;
  private unknown = 0;
  private unsized = 0;

  async read(chunks: Chunks): Promise<Dump> {
    const records = new JsonRecords(this.guard, (record) => this.add(record));
    await records.read(chunks);
    if (this.sizes.length === 0) throw badFile('the dump has no objects');
    const imemo = this.classNames.names.indexOf('(IMEMO)');
    const classes = this.classify();
    const firstEdge = new Uint32Array(this.sizes.length + 1);
    for (let object = 0; object < this.sizes.length; object++) {
      const start = object === 0 ? 0 : this.edgeEnds.get(object - 1);
      firstEdge[object + 1] = this.resolve(this.edges, start, this.edgeEnds.get(object), firstEdge[object]);
    }
    const { roots, rootNames, firstLateRoot } = this.resolveRoots();
    const edges = this.edges.take(firstEdge[this.sizes.length]);
    const warnings: [number, string][] = [
      [this.unsized, `Records whose memsize is not a count of bytes, taken as ${SLOT_BYTES}: ${this.unsized}.`],
      [this.unknown, `Records with no address, skipped: ${this.unknown}.`],
      [this.repeated, `Records that repeat an address, skipped: ${this.repeated}.`],
      [this.dangling, `Dangling references, to addresses not in the file, dropped: ${this.dangling}.`],
      [Number(roots.length === 0), 'The dump has no roots, so nothing in it is live.'],
    ];
    const bytes = this.sizes.takeExact();
    return {
      format: 'ruby',
      graph: {
        sizes: cappedSizes(bytes),
        firstEdge,
        edges,
        weakEdges: new Uint32Array(0),
        ephemerons: new Uint32Array(0),
        roots,
        wordBytes: Uint32Array.of(WORD_BYTES),
        // Ruby's caches refer to the values of constants, and would hide the class that has the constant.
        lastResorts: new Uint8Array(classes.length).map((_, object) => Number(classes[object] === imemo)),
        firstLateRoot,
      },
      rootNames,
      wording: rubyWording({
        classes,
        classNames: this.classNames.names,
        firstEdge,
        edges,
        ownNames: this.ownNames,
        sites: this.sites,
      }),
      bytes,
      classes,
      classNames: this.classNames.names,
      warnings: [
        ...records.warnings,
        ...warnings.filter(([count]) => count > 0).map(([, warning]) => warning),
        ...this.classNames.warnings,
      ],
    };
  }

  private add(record: RubyRecord): void {
    const { type } = record;
    if (type === 'SHAPE' || type === 'NONE') return;
    if (type === 'ROOT') {
      const kind = rootNameOf(this.roots.size < MOST_ROOT_KINDS ? record.root : undefined);
      const roots = this.roots.get(kind) ?? new Column();
      this.roots.set(kind, roots);
      this.addReferences(roots, record.references);
      return;
    }
    const address = this.numberOf(record.address);
    if (address === undefined) this.unknown++;
    else if (this.objectAt.get(address) !== NONE) this.repeated++;
    else {
      checkLimit('objects', this.sizes.length + 1);
      this.objectAt.set(address, this.sizes.length + 1);
      // The singleton class of an extended object has no name of its own.
      const name = record.name ?? record.real_class_name;
      if ((type === 'CLASS' || type === 'MODULE') && typeof name === 'string')
        this.nameAt.set(address, this.classNames.indexOf(name) + 1);
      this.ownNames.push(this.nameAt.get(address));
      const site = this.sites.size < MOST_SITES ? siteOf(record) : undefined;
      if (site !== undefined) this.sites.set(this.sizes.length, site);
      this.sizes.push(record.struct === TRACER ? SLOT_BYTES : this.sizeOf(record.memsize));
      this.types.push(
        this.classNames.indexOf(`(${typeof type === 'string' && TYPE_NAME.test(type) ? type : 'unknown'})`),
      );
      // Ruby writes a class for an IMEMO, such as a call cache, but its collector does not follow it.
      const cls =
        type !== 'IMEMO' && typeof record.class === 'string' && !NOT_AN_ADDRESS.test(record.class)
          ? this.numberOf(record.class)
          : undefined;
      if (cls !== undefined) this.edges.push(cls);
      this.references += Number(cls !== undefined);
      // An ICLASS's class field says which module it stands for, not what it is.
      this.classes.push(cls === undefined || type === 'ICLASS' ? NONE : cls + 1);
      this.addReferences(this.edges, record.references);
      this.edgeEnds.push(this.edges.length);
    }
  }

  private sizeOf(memsize: unknown): number {
    if (memsize === undefined) return SLOT_BYTES;
    const size = typeof memsize === 'string' && /^\s*\d+\s*$/.test(memsize) ? Number(memsize) : memsize;
    if (typeof size === 'number' && Number.isSafeInteger(size) && size >= 0) return size;
    this.unsized++;
    return SLOT_BYTES;
  }

  private addReferences(column: Column, references: unknown): void {
    const before = column.length;
    for (const reference of listOf(references)) {
      const address = this.numberOf(reference);
      if (address === undefined) this.dangling++;
      else column.push(address);
    }
    this.references += column.length - before;
    checkLimit('references', this.references);
  }

  private numberOf(text: unknown): number | undefined {
    const number = this.addresses.numberOf(text);
    if (number === this.objectAt.length) for (const column of [this.objectAt, this.nameAt]) column.push(NONE);
    return number;
  }

  /** Turns addresses into objects, in place from `kept` on, and returns the new `kept`. */
  private resolve(column: Column, start: number, end: number, kept: number): number {
    let next = kept;
    for (let index = start; index < end; index++) {
      const object = this.objectAt.get(column.get(index));
      if (object === NONE) this.dangling++;
      else column.set(next++, object - 1);
    }
    return next;
  }

  /** The machine's stack comes last, since what it holds is an accident of the moment. */
  private resolveRoots(): { roots: Uint32Array; rootNames: string[]; firstLateRoot: number } {
    const roots = new Column();
    const rootNames: string[] = [];
    let firstLateRoot = 0;
    for (const [kind, column] of [...this.roots].sort(
      ([a], [b]) => Number(a === STACK_ROOT) - Number(b === STACK_ROOT),
    )) {
      for (const root of column.take(this.resolve(column, 0, column.length, 0))) {
        roots.push(root);
        rootNames.push(kind);
      }
      if (kind !== STACK_ROOT) firstLateRoot = roots.length;
    }
    return { roots: roots.take(), rootNames, firstLateRoot };
  }

  private classify(): Uint32Array {
    for (let object = 0; object < this.types.length; object++) {
      const cls = this.classes.get(object);
      const name = cls === NONE ? NONE : this.nameAt.get(cls - 1);
      if (name !== NONE) this.types.set(object, name - 1);
    }
    return this.types.take();
  }
}

/** Anything but a list is taken as a list of one, so that it is followed or counted, and not lost in silence. */
function listOf(value: unknown): Iterable<unknown> {
  if (value === undefined || value === null) return [];
  return typeof value === 'object' && Symbol.iterator in value ? (value as Iterable<unknown>) : [value];
}

export function readRubyDump(chunks: Chunks): Promise<Dump> {
  return new RubyReader().read(chunks);
}
