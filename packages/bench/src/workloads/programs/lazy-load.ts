// Two collections hold the same stubs. Each stub that is used becomes its row, once.
import { type Heap, int, toInt } from '@swapheap/heap';
import { check, type Experiment, MIB, mix, program, shuffled, type Trial, type WorkloadContext } from '../workload.js';
import { baselinesFrom, type Indirection } from './indirection.js';

const STUBS = 20_000;
const USED = 200;
const READS = 200_000;

const priceOf = (key: number): number => (key * 7) % 1000;

function keysRead(context: WorkloadContext): Int32Array {
  const used = shuffled(STUBS, context);
  return Int32Array.from({ length: READS }, (_, read) => used[read < USED ? read : context.random(USED)]);
}

function onHeap(heap: Heap, context: WorkloadContext): Trial {
  const { stack } = heap;
  const keys = keysRead(context);
  const Stub = heap.defineClass('Stub', { fields: ['key'], proxy: true });
  const Row = heap.defineClass('Row', { fields: ['key', 'price', 'stock'] });
  return {
    run(): number {
      const tables = [stack.push(heap.newArray(STUBS)), stack.push(heap.newArray(STUBS))];
      for (let key = 0; key < STUBS; key++) {
        const stub = heap.alloc(Stub, [int(key)]);
        for (const table of tables) heap.set(stack.get(table), key, stub);
      }
      let loads = 0;
      let checksum = 0;
      for (let read = 0; read < READS; read++) {
        const key = keys[read];
        let row = heap.get(stack.get(tables[read & 1]), key);
        if (heap.classOf(row) === Stub) {
          const loaded = heap.alloc(Row, [int(key), int(priceOf(key)), int(0)]);
          heap.becomeForward(heap.get(stack.get(tables[0]), key), loaded, { copyId: true });
          row = heap.get(stack.get(tables[read & 1]), key);
          loads++;
        }
        checksum = mix(checksum, toInt(heap.get(row, 1)));
      }
      check(loads === USED, 'a row was loaded twice');
      stack.truncate(0);
      return checksum;
    },
  };
}

interface PlainRow {
  readonly key: number;
  readonly price?: number;
  readonly stock?: number;
}

function inJavaScript({ wrap, open, retarget }: Indirection, context: WorkloadContext): Trial {
  const keys = keysRead(context);
  return {
    run(): number {
      const stubs = Array.from({ length: STUBS }, (_, key) => wrap<PlainRow>({ key }));
      const tables = [stubs, stubs.slice()];
      let loads = 0;
      let checksum = 0;
      for (let read = 0; read < READS; read++) {
        const key = keys[read];
        const row = tables[read & 1][key];
        if (open(row).price === undefined) {
          retarget(row, { key, price: priceOf(key), stock: 0 });
          loads++;
        }
        checksum = mix(checksum, open(row).price as number);
      }
      check(loads === USED, 'a row was loaded twice');
      return checksum;
    },
  };
}

export const lazyLoad: Experiment = program({
  name: 'lazy-load',
  group: 'with-become',
  description: '200 of 20,000 stubs become rows, during 200,000 reads',
  maxBytes: 2 * MIB,
  prepare: onHeap,
  baselines: baselinesFrom(inJavaScript),
});
