import { DISPOSE } from '../contract/disposable.js';
import { HeapError } from '../contract/errors.js';
import type { Operand } from '../contract/value.js';
import type { Heap } from '../heap.js';
import { allOrNone } from './all-or-none.js';
import { Savepoint } from './savepoint.js';

/** Changes to a graph that can still be undone. Until it ends, it keeps that graph and a copy alive. */
export interface Transaction {
  /** Keeps the changes. Never collects. */
  commit(): void;
  /**
   * Restores every object's class and contents, with ids kept. If it throws, nothing has changed and the transaction
   * is still open. May collect.
   */
  rollback(): void;
  /** Rolls back, and stays open, so that it can be rolled back to the same state again. May collect. */
  rewind(): void;
  /** Rolls back unless it has ended, for `using`. May collect. */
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
 * Records the graph reachable from `object`, so that changes to it can be rolled back. Transactions nest: each goes
 * back to its own start, whatever the inner ones committed. May collect.
 */
export function beginTransaction(heap: Heap, object: Operand): Transaction {
  return allOrNone(
    heap,
    () => new OpenTransaction(heap, new Savepoint(heap, object)),
    (transaction) => transaction.commit(),
  );
}
