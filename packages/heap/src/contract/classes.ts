/** What the instances of a class hold. The first four have slots; the next four are raw data; the next three have calls of their own. */
export type ClassKind =
  | 'fields'
  | 'array'
  | 'weak'
  | 'ephemeron'
  | 'bytes'
  | 'string'
  | 'symbol'
  | 'float'
  | 'table'
  | 'list'
  | 'external'
  | 'immediate';

/** A class: a descriptor outside the arena. It is not a Value, and never changes. */
export interface HeapClass {
  /** For people to read; two classes may share one. */
  readonly name: string;
  /** What its instances hold. Every class from `defineClass` has `'fields'`. */
  readonly kind: ClassKind;
  /** The names of the slots, inherited ones first. */
  readonly fields: readonly string[];
  /** The class that it extends. */
  readonly superclass: HeapClass | undefined;
  /** Whether the `'proxy-only'` policy lets its instances stop being what they are. */
  readonly proxy: boolean;
  /** A field, for `get` and `set` to use on instances of the class that declares it, and no others. Never collects. */
  field(name: string): Field;
  /** Whether this is `other` or descends from it. Never collects. */
  inheritsFrom(other: HeapClass): boolean;
}

/** A named slot of one class and its subclasses. */
export interface Field {
  /** The class that declares it. */
  readonly owner: HeapClass;
  /** Its name. */
  readonly name: string;
  /** Its slot. */
  readonly index: number;
}

/** Settings for `defineClass`. */
export interface ClassOptions {
  /** The names of the slots that this class adds. */
  readonly fields?: readonly string[] | undefined;
  /** A class of the same heap, whose fields come first. */
  readonly superclass?: HeapClass | undefined;
  /** Whether `'proxy-only'` lets instances stop being what they are. Default: as the superclass, else false. */
  readonly proxy?: boolean | undefined;
}

/** The classes that every heap starts with, under their names. */
export type Builtins = Readonly<Record<keyof typeof BUILTIN_KINDS, HeapClass>>;

export const BUILTIN_KINDS = {
  Nil: 'immediate',
  Boolean: 'immediate',
  Integer: 'immediate',
  Array: 'array',
  WeakArray: 'weak',
  Ephemeron: 'ephemeron',
  Bytes: 'bytes',
  String: 'string',
  Symbol: 'symbol',
  Float: 'float',
  Table: 'table',
  WeakTable: 'table',
  List: 'list',
  External: 'external',
} as const;

/** The classes of the objects inside tables, lists and externals. No call hands one out, but traces show them. */
export const PART_KINDS = { Entries: 'array', WeakEntry: 'ephemeron', Items: 'array', Thing: 'bytes' } as const;
