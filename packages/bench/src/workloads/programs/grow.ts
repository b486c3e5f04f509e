// Smalltalk-80's collections: one that is full swaps with a copy twice its size. Slot 0 counts the items.
import { type Heap, int, toInt } from '@swapheap/heap';
import { check, type Experiment, MIB, mix, program, type Trial, type WorkloadContext } from '../workload.js';
import { baselinesFrom, type Indirection } from './indirection.js';

const COLLECTIONS = 50;
const APPENDS = 50_000;
const FIRST_CAPACITY = 4;

const targetsOf = ({ random }: WorkloadContext): Int32Array =>
  Int32Array.from({ length: APPENDS }, () => random(COLLECTIONS));

/** `read` gives a slot of a collection. */
function checksumOf(read: (collection: number, slot: number) => number): number {
  let checksum = 0;
  let items = 0;
  for (let collection = 0; collection < COLLECTIONS; collection++) {
    for (let slot = read(collection, 0); slot > 0; slot--, items++) checksum = mix(checksum, read(collection, slot));
  }
  check(items === APPENDS, 'an item was lost');
  return checksum;
}

function onHeap(heap: Heap, context: WorkloadContext): Trial {
  const { stack } = heap;
  const targets = targetsOf(context);
  const grow = (target: number, length: number): void => {
    const larger = heap.newArray(2 * length);
    const full = stack.get(target);
    for (let slot = 0; slot < length; slot++) heap.set(larger, slot, heap.get(full, slot));
    heap.become(full, larger);
  };
  return {
    run(): number {
      for (let index = 0; index < COLLECTIONS; index++)
        heap.set(stack.get(stack.push(heap.newArray(FIRST_CAPACITY))), 0, int(0));
      for (let item = 0; item < APPENDS; item++) {
        const slot = toInt(heap.get(stack.get(targets[item]), 0)) + 1;
        if (slot === heap.length(stack.get(targets[item]))) grow(targets[item], slot);
        const collection = stack.get(targets[item]);
        heap.set(collection, slot, int(item));
        heap.set(collection, 0, int(slot));
      }
      const checksum = checksumOf((collection, slot) => toInt(heap.get(stack.get(collection), slot)));
      stack.truncate(0);
      return checksum;
    },
  };
}

function inJavaScript({ wrap, open, retarget }: Indirection, context: WorkloadContext): Trial {
  const targets = targetsOf(context);
  const zeros = (length: number): number[] => new Array<number>(length).fill(0);
  return {
    run(): number {
      const collections = Array.from({ length: COLLECTIONS }, () => wrap(zeros(FIRST_CAPACITY)));
      for (let item = 0; item < APPENDS; item++) {
        const collection = collections[targets[item]];
        const slot = open(collection)[0] + 1;
        if (slot === open(collection).length) {
          const larger = zeros(2 * slot);
          for (let index = 0; index < slot; index++) larger[index] = open(collection)[index];
          retarget(collection, larger);
        }
        open(collection)[slot] = item;
        open(collection)[0] = slot;
      }
      return checksumOf((collection, slot) => open(collections[collection])[slot]);
    },
  };
}

export const grow: Experiment = program({
  name: 'grow',
  group: 'with-become',
  description: '50 collections take 50,000 items, and grow by swapping with larger copies',
  maxBytes: 2 * MIB,
  prepare: onHeap,
  baselines: baselinesFrom(inJavaScript),
});
