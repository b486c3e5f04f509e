import { DISPOSE } from '../contract/disposable.js';
import { HeapError } from '../contract/errors.js';
import type { Operand } from '../contract/value.js';
import type { Heap } from '../heap.js';
import { allOrNone } from './all-or-none.js';
import { Savepoint } from './savepoint.js';

/**
 * A saved state of a graph of objects, to which the graph can be rolled back. {@link beginTransaction} makes one. Once
 * it has ended, `commit`, `rollback` and `rewind` throw `INVALID_ARGUMENT`.
 *
 * @category Become
 */
export interface Transaction {
  /** Keeps the changes, and ends the transaction. Never collects. */
  commit(): void;
  /**
   * Gives every object in the graph its saved class and contents, and ends the transaction. The objects keep their ids.
   * May collect.
   *
   * If the call throws, nothing has changed and the transaction is still open. It throws:
   *
   * - `FROZEN` if an object was changed and then frozen.
   * - `OWNS_RESOURCE` if an object has lost a finalizer. A finalizer that an object has gained simply stays.
   * - `PINNED` or `POLICY` if a pin or the policy forbids undoing a change of class or size, which takes a become.
   *   Neither applies to undoing writes.
   *
   * An ephemeron or an entry of a weak table stays empty if its key has died since the transaction began.
   *
   * A {@link Heap.becomeForward} cannot be undone exactly, because the references to its source can no longer be told
   * from the references to its target. What a rollback does depends on {@link ForwardOptions.copyId}:
   *
   * - With `copyId`, it treats the target as the old object, and restores the old contents into the target.
   * - Without `copyId`, it makes a new object with the old contents and a new id, and stores that in the graph's slots,
   *   weak ones included. References from outside the graph keep the target. If the source was the object given to
   *   `beginTransaction`, or was held by a frozen object, the rollback throws `INVALID_ARGUMENT`.
   */
  rollback(): void;
  /**
   * Rolls back as {@link Transaction.rollback} does, but leaves the transaction open, so that it can return to the same
   * state again. May collect.
   */
  rewind(): void;
  /** Rolls back at the end of a `using` block, unless the transaction has already ended. May collect. */
  [Symbol.dispose](): void;
}

class OpenTransaction implements Transaction {
  declare [Symbol.dispose]: () => void;

  constructor(
    private readonly heap: Heap,
    private savepoint: Savepoint | undefined,
  ) {}

  commit(): void {
    allOrNone(this.heap, () => this.end());
  }

  rollback(): void {
    allOrNone(this.heap, () => {
      this.open().restore(true);
      this.end();
    });
  }

  rewind(): void {
    allOrNone(this.heap, () => this.open().restore(false));
  }

  abandon(): void {
    if (this.savepoint !== undefined) this.rollback();
  }

  private end(): void {
    this.open().release();
    this.savepoint = undefined;
  }

  private open(): Savepoint {
    if (this.savepoint !== undefined) return this.savepoint;
    throw new HeapError('INVALID_ARGUMENT', 'This transaction was already committed or rolled back. Begin a new one.');
  }
}
OpenTransaction.prototype[DISPOSE] = OpenTransaction.prototype.abandon;

/**
 * Saves the state of `object` and of all that it reaches, and returns a {@link Transaction} that can restore that
 * state. May collect.
 *
 * Transactions nest: each one rolls back to its own start, even if an inner one has committed. The call throws
 * `OUT_OF_MEMORY` for a graph of more than 2^24 objects.
 *
 * An open transaction keeps its whole graph alive. That includes the values of ephemerons and weak tables, and
 * therefore any key that such a value refers to.
 *
 * The saved state is a copy in the arena, made of ordinary arrays, strings, tables and lists. So {@link Heap.instances}
 * of a built-in class lists those copies too. The saved tables are frozen, and reading one does not change what a
 * rollback restores. Neither do `inspect`, `pathTo`, `verify`, `stats` and `saveImage`. Besides the copy, a transaction
 * takes 28 bytes of JavaScript's memory for each object, and 4 for each slot.
 *
 * @category Become
 */
export function beginTransaction(heap: Heap, object: Operand): Transaction {
  return allOrNone(
    heap,
    () => new OpenTransaction(heap, new Savepoint(heap, object)),
    (transaction) => transaction.commit(),
  );
}
