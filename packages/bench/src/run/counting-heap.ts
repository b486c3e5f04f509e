import { spaceOf } from '@swapheap/dump';
import {
  type Collector,
  Heap,
  type HeapOptions,
  isObject,
  type Operand,
  type SlotKey,
  type Space,
  type Value,
} from '@swapheap/heap';

/** The calls, besides `get` and `set`, that must find the object that their first argument names. */
const OBJECT_CALLS = [
  ...['length', 'classOf', 'id', 'isFrozen', 'freeze', 'clone', 'text', 'toFloat'],
  ...['getByte', 'setByte', 'getDouble', 'setDouble', 'getBytes', 'setBytes'],
] as const;

/** Counts what is too frequent for a heap to count itself. An ordinary heap knows nothing of it, and pays nothing. */
export class CountingHeap extends Heap {
  /** What a program's own calls cost a strategy. The work of collections and becomes is in `heap.stats()`. */
  readonly counts = {
    /** Calls of `get` and `set`. */
    accesses: 0,
    /** References that `get` loaded while redirects were pending, and so had to test. */
    barrierChecks: 0,
    /** Calls that reached an object through the handle table. */
    handleLookups: 0,
  };
  private readonly space: Space;

  constructor(collector: Collector, options: HeapOptions) {
    super(collector, options);
    this.space = spaceOf(this);
    for (const name of OBJECT_CALLS as readonly (keyof Heap)[]) {
      const call = this[name] as (...args: unknown[]) => unknown;
      const counted = (object: Operand, ...rest: unknown[]): unknown => {
        const result = call.call(this, object, ...rest);
        if (!collector.direct && isObject(object)) this.counts.handleLookups++;
        return result;
      };
      Object.assign(this, { [name]: counted });
    }
  }

  override get(object: Operand, key: SlotKey): Value {
    const value = super.get(object, key);
    this.countAccess();
    if (this.space.redirects > 0 && isObject(value)) this.counts.barrierChecks++;
    return value;
  }

  override set(object: Operand, key: SlotKey, value: Operand): void {
    super.set(object, key, value);
    this.countAccess();
  }

  private countAccess(): void {
    this.counts.accesses++;
    if (!this.space.collector.direct) this.counts.handleLookups++;
  }
}
