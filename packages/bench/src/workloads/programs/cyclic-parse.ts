// Each entry of a document refers to its section, which is built only once all its entries are.
import { type Heap, int, toInt } from '@swapheap/heap';
import { check, type Experiment, MIB, mix, program, type Trial, type WorkloadContext } from '../workload.js';
import { baselinesFrom, type Indirection, type Replaceable } from './indirection.js';

const SECTIONS = 200;
const ENTRIES = 100;

const documentOf = ({ random }: WorkloadContext): number[][] =>
  Array.from({ length: SECTIONS }, () => Array.from({ length: ENTRIES }, () => random(1000)));

function onHeap(heap: Heap, context: WorkloadContext): Trial {
  const { stack } = heap;
  const source = documentOf(context);
  const Placeholder = heap.defineClass('Placeholder', { proxy: true });
  const Entry = heap.defineClass('Entry', { fields: ['section', 'number'] });
  return {
    run(): number {
      for (const numbers of source) {
        const placeholder = stack.push(heap.alloc(Placeholder));
        for (const number of numbers) stack.push(heap.alloc(Entry, [stack.get(placeholder), int(number)]));
        const section = heap.newArray(numbers.length);
        for (let slot = numbers.length - 1; slot >= 0; slot--) heap.set(section, slot, stack.pop());
        heap.becomeForward(stack.get(placeholder), section);
      }
      let checksum = 0;
      for (let index = 0; index < SECTIONS; index++) {
        const section = stack.get(index);
        for (let slot = 0; slot < ENTRIES; slot++) {
          const entry = heap.get(section, slot);
          check(heap.get(entry, 0) === section, 'a cycle is open');
          checksum = mix(checksum, toInt(heap.get(entry, 1)));
        }
      }
      stack.truncate(0);
      return checksum;
    },
  };
}

interface PlainEntry {
  readonly section: Replaceable<PlainEntry[]>;
  readonly number: number;
}

function inJavaScript({ wrap, open, retarget }: Indirection, context: WorkloadContext): Trial {
  const source = documentOf(context);
  return {
    run(): number {
      const sections = source.map((numbers) => {
        const section = wrap<PlainEntry[]>([]);
        retarget(
          section,
          numbers.map((number) => ({ section, number })),
        );
        return section;
      });
      let checksum = 0;
      for (const section of sections) {
        for (let slot = 0; slot < ENTRIES; slot++) {
          const entry = open(section)[slot];
          check(entry.section === section, 'a cycle is open');
          checksum = mix(checksum, entry.number);
        }
      }
      return checksum;
    },
  };
}

export const cyclicParse: Experiment = program({
  name: 'cyclic-parse',
  group: 'with-become',
  description: '200 placeholders close the cycles in a document of 20,000 entries',
  maxBytes: 2 * MIB,
  prepare: onHeap,
  baselines: baselinesFrom(inJavaScript),
});
