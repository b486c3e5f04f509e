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
 * A garbage-collected heap in a typed array, in which one object can become another. That array is called the *arena*.
 *
 * ### The rooting rule
 *
 * **A {@link Value} for an object is good only until the heap's next collection, become or replace, and any allocation
 * may collect.** After that the Value is *stale*. To keep an object for longer, hold it in a {@link Root} or on
 * {@link Heap.stack}, and read it back afterwards. Each call's entry says whether it may collect. A call keeps its own
 * arguments safe while it runs, but your copies of them go stale like any other Value.
 *
 * The usual mistake is two allocations in one argument list. In `heap.array([heap.string('a'), heap.string('b')])`,
 * nothing holds the first string while the second is made. Test with {@link HeapOptions.stress} to find such mistakes.
 *
 * ### Errors that many calls share
 *
 * A call that is refused throws a {@link HeapError}. These codes apply even where its entry does not mention them:
 *
 * - `STALE_VALUE`: a Value is stale, or a Value or Root belongs to another heap.
 * - `IMMEDIATE` or `WRONG_KIND`: the call needs an object, or an object of another kind.
 * - `FROZEN`: the call would write to a frozen object.
 * - `OUT_OF_BOUNDS`: an index or a range lies outside the object.
 * - `OUT_OF_MEMORY`: there is no room for a new object, even after a full collection.
 * - `INVALID_ARGUMENT`: an argument has the wrong type or range, or an option is unknown.
 *
 * ### Calls are never cut short
 *
 * Every call either finishes or changes nothing, even if JavaScript's stack overflows inside it. So an interpreter may
 * catch the `RangeError` and go on using the heap. A call of many steps, such as a collection, a sweep or a rollback,
 * needs 56 KiB of stack. If less is left, the call overflows before it starts its work.
 *
 * @category The heap
 */
export class Heap {
  /**
   * The stack of roots, for an interpreter's temporaries.
   *
   * @category Roots
   */
  readonly stack: Stack;
  /**
   * The classes of immediates, arrays, strings and the other built-in kinds of object.
   *
   * @category Making objects
   */
  readonly builtins: Builtins;
  /**
   * The calls that make and use hash tables.
   *
   * @category Reading and writing
   */
  declare readonly tables: Tables;
  /**
   * The calls that make and use lists, which are arrays that can grow.
   *
   * @category Reading and writing
   */
  declare readonly lists: Lists;
  /**
   * The calls that join, slice, compare and hash strings inside the arena.
   *
   * @category Reading and writing
   */
  declare readonly strings: Strings;
  /** @internal */
  readonly [INTERNALS]: Internals;

  // This class only hands each call to the module that does the work.
  // Programs extend this class, so its own fields have names that theirs cannot collide with.
  readonly #space: HeapSpace;
  readonly #atomic: Atomic;
  readonly #codec: ValueCodec;
  readonly #allocator: Allocator;
  readonly #factory: Factory;
  readonly #general: GeneralAccess;
  readonly #fast: Access;
  /**
   * This is `#fast`, or `#general` while a listener must hear every step. It is not a `#` field, because those start as
   * undefined, and V8 would then not treat it as the constant that it usually is.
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

  /**
   * Makes an empty heap. `collector` is its strategy for become, such as the result of {@link adaptive}. Never
   * collects.
   *
   * Each heap needs a collector of its own: one that already serves a heap is refused with `INVALID_ARGUMENT`.
   *
   * @category Making objects
   */
  constructor(collector: Collector, options: HeapOptions = {}) {
    const settings = settingsFrom(options);
    this.#space = attachedSpace(collector, settings);
    this.#atomic = this.#space.atomic;
    this.#codec = new ValueCodec(this.#space);
    this.#allocator = new Allocator(this.#codec, settings);
    this.#factory = new Factory(this.#codec, this.#allocator);
    this.#roots = new RootTable(this.#codec);
    this.#slots = new Slots(this.#codec);
    this.#general = new GeneralAccess(this.#codec, this.#factory, this.#slots);
    this.#fast = new (settings.checked ? CheckedAccess : UncheckedAccess)(
      this.#space,
      this.#factory,
      this.#slots,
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
      lists: new HeapLists(codec, this.#factory, this.#allocator),
      strings,
    };
    // A subclass may have a method or an accessor of its own by one of these names.
    Object.assign(this, Object.fromEntries(Object.entries(modules).filter(([name]) => !(name in this))));
  }

  /**
   * Defines a class whose instances have named fields, and returns it. Never collects.
   *
   * Throws `INVALID_ARGUMENT` if `name` is empty or a field's name repeats, counting inherited fields. A heap holds up
   * to 2^20 classes, including the built-in ones, and throws `OUT_OF_MEMORY` beyond that.
   *
   * @category Making objects
   */
  defineClass(name: string, options: ClassOptions = {}): HeapClass {
    return this.#space.classes.define(name, options);
  }

  /**
   * Returns a new instance of `cls`. Its first fields hold `items`, and the rest hold `NIL`. May collect.
   *
   * Throws `INVALID_ARGUMENT` if `cls` did not come from this heap's {@link Heap.defineClass}, or if there are more
   * items than fields.
   *
   * @category Making objects
   */
  alloc(cls: HeapClass, items?: readonly Operand[]): Value {
    return this.currentAccess.alloc(cls, items);
  }

  /**
   * Returns what a slot holds. `key` is an index, a field's name or a `Field`. Never collects.
   *
   * Instances, arrays, weak arrays and ephemerons have slots. Tables, lists and externals have calls of their own, and
   * are refused here. {@link SlotKey} says how the kinds of key differ.
   *
   * @category Reading and writing
   */
  get(object: Operand, key: SlotKey): Value {
    return this.currentAccess.get(object, key);
  }

  /**
   * Stores `value` in a slot. It takes the same objects and keys as {@link Heap.get}. Never collects.
   *
   * @category Reading and writing
   */
  set(object: Operand, key: SlotKey, value: Operand): void {
    this.currentAccess.set(object, key, value);
  }

  /**
   * Copies `count` slots from the object `from`, starting at index `start`, into the object `to`, starting at index
   * `at`. The two may be the same object, and the ranges may overlap. Never collects.
   *
   * @category Reading and writing
   */
  copySlots(from: Operand, start: number, to: Operand, at: number, count: number): void {
    this.#slots.copy(from, start, to, at, count);
  }

  /**
   * Returns a new array that holds `items`. Its length is fixed. May collect.
   *
   * @category Making objects
   */
  array(items: readonly Operand[]): Value {
    return this.#factory.array(items);
  }

  /**
   * Returns a new array of `length` slots, each holding `NIL`. May collect.
   *
   * @category Making objects
   */
  newArray(length: number): Value {
    return this.#factory.withSlots(this.#space.classes.builtins.Array, checkedLength(length));
  }

  /**
   * Returns a new weak array of `length` slots, each holding `NIL`. May collect.
   *
   * A weak slot does not keep its object alive. When a collection finds that the object is otherwise unreachable, it
   * sets the slot to `NIL`.
   *
   * @category Making objects
   */
  newWeakArray(length: number): Value {
    return this.#factory.withSlots(this.#space.classes.builtins.WeakArray, checkedLength(length));
  }

  /**
   * Returns a new ephemeron, which is a pair that keeps `value` alive only for as long as `key` is alive. May collect.
   *
   * The key is in slot 0, and the value in slot 1. Neither the ephemeron nor its value keeps the key alive. When a
   * collection finds the key dead, it sets both slots to `NIL`. A key that is an immediate never dies.
   *
   * @category Making objects
   */
  ephemeron(key: Operand, value: Operand): Value {
    return this.#factory.withSlots(this.#space.classes.builtins.Ephemeron, 2, [key, value]);
  }

  /**
   * Returns a new byte object of `length` bytes, all zero. May collect.
   *
   * @category Making objects
   */
  newBytes(length: number): Value {
    return this.#codec.fromWord(this.#factory.create(this.#space.classes.builtins.Bytes, checkedLength(length)));
  }

  /**
   * Returns a new string that holds the UTF-16 code units of `text`. No call writes to a string. May collect.
   *
   * @category Making objects
   */
  string(text: string): Value {
    return this.#strings.string(text);
  }

  /**
   * Returns a new float, which is a frozen object that holds one double. May collect.
   *
   * @category Making objects
   */
  float(number: number): Value {
    return this.#raw.float(number);
  }

  /**
   * Returns an integer if `number` is one that {@link int} accepts, and otherwise a new float. `-0` and `NaN` give
   * floats. May collect.
   *
   * @category Making objects
   */
  number(number: number): Value {
    return this.#raw.number(number);
  }

  /**
   * Returns a new external, which is an object that holds any JavaScript value, such as a function or a buffer. May
   * collect.
   *
   * A copy of an external holds the same value. The heap lets go of the value when the last copy has been collected. If
   * the value takes much memory, say so with {@link ExternalOptions.bytes}. To save an external in an image, name its
   * value in {@link SaveImageOptions.externals}.
   *
   * @category Making objects
   */
  external(thing: unknown, options?: ExternalOptions): Value {
    return this.#externals.create(thing, options);
  }

  /**
   * Returns the symbol with this name, and makes it if there is none. May collect.
   *
   * Symbols are frozen and interned: a heap never has two with the same name. A symbol that nothing holds is collected
   * like any other object, and the same name then gives a new symbol.
   *
   * @category Making objects
   */
  symbol(name: string): Value {
    return this.#strings.symbol(name);
  }

  /**
   * Returns the number of slots in an object, of bytes in a byte object, or of UTF-16 code units in a string or symbol.
   * A float has length 1. Never collects.
   *
   * Throws `WRONG_KIND` for a table, a list or an external. Use {@link Tables.size} or {@link Lists.size} instead.
   *
   * @category Reading and writing
   */
  length(object: Operand): number {
    return this.currentAccess.length(object);
  }

  /**
   * Returns the class of an object or an immediate. Never collects.
   *
   * @category Identity
   */
  classOf(value: Operand): HeapClass {
    return this.currentAccess.classOf(value);
  }

  /**
   * Returns the text of a string or symbol, exactly as it was given. Never collects.
   *
   * @category Reading and writing
   */
  text(object: Operand): string {
    return this.#strings.text(object);
  }

  /**
   * Returns the number in a float. Never collects.
   *
   * @category Reading and writing
   */
  toFloat(object: Operand): number {
    return this.#raw.toFloat(object);
  }

  /**
   * Returns the number in an integer or a float. Never collects.
   *
   * @category Reading and writing
   */
  toNumber(value: Operand): number {
    return this.#raw.toNumber(value);
  }

  /**
   * Returns the JavaScript value that an external holds. Never collects.
   *
   * @category Reading and writing
   */
  toExternal(object: Operand): unknown {
    return this.#externals.contentOf(object);
  }

  /**
   * Returns the byte at `index` in a byte object. Never collects.
   *
   * @category Reading and writing
   */
  getByte(object: Operand, index: number): number {
    return this.#raw.getByte(object, index);
  }

  /**
   * Stores `byte`, a whole number from 0 to 255, at `index` in a byte object. Never collects.
   *
   * @category Reading and writing
   */
  setByte(object: Operand, index: number, byte: number): void {
    if (this.#atomic.mustDeferListenerErrors) this.#atomic.run(this.#raw.setByte.bind(this.#raw, object, index, byte));
    else this.#raw.setByte(object, index, byte);
  }

  /**
   * Returns the little-endian double that starts `offset` bytes into a byte object. Never collects.
   *
   * @category Reading and writing
   */
  getDouble(object: Operand, offset: number): number {
    return this.#raw.getDouble(object, offset);
  }

  /**
   * Stores `number` as a little-endian double that starts `offset` bytes into a byte object. Never collects.
   *
   * @category Reading and writing
   */
  setDouble(object: Operand, offset: number, number: number): void {
    if (this.#atomic.mustDeferListenerErrors)
      this.#atomic.run(this.#raw.setDouble.bind(this.#raw, object, offset, number));
    else this.#raw.setDouble(object, offset, number);
  }

  /**
   * Returns a copy of all the bytes of a byte object. Never collects.
   *
   * @category Reading and writing
   */
  getBytes(object: Operand): Uint8Array {
    return this.#raw.getBytes(object);
  }

  /**
   * Copies `bytes` into a byte object, starting at `offset`. Never collects.
   *
   * @category Reading and writing
   */
  setBytes(object: Operand, offset: number, bytes: Uint8Array): void {
    if (this.#atomic.mustDeferListenerErrors)
      this.#atomic.run(this.#raw.setBytes.bind(this.#raw, object, offset, bytes));
    else this.#raw.setBytes(object, offset, bytes);
  }

  /**
   * Returns a new {@link Root}, which holds `value` until it is released. Traces and {@link Heap.pathTo} show the root
   * by its `name`. Never collects.
   *
   * @category Roots
   */
  root(value: Operand, name = ''): Root {
    return this.#roots.add(value, name);
  }

  /**
   * Calls `body` and returns its result. When `body` returns or throws, the Roots that it made are released. Never
   * collects, unless `body` does.
   *
   * To return an object from a scope, return its Value, or call {@link Root.keep} on its Root. `body` must be
   * synchronous: the scope has ended by the time that an `await` inside it resumes. A scope leaves {@link Heap.stack} as
   * it is.
   *
   * @category Roots
   */
  scope<Result>(body: () => Result): Result {
    return this.#roots.scope(body);
  }

  /**
   * Returns an object's id, a positive integer that no collection changes. Never collects.
   *
   * An id is never reused. It passes to another object only if you ask for that with {@link ForwardOptions.copyId}.
   *
   * @category Identity
   */
  id(object: Operand): number {
    return this.#identity.id(object);
  }

  /**
   * Freezes an object for good, and returns it. The objects that it refers to are not frozen. Never collects.
   *
   * A frozen object cannot be written to, and cannot become something else.
   *
   * @category Identity
   */
  freeze(object: Operand): Value {
    return this.#identity.freeze(object);
  }

  /**
   * Returns whether `value` is a frozen object or an immediate. Never collects.
   *
   * @category Identity
   */
  isFrozen(value: Operand): boolean {
    return this.#identity.isFrozen(value);
  }

  /**
   * Swaps two objects: every reference to `a` now reaches the class and contents of `b`, and the reverse. Makes all
   * object Values stale. May collect.
   *
   * "Every reference" means slots, weak slots, ephemerons, Roots, the stack, and the keys and values of tables. It
   * includes the references inside frozen objects.
   *
   * Ids stay with the references, so a Root that held `a` gives the same {@link Heap.id} afterwards. Finalizers go with
   * the contents. An object that is swapped with itself is left alone, even if it is frozen or pinned, and whatever the
   * policy says.
   *
   * A call that is refused changes nothing. It throws:
   *
   * - `IMMEDIATE`, `FROZEN` or `PINNED` if either side is an immediate, is frozen or is pinned.
   * - `POLICY` if the heap's {@link Policy} forbids the change.
   * - `OUT_OF_MEMORY` if the strategy needs room and there is none. {@link forwarding} and {@link adaptive} need room
   *   to copy both objects if their sizes differ.
   *
   * @category Become
   */
  become(a: Operand, b: Operand): void {
    this.#becoming.swap(a, b);
  }

  /**
   * Makes every reference to `source` a reference to `target`, which may be an immediate. Makes all object Values
   * stale. Never collects, and never needs room in the arena.
   *
   * This is the one-way form of {@link Heap.become}, and changes the same references. The contents of `source` are
   * garbage afterwards, so its finalizers will run, and `target` keeps its own id. {@link ForwardOptions} can change
   * both of those rules. An object that is forwarded to itself is left alone.
   *
   * Throws `IMMEDIATE`, `FROZEN` or `PINNED` if `source` is an immediate, is frozen or is pinned. `target` may be any
   * of those. Throws `POLICY` if the heap's {@link Policy} forbids the change.
   *
   * @category Become
   */
  becomeForward(source: Operand, target: Operand, options?: ForwardOptions): void {
    this.#becoming.forward(source, target, options);
  }

  /**
   * Swaps each object in `as` with the object at the same index in `bs`, as {@link Heap.become} does. If any pair is
   * refused, nothing changes. May collect.
   *
   * Throws `LENGTH_MISMATCH` if the arrays differ in length, and `OVERLAP` if an object is in two pairs.
   *
   * @category Become
   */
  becomeAll(as: readonly Operand[], bs: readonly Operand[]): void {
    this.#becoming.swapAll(as, bs);
  }

  /**
   * Forwards each object in `sources` to the Value at the same index in `targets`, as {@link Heap.becomeForward} does.
   * If any pair is refused, nothing changes. Makes all object Values stale, but never collects.
   *
   * Throws `LENGTH_MISMATCH` if the arrays differ in length. Throws `OVERLAP` if an object is a source twice, or is the
   * source of one pair and the target of another. Several sources may share a target, except with `copyId`.
   *
   * @category Become
   */
  becomeForwardAll(sources: readonly Operand[], targets: readonly Operand[], options?: ForwardOptions): void {
    this.#becoming.forwardAll(sources, targets, options);
  }

  /**
   * Returns a shallow copy of an object. The copy has its own id, and is not frozen. May collect.
   *
   * There are two exceptions: the copy of a float is frozen, like every float, and a symbol is its own copy. Throws
   * `OWNS_RESOURCE` if the object has a finalizer, since two objects would then share one resource. See also
   * {@link deepClone}.
   *
   * @category Making objects
   */
  clone(object: Operand): Value {
    return this.#codec.fromWord(this.#copier.clone(this.#codec.referenceOf(object)));
  }

  /**
   * Gives `target` a shallow copy of the class and contents of `source`, which may differ in size. Returns `target`,
   * which keeps its id. Makes all object Values stale. May collect.
   *
   * The old contents of `target` are garbage afterwards, so their finalizers will run. To keep them, use
   * {@link ReplaceOptions.retain}. Without that option, an object that is replaced by itself is left alone.
   *
   * `target` is refused for the same reasons as the source of {@link Heap.becomeForward}. `source` must be an object
   * that can be copied: the call throws `OWNS_RESOURCE` if it has a finalizer, and `INVALID_ARGUMENT` if it is a
   * symbol.
   *
   * @category Become
   */
  replace(target: Operand, source: Operand, options?: ReplaceOptions): Value {
    return this.#replacer.replace(target, source, options);
  }

  /**
   * Registers `finalizer` to run once, after the contents of `object` have died. Returns a way to cancel it. Never
   * collects.
   *
   * A finalizer belongs to the contents, and not to the references, so it follows the contents through
   * {@link Heap.become}. An object may have several finalizers. {@link Heap.runFinalizers} says when they run.
   *
   * @category Collection
   */
  onFinalize(object: Operand, finalizer: Finalizer): Finalization {
    if (this.#atomic.mustDeferListenerErrors) return this.#atomic.run(this.onFinalize.bind(this, object, finalizer));
    return this.#finalizers.add(this.#codec.addressOf(object), finalizer);
  }

  /**
   * Returns the finalizers that are registered for the contents of `object`. Never collects.
   *
   * @category Collection
   */
  finalizersOf(object: Operand): Finalizer[] {
    return this.#finalizers.of(this.#codec.addressOf(object));
  }

  /**
   * Runs the finalizers that are due, and returns how many ran. Never collects, unless a finalizer does.
   *
   * A finalizer is *due* once a collection has found its object dead. It runs only in this call, or at the end of
   * {@link Heap.collect} or {@link Heap.collectYoung}, and never inside an allocation. So a program that calls neither
   * of those must call `runFinalizers` from time to time.
   *
   * If a finalizer throws, the rest still run. The call then throws that error, or an `AggregateError` if there were
   * several.
   *
   * A finalizer may drop the last reference to another object and collect. That object's finalizer then runs too,
   * before the outer call returns. But a finalizer that was registered during this call waits for the next call, so
   * that one which registers itself again cannot loop for ever. It does not wait if an older finalizer calls `collect`
   * or `runFinalizers` once it is due.
   *
   * @category Collection
   */
  runFinalizers(): number {
    this.#allocator.checkUnlocked();
    return this.#roots.unscoped(() => this.#finalizers.run());
  }

  /**
   * Keeps an object alive and at one address until the returned {@link Pin} is released. May collect, and may move the
   * object once before pinning it.
   *
   * A pinned object cannot become something else. No other object can span it, so pins split the free space. The heap
   * therefore keeps pinned objects together, in the lowest quarter of that space, and this call may collect to bring
   * the object there. It does so only if a quarter of the free space has been allocated since the last full collection.
   * Otherwise the object is pinned where it lies.
   *
   * The holes in front of pinned objects are used again, but allocation is slower until they are filled.
   *
   * @category Roots
   */
  pin(object: Operand): Pin {
    return this.#pins.add(object);
  }

  /**
   * Makes a full collection, and then calls {@link Heap.runFinalizers}.
   *
   * A full collection frees all garbage, clears the weak slots and ephemerons whose objects have died, and compacts the
   * arena. In a generational heap, all the survivors are old afterwards.
   *
   * @category Collection
   */
  collect(): void {
    this.#atomic.run(() => {
      this.#allocator.collect('explicit');
      this.runFinalizers();
    });
  }

  /**
   * Collects only the young objects, and then calls {@link Heap.runFinalizers}. In a heap that is not generational, it
   * is the same as {@link Heap.collect}.
   *
   * A young collection treats every old object as alive, so it frees the young objects that no root and no old object
   * reaches. Only those have their finalizers run. It clears the slots of young weak arrays and ephemerons, but old
   * ones keep their objects alive until a full collection.
   *
   * An object is promoted to old when it has survived two young collections. If the survivors fill more than a
   * sixteenth of the nursery, they are all promoted at once. See {@link HeapOptions.generational}.
   *
   * @category Collection
   */
  collectYoung(): void {
    this.#atomic.run(() => {
      this.#allocator.collectYoung('explicit');
      this.runFinalizers();
    });
  }

  /**
   * Makes a full collection, and then returns the live objects of class `cls`, in no particular order. Instances of its
   * subclasses are left out.
   *
   * Throws `OUT_OF_MEMORY` if there are more than 2^26 of them.
   *
   * @category Looking inside
   */
  instances(cls: HeapClass): Value[] {
    return this.#identity.instances(cls);
  }

  /**
   * Returns the heap's present sizes, and counts of the work that it has done so far. Never collects.
   *
   * @category Looking inside
   */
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

  /**
   * Checks the heap's invariants, and throws `CORRUPT_HEAP` with the name of the first one that is broken. Never
   * collects.
   *
   * The usual causes are a stale Value in a heap that is not `checked`, and a fault in a strategy of your own.
   *
   * @category Looking inside
   */
  verify(): void {
    new Verifier(this.#space).verify();
  }

  /**
   * Returns a Value as one line of readable text, such as `Point { x: 3, y: 4 }`. Never collects.
   *
   * An object that appears more than once is labelled `&1` where it is shown, and is written `*1` elsewhere. A large or
   * deep graph is cut short with `…`.
   *
   * @category Looking inside
   */
  inspect(value: Operand): string {
    return inspect(this.#space, this[INTERNALS].contents, this.#codec.wordOf(value));
  }

  /**
   * Returns the shortest chain of references from a root to `object`, as text such as `vm → VM.cache → Pair`. Returns
   * `undefined` if the object is garbage. Never collects.
   *
   * @category Looking inside
   */
  pathTo(object: Operand): string | undefined {
    return pathTo(this.#space, this[INTERNALS].contents, this.#codec.addressOf(object));
  }

  /**
   * Starts to tell `listener` what the heap does, and returns a function that stops it. Never collects.
   *
   * @category Looking inside
   */
  listen(listener: HeapListener): () => void {
    if (typeof listener?.event !== 'function' || !DETAILS.includes(listener.detail)) {
      throw invalid(`a listener with an event method and a detail of ${DETAILS.join(', ')}`, listener);
    }
    return this.#space.listen(listener, () => {
      this.currentAccess = this.#space.onStep === undefined ? this.#fast : this.#general;
    });
  }
}
