import { NIL_WORD, type Word } from '../bits/word.js';
import { DISPOSE } from '../contract/disposable.js';
import { HeapError, invalid } from '../contract/errors.js';
import type { Operand, Root, Value } from '../contract/value.js';
import type { WordList } from '../memory/word-list.js';
import { type ValueCodec, WordHolder } from '../space/value-codec.js';

const RELEASED = -1;

/** A `Root`: one entry of its heap's root table. */
class RootCell extends WordHolder implements Root {
  declare [Symbol.dispose]: () => void;

  constructor(
    private readonly table: RootTable,
    private index: number,
    /** Whether the scope that it was made in has yet to release it. */
    public scoped: boolean,
  ) {
    super();
  }

  get value(): Value {
    return this.table.codec.fromWord(this.wordIn(this.table.codec));
  }

  set value(value: Operand) {
    if (this.index === RELEASED) throw released();
    this.table.store(this.index, this.table.codec.wordOf(value));
  }

  get [Symbol.toStringTag](): string {
    return 'Root';
  }

  wordIn(codec: ValueCodec): Word {
    if (this.index === RELEASED) throw released();
    if (codec !== this.table.codec) throw foreign();
    return codec.space.barrier.loadRoot(this.table.list, this.index);
  }

  release(): void {
    if (this.index === RELEASED) return;
    this.table.vacate(this.index);
    this.index = RELEASED;
    this.scoped = false;
  }

  keep(): Root {
    if (this.index === RELEASED) throw released();
    this.scoped = false;
    return this;
  }
}
RootCell.prototype[DISPOSE] = RootCell.prototype.release;

const LEAST_SCOPE_TO_PRUNE = 64;

interface Scope {
  cells: RootCell[];
  pruneAt: number;
}

/** The words behind `Root` objects, and the scopes that release them. */
export class RootTable {
  readonly list: WordList;
  private readonly vacant: number[] = [];
  private innermost: Scope | undefined = undefined;

  constructor(readonly codec: ValueCodec) {
    this.list = codec.space.roots.table;
  }

  get count(): number {
    return this.list.size - this.vacant.length;
  }

  add(operand: Operand, name: string): Root {
    if (typeof name !== 'string') throw invalid('a name for the root', name);
    const word = this.codec.wordOf(operand);
    if (this.vacant.length === 0) this.list.push(NIL_WORD);
    const index = this.vacant.pop() ?? this.list.size - 1;
    this.list.names[index] = name;
    this.store(index, word);
    const cell = new RootCell(this, index, this.innermost !== undefined);
    if (this.innermost !== undefined) enrol(this.innermost, cell);
    return cell;
  }

  store(index: number, word: Word): void {
    this.list.words[index] = word;
    this.codec.space.onStep?.({ type: 'write', place: { holder: 'root', index }, word });
  }

  vacate(index: number): void {
    this.list.words[index] = NIL_WORD;
    if (index === this.list.size - 1) this.list.size--;
    else this.vacant.push(index);
    this.codec.space.onStep?.({ type: 'unroot', place: { holder: 'root', index } });
    this.list.names[index] = undefined;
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
    this.innermost = scope;
    try {
      return body();
    } finally {
      this.innermost = outer;
      for (const cell of scope.cells.reverse()) if (cell.scoped) cell.release();
    }
  }
}

/** A long-lived scope forgets the roots already released, or a loop inside it would leak. */
function enrol(scope: Scope, cell: RootCell): void {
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
