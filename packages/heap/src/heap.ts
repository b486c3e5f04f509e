import { Allocator } from './allocation/allocator.js';
import type { Atomic } from './atomic/atomic.js';
import { Become, type ForwardOptions } from './become/become.js';
import { type ReplaceOptions, Replacer } from './become/replace.js';
import { BecomeRules } from './become/rules.js';
import { ShallowCopier } from './become/shallow-copy.js';
import { BYTES_PER_WORD } from './bits/header.js';
import { Contents } from './collections/contents.js';
import { type ExternalOptions, Externals } from './collections/externals.js';
import { HeapLists, type Lists } from './collections/lists.js';
import { HeapTables, type Tables } from './collections/tables.js';
import type { Builtins, ClassOptions, HeapClass } from './contract/classes.js';
import type { Collector } from './contract/collector.js';
import { invalid } from './contract/errors.js';
import type { Finalization, Finalizer } from './contract/finalizer.js';
import { DETAILS, type HeapListener } from './contract/listener.js';
import { type HeapOptions, settingsFrom } from './contract/options.js';
import type { HeapStats } from './contract/stats.js';
import type { Operand, Root, Value } from './contract/value.js';
import { inspect } from './diagnostics/inspect.js';
import { pathTo } from './diagnostics/path.js';
import { Verifier } from './diagnostics/verify.js';
import { auditBecome } from './diagnostics/verify-become.js';
import { checkedLength, Factory } from './objects/factory.js';
import { type Access, CheckedAccess, GeneralAccess, UncheckedAccess } from './objects/fast-paths.js';
import { Identity } from './objects/identity.js';
import { RawData } from './objects/raw-data.js';
import { type SlotKey, Slots } from './objects/slots.js';
import { HeapStrings, type Strings } from './objects/strings.js';
import { Finalizers } from './roots/finalizers.js';
import { type Pin, Pins } from './roots/pins.js';
import { RootTable } from './roots/root-table.js';
import { CheckedStack, RootStack, type Stack } from './roots/stack.js';
import { attachedSpace } from './space/attach.js';
import type { HeapSpace } from './space/heap-space.js';
import { ValueCodec } from './space/value-codec.js';

/** @internal */
export const INTERNALS: unique symbol = Symbol('internals');

/**
 * What images, and the functions that copy whole graphs, need besides the public calls.
 * @internal
 */
export interface Internals {
  readonly atomic: Atomic;
  readonly codec: ValueCodec;
  readonly allocator: Allocator;
  readonly contents: Contents;
  readonly copier: ShallowCopier;
  readonly externals: Externals;
  readonly finalizers: Finalizers;
  readonly strings: HeapStrings;
}

/**
 * A garbage-collected heap in a typed array, where one object can become another.
 *
 * A call that may collect, and every become or replace, makes all object Values stale; it protects its own arguments.
 * Hold other objects in a `Root` or on `stack`. This class only hands each call to the module that does the work.
 */
export class Heap {
  /** The cheap roots that an interpreter uses. */
  readonly stack: Stack;
  /** The classes of immediates, arrays, strings and the rest. */
  readonly builtins: Builtins;
  /** Hash tables, which stay right under become. */
  declare readonly tables: Tables;
  /** Growable arrays. */
  declare readonly lists: Lists;
  /** What can be done with strings inside the arena. */
  declare readonly strings: Strings;
  /** @internal */
  readonly [INTERNALS]: Internals;

  // Programs extend this class, so its own fields have names that theirs cannot collide with.
  readonly #space: HeapSpace;
  readonly #atomic: Atomic;
  readonly #codec: ValueCodec;
  readonly #allocator: Allocator;
  readonly #factory: Factory;
  readonly #general: GeneralAccess;
  readonly #fast: Access;
  /**
   * The fast one, unless a listener must hear every step. A `#` field starts as undefined, so V8 would not treat it as
   * the constant that it usually is.
   */
  private currentAccess: Access;
  readonly #raw: RawData;
  readonly #slots: Slots;
  readonly #strings: HeapStrings;
  readonly #externals: Externals;
  readonly #roots: RootTable;
  readonly #identity: Identity;
  readonly #becoming: Become;
  readonly #finalizers: Finalizers;
  readonly #copier: ShallowCopier;
  readonly #replacer: Replacer;
  readonly #pins: Pins;

  /** Makes an empty heap. Each heap needs a collector of its own. Never collects. */
  constructor(collector: Collector, options: HeapOptions = {}) {
    const settings = settingsFrom(options);
    this.#space = attachedSpace(collector, settings);
    this.#atomic = this.#space.atomic;
    this.#codec = new ValueCodec(this.#space);
    this.#allocator = new Allocator(this.#codec, settings);
    this.#factory = new Factory(this.#codec, this.#allocator);
    this.#roots = new RootTable(this.#codec);
    const slots = new Slots(this.#codec);
    this.#slots = slots;
    this.#general = new GeneralAccess(this.#codec, this.#factory, slots);
    this.#fast = new (settings.checked ? CheckedAccess : UncheckedAccess)(
      this.#space,
      this.#factory,
      slots,
      this.#roots,
      this.#general,
    );
    this.currentAccess = this.#fast;
    this.#raw = new RawData(this.#codec, this.#factory);
    this.#strings = new HeapStrings(this.#codec, this.#factory, this.#allocator);
    this.#externals = new Externals(this.#codec, this.#factory, this.#allocator);
    const contents = new Contents(this.#codec, this.#factory);
    this.#identity = new Identity(this.#codec, this.#allocator);
    const rules = new BecomeRules(this.#codec, this.#allocator, settings.policy);
    this.#finalizers = new Finalizers(this.#space);
    this.#becoming = new Become(this.#codec, this.#allocator, rules, this.#finalizers, auditBecome);
    this.#copier = new ShallowCopier(this.#space, this.#factory, this.#finalizers, contents);
    this.#replacer = new Replacer(this.#codec, this.#allocator, this.#becoming, rules, this.#copier, this.#identity);
    this.#pins = new Pins(this.#codec, this.#allocator, this.#roots, (object) => this.#replacer.moveDown(object));
    this.stack = new (settings.checked ? CheckedStack : RootStack)(this.#codec);
    this.builtins = this.#space.classes.builtins;
    const [codec, strings] = [this.#codec, this.#strings];
    this[INTERNALS] = {
      codec,
      strings,
      contents,
      atomic: this.#atomic,
      allocator: this.#allocator,
      copier: this.#copier,
      externals: this.#externals,
      finalizers: this.#finalizers,
    };
    const modules = {
      tables: new HeapTables(codec, this.#factory, this.#allocator, contents.tables),
      lists: new HeapLists(codec, this.#factory),
      strings,
    };
    // A subclass may have a method or an accessor of its own by one of these names.
    Object.assign(this, Object.fromEntries(Object.entries(modules).filter(([name]) => !(name in this))));
  }

  /** Defines a class. Inherited fields come first. Never collects. */
  defineClass(name: string, options: ClassOptions = {}): HeapClass {
    return this.#space.classes.define(name, options);
  }

  /** A new instance. Its first fields take `items`, and the rest are `NIL`. May collect. */
  alloc(cls: HeapClass, items?: readonly Operand[]): Value {
    return this.currentAccess.alloc(cls, items);
  }

  /** Reads a slot, by index, field name or `Field`. Never collects. */
  get(object: Operand, key: SlotKey): Value {
    return this.currentAccess.get(object, key);
  }

  /** Writes a slot, by index, field name or `Field`. Never collects. */
  set(object: Operand, key: SlotKey, value: Operand): void {
    this.currentAccess.set(object, key, value);
  }

  /** Copies `count` slots, from `start` in one object to `at` in another or the same. The ranges may overlap. Never collects. */
  copySlots(from: Operand, start: number, to: Operand, at: number, count: number): void {
    this.#slots.copy(from, start, to, at, count);
  }

  /** A new array of these items. May collect. */
  array(items: readonly Operand[]): Value {
    return this.#factory.array(items);
  }

  /** A new array of `NIL`. May collect. */
  newArray(length: number): Value {
    return this.#factory.withSlots(this.#space.classes.builtins.Array, checkedLength(length));
  }

  /** A new array of `NIL` whose slots keep nothing alive: a collection clears each whose object died. May collect. */
  newWeakArray(length: number): Value {
    return this.#factory.withSlots(this.#space.classes.builtins.WeakArray, checkedLength(length));
  }

  /** Slots 0 and 1. The value lives only while the key does; then both become `NIL`. May collect. */
  ephemeron(key: Operand, value: Operand): Value {
    return this.#factory.withSlots(this.#space.classes.builtins.Ephemeron, 2, [key, value]);
  }

  /** A new byte object of zeros. May collect. */
  newBytes(length: number): Value {
    return this.#codec.fromWord(this.#factory.create(this.#space.classes.builtins.Bytes, checkedLength(length)));
  }

  /** A new string. May collect. */
  string(text: string): Value {
    return this.#strings.string(text);
  }

  /** A new frozen float. May collect. */
  float(number: number): Value {
    return this.#raw.float(number);
  }

  /** An integer where the number is one that fits, else a new float; -0 and NaN are floats. May collect. */
  number(number: number): Value {
    return this.#raw.number(number);
  }

  /** A new object that holds any JavaScript value, and lets go of it when its contents die. May collect. */
  external(thing: unknown, options?: ExternalOptions): Value {
    return this.#externals.create(thing, options);
  }

  /** The one frozen symbol with this name. May collect. */
  symbol(name: string): Value {
    return this.#strings.symbol(name);
  }

  /** The number of slots, of bytes, or of UTF-16 code units; 1 for a float. Never collects. */
  length(object: Operand): number {
    return this.currentAccess.length(object);
  }

  /** The class of an object or an immediate. Never collects. */
  classOf(value: Operand): HeapClass {
    return this.currentAccess.classOf(value);
  }

  /** The text of a string or symbol, exactly as it went in. Never collects. */
  text(object: Operand): string {
    return this.#strings.text(object);
  }

  /** The number in a float. Never collects. */
  toFloat(object: Operand): number {
    return this.#raw.toFloat(object);
  }

  /** The number in an integer or a float. Never collects. */
  toNumber(value: Operand): number {
    return this.#raw.toNumber(value);
  }

  /** What an external holds. Never collects. */
  toExternal(object: Operand): unknown {
    return this.#externals.contentOf(object);
  }

  /** Reads one byte of a byte object. Never collects. */
  getByte(object: Operand, index: number): number {
    return this.#raw.getByte(object, index);
  }

  /** Writes one byte of a byte object. Never collects. */
  setByte(object: Operand, index: number, byte: number): void {
    if (this.#atomic.mustDeferListenerErrors) this.#atomic.run(this.#raw.setByte.bind(this.#raw, object, index, byte));
    else this.#raw.setByte(object, index, byte);
  }

  /** Reads the little-endian double at a byte offset in a byte object. Never collects. */
  getDouble(object: Operand, offset: number): number {
    return this.#raw.getDouble(object, offset);
  }

  /** Writes a little-endian double at a byte offset in a byte object. Never collects. */
  setDouble(object: Operand, offset: number, number: number): void {
    if (this.#atomic.mustDeferListenerErrors)
      this.#atomic.run(this.#raw.setDouble.bind(this.#raw, object, offset, number));
    else this.#raw.setDouble(object, offset, number);
  }

  /** A copy of all the bytes of a byte object. Never collects. */
  getBytes(object: Operand): Uint8Array {
    return this.#raw.getBytes(object);
  }

  /** Copies bytes into a byte object, starting at `offset`. Never collects. */
  setBytes(object: Operand, offset: number, bytes: Uint8Array): void {
    if (this.#atomic.mustDeferListenerErrors)
      this.#atomic.run(this.#raw.setBytes.bind(this.#raw, object, offset, bytes));
    else this.#raw.setBytes(object, offset, bytes);
  }

  /** Holds a Value until the Root is released. Traces call it by `name`. Never collects. */
  root(value: Operand, name = ''): Root {
    return this.#roots.add(value, name);
  }

  /** Runs `body` at once, then releases the roots made inside it, even if it throws. Never collects by itself. */
  scope<Result>(body: () => Result): Result {
    return this.#roots.scope(body);
  }

  /** A positive integer, stable across collections and never given to another object, `copyId` aside. Never collects. */
  id(object: Operand): number {
    return this.#identity.id(object);
  }

  /** Forbids writes to this one object for good, and returns it. Never collects. */
  freeze(object: Operand): Value {
    return this.#identity.freeze(object);
  }

  /** Whether this is a frozen object or an immediate. Never collects. */
  isFrozen(value: Operand): boolean {
    return this.#identity.isFrozen(value);
  }

  /** Makes every reference to `a` reach `b`'s class and contents, and the reverse. Ids stay put. May collect. */
  become(a: Operand, b: Operand): void {
    this.#becoming.swap(a, b);
  }

  /** Makes every reference to `source` be `target`, which may be an immediate. Never collects, but Values go stale. */
  becomeForward(source: Operand, target: Operand, options?: ForwardOptions): void {
    this.#becoming.forward(source, target, options);
  }

  /** `become` for many pairs, all or none. May collect. */
  becomeAll(as: readonly Operand[], bs: readonly Operand[]): void {
    this.#becoming.swapAll(as, bs);
  }

  /** `becomeForward` for many pairs, all or none. Never collects, but Values go stale. */
  becomeForwardAll(sources: readonly Operand[], targets: readonly Operand[], options?: ForwardOptions): void {
    this.#becoming.forwardAll(sources, targets, options);
  }

  /** A shallow copy with a new id, not frozen. A float's copy is frozen like any float, and a symbol's is itself. May collect. */
  clone(object: Operand): Value {
    return this.#codec.fromWord(this.#copier.clone(this.#codec.referenceOf(object)));
  }

  /**
   * Gives `target` a shallow copy of `source`'s class and contents, of any size; it keeps its id. Returns `target`,
   * or with `retain` a new object that holds its old class and contents. May collect.
   */
  replace(target: Operand, source: Operand, options?: ReplaceOptions): Value {
    return this.#replacer.replace(target, source, options);
  }

  /** Has `finalizer` run once, after this object's contents die, wherever become takes them. Never collects. */
  onFinalize(object: Operand, finalizer: Finalizer): Finalization {
    if (this.#atomic.mustDeferListenerErrors) return this.#atomic.run(this.onFinalize.bind(this, object, finalizer));
    return this.#finalizers.add(this.#codec.addressOf(object), finalizer);
  }

  /** The finalizers of this object's contents. Never collects. */
  finalizersOf(object: Operand): Finalizer[] {
    return this.#finalizers.of(this.#codec.addressOf(object));
  }

  /**
   * Runs the finalizers that collections have made due, and returns how many. If any throw, the rest still run, and
   * then it throws that error, or an `AggregateError` of several. Collects only if a finalizer does.
   */
  runFinalizers(): number {
    this.#allocator.checkUnlocked();
    return this.#roots.unscoped(() => this.#finalizers.run());
  }

  /** Keeps an object alive and in place until the Pin is released. May collect, and move it once beforehand. */
  pin(object: Operand): Pin {
    return this.#pins.add(object);
  }

  /** Collects, by a full mark-compact, then does `runFinalizers()`. With generations, the survivors are old. */
  collect(): void {
    this.#atomic.run(() => {
      this.#allocator.collect('explicit');
      this.runFinalizers();
    });
  }

  /** Collects the young objects, then does `runFinalizers()`. Without generations, it is `collect()`. */
  collectYoung(): void {
    this.#atomic.run(() => {
      this.#allocator.collectYoung('explicit');
      this.runFinalizers();
    });
  }

  /** Collects, then returns the live objects of exactly this class, in no promised order. */
  instances(cls: HeapClass): Value[] {
    return this.#identity.instances(cls);
  }

  /** Sizes now, and counts of work so far. Never collects. */
  stats(): HeapStats {
    const { usedBytes, committedBytes, tableBytes, redirects, work } = this.#space;
    const allocatedBytes = this.#allocator.allocatedWords * BYTES_PER_WORD;
    return {
      usedBytes,
      committedBytes,
      tableBytes,
      allocatedBytes,
      externalBytes: this.#allocator.policy.externalBytes,
      redirects,
      roots: this.#roots.count,
      webAssembly: this.#space.collector.runsWebAssembly ?? false,
      ...work,
    };
  }

  /** Checks every invariant, and throws `CORRUPT_HEAP` naming the first that is broken. Never collects. */
  verify(): void {
    new Verifier(this.#space).verify();
  }

  /** A Value as readable text, safe on cycles and deep graphs. Never collects. */
  inspect(value: Operand): string {
    return inspect(this.#space, this[INTERNALS].contents, this.#codec.wordOf(value));
  }

  /** The shortest chain of holders from a root to an object, as text; undefined if it is garbage. Never collects. */
  pathTo(object: Operand): string | undefined {
    return pathTo(this.#space, this[INTERNALS].contents, this.#codec.addressOf(object));
  }

  /** Tells `listener` what the heap does, until the returned function is called. Never collects. */
  listen(listener: HeapListener): () => void {
    if (typeof listener?.event !== 'function' || !DETAILS.includes(listener.detail)) {
      throw invalid(`a listener with an event method and a detail of ${DETAILS.join(', ')}`, listener);
    }
    return this.#space.listen(listener, () => {
      this.currentAccess = this.#space.onStep === undefined ? this.#fast : this.#general;
    });
  }
}
