import {
  classIndexOf,
  type Format,
  headerFor,
  MAX_CLASSES,
  MAX_SHORT_LENGTH,
  sizeFor,
  withShortLength,
} from '../bits/header.js';
import { isIntWord, NIL_WORD, type Word } from '../bits/word.js';
import {
  BUILTIN_KINDS,
  type Builtins,
  type ClassKind,
  type ClassOptions,
  type Field,
  type HeapClass,
  PART_KINDS,
} from '../contract/classes.js';
import { CONSOLE_TEXT, HeapError, invalid, printable, show } from '../contract/errors.js';
import { checkOptionNames, flagFrom } from '../contract/options.js';
import { LONGEST_HASHED, NameMap, repeatIn } from './name-map.js';

function formatOf(kind: ClassKind): Format {
  if (kind === 'fields' || kind === 'array') return 'strong';
  if (kind === 'table' || kind === 'list' || kind === 'external') return 'opaque';
  return kind === 'weak' || kind === 'ephemeron' ? 'weak' : 'raw';
}

/** A Field with what the fast paths compare: its heap, and the header of an unfrozen instance of exactly its owner. */
export interface FieldInfo extends Field {
  readonly arena: object | undefined;
  readonly header: number;
}

export class ClassInfo implements HeapClass {
  /** The header of an instance, less its length. */
  readonly header: number;
  readonly fieldCount: number;
  /** Whether an instance's slots are private to the heap, so that `get` and `set` refuse them. */
  readonly isOpaque: boolean;
  /** The arena of the heap whose `alloc` accepts this class; undefined for a built-in class. */
  readonly definedIn: object | undefined;
  /** Like `definedIn`, but only if making an instance takes no more than writing `instanceHeader` over zeros. */
  readonly fastAllocArena: object | undefined;
  readonly instanceHeader: number;
  readonly instanceWords: number;
  private readonly depth: number;
  /** An ancestor, at distances that let a search up the hierarchy take logarithmic time (Myers's jump pointers). */
  private readonly jump: ClassInfo | undefined;
  /** These three are made on first use, since a heap may hold a million classes. `knownFields` is by slot index. */
  private knownFields: (Field | undefined)[] | undefined = undefined;
  private fieldsByName: Map<string, Field> | undefined = undefined;
  private indexes: NameMap<number> | undefined = undefined;

  constructor(
    readonly table: ClassTable,
    index: number,
    readonly name: string,
    readonly kind: ClassKind,
    readonly fields: readonly string[],
    readonly superclass: ClassInfo | undefined,
    readonly proxy: boolean,
  ) {
    this.header = headerFor(index, formatOf(kind), kind === 'symbol' || kind === 'float');
    this.depth = superclass === undefined ? 0 : superclass.depth + 1;
    const near = superclass?.jump;
    this.jump = near?.jump && this.depth - 1 - near.depth === near.depth - near.jump.depth ? near.jump : superclass;
    this.fieldCount = fields.length;
    this.isOpaque = formatOf(kind) === 'opaque';
    this.definedIn = kind === 'fields' ? table.owner : undefined;
    this.fastAllocArena = fields.length <= MAX_SHORT_LENGTH ? this.definedIn : undefined;
    this.instanceHeader = withShortLength(this.header, fields.length);
    this.instanceWords = sizeFor(this.header, fields.length);
  }

  get [Symbol.toStringTag](): string {
    return `class (${printable(this.name)})`;
  }

  [CONSOLE_TEXT](): string {
    return `[HeapClass ${printable(this.name)}]`;
  }

  field(name: string): Field {
    return this.fieldsByName?.get(name) ?? this.makeField(name);
  }

  /** The slot of a name or a Field that this class has handed out before, and otherwise -1. Subclasses share Fields. */
  indexIfKnown(key: string | Field): number {
    if (typeof key === 'string') return this.indexOfKnownName(key);
    return key && this.knownFields?.[key.index] === key ? key.index : -1;
  }

  /** This is a separate method, so that a program that uses only Fields spends none of V8's inlining budget on it. */
  private indexOfKnownName(name: string): number {
    return this.fieldsByName?.get(name)?.index ?? -1;
  }

  private makeField(name: string): Field {
    const index = this.indexOfName(name);
    if (index === undefined) {
      const known = this.fieldCount === 0 ? 'It has no fields' : `Its fields are ${this.fields.join(', ')}`;
      throw new HeapError('WRONG_CLASS', printable(`${this.name} has no field ${show(name)}. ${known}.`));
    }
    const owner = this.highest((ancestor) => index < ancestor.fieldCount);
    const made = this.knownFields?.[index] ?? (owner === this ? this.declareField(name, index) : owner.field(name));
    this.knownFields ??= new Array<Field | undefined>(this.fieldCount).fill(undefined);
    this.knownFields[index] = made;
    this.fieldsByName ??= new Map();
    if (name.length <= LONGEST_HASHED) this.fieldsByName.set(name, made);
    return made;
  }

  private indexOfName(name: string): number | undefined {
    if (this.indexes === undefined) {
      const indexes = new NameMap<number>();
      for (const [index, field] of this.fields.entries()) indexes.add(field, index);
      this.indexes = indexes;
    }
    return typeof name === 'string' ? this.indexes.get(name) : undefined;
  }

  private declareField(name: string, index: number): Field {
    const hidden = { arena: { value: this.fastAllocArena }, header: { value: this.instanceHeader } };
    return Object.freeze(Object.defineProperties({ owner: this, name, index }, hidden));
  }

  inheritsFrom(other: HeapClass): boolean {
    return other instanceof ClassInfo && this.highest(({ depth }) => depth >= other.depth) === other;
  }

  /** Returns the highest ancestor that passes a test, or else this class. If a class passes, so must its subclasses. */
  private highest(passes: (ancestor: ClassInfo) => boolean): ClassInfo {
    let found: ClassInfo = this;
    while (found.superclass !== undefined && passes(found.superclass))
      found = found.jump !== undefined && passes(found.jump) ? found.jump : found.superclass;
    return found;
  }
}

/** A heap's classes, by the index in an object's header. */
export class ClassTable {
  readonly builtins: Readonly<Record<keyof Builtins, ClassInfo>>;
  readonly parts: Readonly<Record<keyof typeof PART_KINDS, ClassInfo>>;
  readonly all: ClassInfo[] = [];

  constructor(readonly owner: object) {
    this.builtins = this.addAll(BUILTIN_KINDS);
    this.parts = this.addAll(PART_KINDS);
  }

  define(name: string, options: ClassOptions): ClassInfo {
    if (typeof name !== 'string' || name === '') throw invalid('a class name', name);
    checkOptionNames(options, ['fields', 'superclass', 'proxy']);
    const superclass = options.superclass === undefined ? undefined : this.defined(options.superclass);
    const own = options.fields ?? [];
    if (!Array.isArray(own)) throw invalid('fields to be an array of names', own);
    for (const field of own) if (typeof field !== 'string') throw invalid('a field name', field);
    const fields: string[] = [...(superclass?.fields ?? []), ...own];
    const repeat = repeatIn(fields);
    if (repeat !== undefined) throw invalid(`each field of ${printable(name)} once, counting inherited ones`, repeat);
    const proxy = flagFrom(options.proxy ?? superclass?.proxy, 'proxy');
    return this.add(name, 'fields', fields, superclass, proxy);
  }

  ofHeader(header: number): ClassInfo {
    return this.all[classIndexOf(header)];
  }

  ofImmediate(word: Word): ClassInfo {
    if (isIntWord(word)) return this.builtins.Integer;
    return word === NIL_WORD ? this.builtins.Nil : this.builtins.Boolean;
  }

  /** Checks that this is a class of this heap. */
  own(cls: HeapClass): ClassInfo {
    if (cls instanceof ClassInfo && cls.table === this) return cls;
    if (!(cls instanceof ClassInfo)) throw invalid('a class of this heap', cls);
    throw new HeapError(
      'INVALID_ARGUMENT',
      `The class ${printable(cls.name)} belongs to another heap. After loadImage, use the classes that it returned.`,
    );
  }

  /** Checks that this is a class of this heap that came from `defineClass`. */
  defined(cls: HeapClass): ClassInfo {
    const info = this.own(cls);
    if (info.kind !== 'fields') throw invalid('a class made by defineClass, not a built-in one', cls);
    return info;
  }

  private addAll<Name extends string>(kinds: Readonly<Record<Name, ClassKind>>): Readonly<Record<Name, ClassInfo>> {
    const entries = Object.entries<ClassKind>(kinds).map(([name, kind]) => [
      name,
      this.add(name, kind, [], undefined, false),
    ]);
    return Object.freeze(Object.fromEntries(entries));
  }

  private add(
    name: string,
    kind: ClassKind,
    fields: string[],
    parent: ClassInfo | undefined,
    proxy: boolean,
  ): ClassInfo {
    if (this.all.length === MAX_CLASSES) {
      throw new HeapError(
        'OUT_OF_MEMORY',
        `No room for ${show(name)}: a heap holds ${MAX_CLASSES} classes. Reuse them.`,
      );
    }
    const info = new ClassInfo(this, this.all.length, name, kind, Object.freeze(fields), parent, proxy);
    this.all.push(info);
    return info;
  }
}
