/**
 * What the instances of a class hold, and so which calls work on them.
 *
 * | Kinds | Read with |
 * |---|---|
 * | `'fields'`, `'array'`, `'weak'`, `'ephemeron'` | {@link Heap.get} |
 * | `'bytes'` | {@link Heap.getByte}, {@link Heap.getDouble}, {@link Heap.getBytes} |
 * | `'string'`, `'symbol'` | {@link Heap.text}, {@link Strings} |
 * | `'float'` | {@link Heap.toFloat} |
 * | `'table'`, `'list'` | {@link Tables}, {@link Lists} |
 * | `'external'` | {@link Heap.toExternal} |
 * | `'immediate'` | {@link toInt}, or `===` |
 *
 * @category Classes
 */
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

/**
 * A class of one heap, from {@link Heap.defineClass} or {@link Heap.builtins}. A class is a JavaScript object outside
 * the arena. It is not a Value, and never changes.
 *
 * @category Classes
 */
export interface HeapClass {
  /** The name that messages and traces show. Two classes may have the same name. */
  readonly name: string;
  /** What the instances hold. It is `'fields'` for every class from {@link Heap.defineClass}. */
  readonly kind: ClassKind;
  /** The names of the fields in the order of their slots, with the inherited ones first. */
  readonly fields: readonly string[];
  /** The class that this one extends, if there is one. */
  readonly superclass: HeapClass | undefined;
  /** Whether the `'proxy-only'` policy lets the instances become something else. */
  readonly proxy: boolean;
  /**
   * Returns the {@link Field} with this name, which may be inherited. Throws `WRONG_CLASS` if there is none. Never
   * collects.
   */
  field(name: string): Field;
  /** Returns whether this class is `other` or descends from it. Never collects. */
  inheritsFrom(other: HeapClass): boolean;
}

/**
 * A named slot of one class and its subclasses. {@link HeapClass.field} returns one, for use as a {@link SlotKey}.
 *
 * @category Classes
 */
export interface Field {
  /** The class that declares the field. */
  readonly owner: HeapClass;
  /** The name of the field. */
  readonly name: string;
  /** The index of the field's slot. */
  readonly index: number;
}

/**
 * The options of {@link Heap.defineClass}.
 *
 * @category Classes
 */
export interface ClassOptions {
  /** The names of the fields that this class adds to those it inherits. By default it adds none. */
  readonly fields?: readonly string[] | undefined;
  /**
   * The class to extend, whose fields come first. It must have been defined in the same heap, and cannot be a built-in
   * class. By default there is none.
   */
  readonly superclass?: HeapClass | undefined;
  /**
   * Whether the `'proxy-only'` policy lets the instances become something else. The default is the superclass's
   * setting, or false if there is no superclass.
   */
  readonly proxy?: boolean | undefined;
}

/**
 * The classes that every heap starts with, by name: `Nil`, `Boolean`, `Integer`, `Array`, `WeakArray`, `Ephemeron`,
 * `Bytes`, `String`, `Symbol`, `Float`, `Table`, `WeakTable`, `List` and `External`.
 *
 * Traces also show the classes of the objects inside tables (`Entries` and `WeakEntry`), lists (`Items`) and externals
 * (`Thing`). No call returns such an object.
 *
 * @category Classes
 */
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
