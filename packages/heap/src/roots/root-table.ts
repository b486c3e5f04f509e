import type { Atomic } from '../atomic/atomic.js';
import type { Broadcast, Listeners } from '../atomic/listeners.js';
import type { ReadBarrier } from '../barriers/read-barrier.js';
import { NIL_WORD, type Word } from '../bits/word.js';
import { DISPOSE } from '../contract/disposable.js';
import { CONSOLE_TEXT, HeapError, invalid } from '../contract/errors.js';
import type { Operand, Root, Value } from '../contract/value.js';
import type { WordList } from '../memory/word-list.js';
import { type ValueCodec, WordHolder } from '../space/value-codec.js';

const RELEASED = -1;

/** A `Root`: one entry of its heap's root table. */
export class RootCell extends WordHolder implements Root {
  declare [Symbol.dispose]: () => void;

  constructor(
    readonly table: RootTable,
    public index: number,
    /** Whether the scope that it was made in has yet to release it. */
    public scoped: boolean,
  ) {
    super();
  }

  get value(): Value {
    const { table, index } = this;
    if (index === RELEASED) throw released();
    return table.codec.fromWord(table.barrier.readRoot(table.list, index));
  }

  set value(value: Operand) {
    const { table } = this;
    if (this.index === RELEASED) throw released();
    if (table.atomic.mustDeferListenerErrors) table.atomic.run(table.store.bind(table, this, value));
    else table.store(this, value);
  }

  get [Symbol.toStringTag](): string {
    return 'Root';
  }

  [CONSOLE_TEXT](): string {
    return '[Root: heap.inspect shows what it holds]';
  }

  wordIn(codec: ValueCodec): Word {
    const { table, index } = this;
    if (index === RELEASED || codec !== table.codec) throw index === RELEASED ? released() : foreign();
    return table.barrier.loadRoot(table.list, index);
  }

  release(): void {
    this.table.vacate(this);
  }

  keep(): Root {
    if (this.index === RELEASED) throw released();
    this.scoped = false;
    return this;
  }
}
RootCell.prototype[DISPOSE] = RootCell.prototype.release;

/**
 * The arguments of a scope's stack probe. The spare ones take a word of stack each. They leave a margin for V8, which may give
 * up its compiled code while the body runs, and then needs larger frames to close the scope.
 */
const SCOPE_PROBE: readonly unknown[] = [{ cells: [], pruneAt: 0 }, ...Array<number>(48).fill(0)];
const LEAST_SCOPE_TO_PRUNE = 64;

interface Scope {
  cells: RootCell[];
  pruneAt: number;
}

/** The table is packed when it has this many vacant entries, and three for each one in use. */
const LEAST_VACANT_TO_PACK = 256;

/** The words behind `Root` objects, and the scopes that release them. */
export class RootTable {
  readonly list: WordList;
  readonly barrier: ReadBarrier;
  readonly atomic: Atomic;
  /** A root that is already released. Vacating it changes nothing, and so serves as a stack probe. */
  readonly probe: RootCell = new RootCell(this, RELEASED, false);
  private readonly listeners: Listeners;
  /** The Root that holds each entry of `list`. */
  private readonly cells: (RootCell | undefined)[] = [];
  private readonly vacant: number[] = [];
  private innermost: Scope | undefined = undefined;

  constructor(readonly codec: ValueCodec) {
    this.list = codec.space.roots.table;
    this.barrier = codec.space.barrier;
    this.atomic = codec.space.atomic;
    this.listeners = codec.space.listeners;
  }

  get count(): number {
    return this.list.size - this.vacant.length;
  }

  add(operand: Operand, name: string): RootCell {
    const { list, vacant, innermost, atomic, listeners } = this;
    if (atomic.mustDeferListenerErrors) return atomic.run(this.add.bind(this, operand, name), release);
    if (typeof name !== 'string') throw invalid('a name for the root', name);
    const word = this.codec.wordOf(operand);
    const cell = new RootCell(this, RELEASED, innermost !== undefined);
    if (innermost !== undefined) register(innermost, cell);
    if (vacant.length === 0) list.push(word);
    const index = vacant.pop() ?? list.size - 1;
    cell.index = index;
    this.cells[index] = cell;
    list.names[index] = name;
    list.words[index] = word;
    listeners.onStep?.({ type: 'write', place: { holder: 'root', index }, word });
    return cell;
  }

  store(cell: RootCell, value: Operand): void {
    const word = this.codec.wordOf(value);
    this.list.words[cell.index] = word;
    this.listeners.onStep?.({ type: 'write', place: { holder: 'root', index: cell.index }, word });
  }

  /** Releases a root. It relies on no further call, so it cannot overflow the stack where its stack probe did not. */
  vacate(cell: RootCell): void {
    const { list, cells, vacant } = this;
    const { index } = cell;
    if (index === RELEASED) return;
    cell.index = RELEASED;
    cell.scoped = false;
    cells[index] = undefined;
    list.words[index] = NIL_WORD;
    if (index === list.size - 1) list.size--;
    else vacant.push(index);
    const { onStep } = this.listeners;
    if (onStep !== undefined) {
      this.announceRelease(onStep, index);
      return;
    }
    list.names[index] = undefined;
    if (vacant.length < LEAST_VACANT_TO_PACK || 4 * vacant.length < 3 * list.size) return;
    try {
      this.pack();
    } catch {
      // The stack overflowed before packing began. The release is done, and packing can wait.
    }
  }

  /** Keeps the root's name until the event is over, since a listener may look it up. */
  private announceRelease(onStep: Broadcast, index: number): void {
    try {
      onStep({ type: 'unroot', place: { holder: 'root', index } });
    } finally {
      this.list.names[index] = undefined;
    }
  }

  /** Removes the vacant entries, which slow collections. A traced heap keeps them: traces name roots by index. */
  private pack(): void {
    const { list, cells, vacant } = this;
    let size = 0;
    for (let from = 0; from < list.size; from++) {
      const kept = cells[from];
      if (kept === undefined) continue;
      list.words[size] = list.words[from];
      list.names[size] = list.names[from];
      cells[size] = kept;
      kept.index = size++;
    }
    list.size = size;
    list.names.length = size;
    cells.length = size;
    vacant.length = 0;
  }

  /** Runs code that is not part of whatever scope happens to be open, such as a finalizer. */
  unscoped<Result>(body: () => Result): Result {
    const { innermost } = this;
    this.innermost = undefined;
    try {
      return body();
    } finally {
      this.innermost = innermost;
    }
  }

  scope<Result>(body: () => Result): Result {
    if (typeof body !== 'function') throw invalid('a function to run in the scope', body);
    const outer = this.innermost;
    const scope: Scope = { cells: [], pruneAt: LEAST_SCOPE_TO_PRUNE };
    // A stack probe, since the body may end in a stack overflow, and its roots must be released even then.
    Reflect.apply(this.close, this, SCOPE_PROBE);
    this.innermost = scope;
    try {
      return body();
    } finally {
      this.innermost = outer;
      this.close(scope);
    }
  }

  private close(scope: Scope): void {
    const { cells } = scope;
    if (this.atomic.mustDeferListenerErrors) {
      this.atomic.run(this.close.bind(this, scope));
      return;
    }
    this.vacate(this.probe);
    for (let index = cells.length - 1; index >= 0; index--) if (cells[index].scoped) this.vacate(cells[index]);
  }
}

export const release = (held: { release(): void }): void => held.release();

/** A long-lived scope forgets the roots already released, or a loop inside it would leak. */
function register(scope: Scope, cell: RootCell): void {
  if (scope.cells.push(cell) < scope.pruneAt) return;
  scope.cells = scope.cells.filter((other) => other.scoped);
  scope.pruneAt = Math.max(LEAST_SCOPE_TO_PRUNE, 2 * scope.cells.length);
}

function released(): HeapError {
  return new HeapError(
    'RELEASED_ROOT',
    'This Root was released, by release() or by the end of its scope. Release it later, or call keep() on it.',
  );
}

function foreign(): HeapError {
  return new HeapError('STALE_VALUE', 'This Root belongs to another heap. Objects cannot cross heaps; copy the data.');
}
