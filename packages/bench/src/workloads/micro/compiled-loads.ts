// The same loads in compiled code, on a copy of the arena: with no barrier, with handles, or with a barrier.
import { spaceOf } from '@swapheap/dump';
import { layout } from '@swapheap/heap';
import { ACCESS_KINDS, type Access, type CompiledCode } from '../../results/cost-model.js';
import type { Trial } from '../workload.js';
import type { Fixture } from './fixture.js';
import { WALK_BYTES } from './walks.embed.js';

const { BYTES_PER_WORD, handleTable } = layout;
const PAGE_BYTES = 2 ** 16;

interface Walks {
  attach(stepsAt: number, startsAt: number, tableEnd: number): void;
  walk(isChase: boolean, handles: boolean, barrier: boolean, isPartial: boolean, from: number, to: number): number;
}

/** A heap as compiled code sees it. A negative step is the complement of an index into `starts`. */
export interface HeapCopy {
  /** The objects, then any handle table. */
  readonly words: Int32Array;
  readonly starts: Int32Array;
  readonly steps: Readonly<Record<Access, Int32Array>>;
  readonly handles: boolean;
  readonly barrier: boolean;
}

/** False where WebAssembly is missing or its memory is refused. The compiled figures are then left out. */
export function canCompile(): boolean {
  try {
    return new WebAssembly.Memory({ initial: 1, maximum: 1 }) !== undefined;
  } catch {
    return false;
  }
}

/** A strategy needs a barrier if its references are addresses, and a become leaves some of them redirected. */
export function copyOf(fixture: Fixture): HeapCopy {
  const { heap, loaders } = fixture;
  const space = spaceOf(heap);
  fixture.leaveRedirect();
  const barrier = space.collector.direct && space.redirects > 0;
  fixture.collectIfNeeded();
  const words = new Int32Array(space.top + space.tableWords);
  words.set(space.words.subarray(0, space.top));
  words.set(space.words.subarray(space.tableEnd - space.tableWords, space.tableEnd), space.top);
  // Values are pushed on the stack only to read the words that they stand for.
  const base = heap.stack.size;
  for (const start of loaders.chase.starts()) heap.stack.push(start);
  const starts = space.rootSets.filter(({ name }) => name === 'stack')[0].words.slice(base, heap.stack.size);
  heap.stack.truncate(base);
  const steps = { chase: loaders.chase.flatSteps(), scan: loaders.scan.flatSteps() };
  return { words, starts, steps, handles: !space.collector.direct, barrier };
}

/** Gives the trial for a kind of code and of access. Its operations are loads. */
export type CompiledTrials = (code: CompiledCode, access: Access) => Trial;

export function compiledTrials(copy: HeapCopy): CompiledTrials {
  const parts = [copy.words, copy.starts, ...ACCESS_KINDS.map((access) => copy.steps[access])];
  const pages = Math.ceil(parts.reduce((sum, { byteLength }) => sum + byteLength, 0) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  let end = 0;
  const [, startsAt, ...scriptsAt] = parts.map((part) => {
    new Int32Array(memory.buffer, end).set(part);
    end += part.byteLength;
    return end - part.byteLength;
  });
  const module = new WebAssembly.Module(Uint8Array.from(WALK_BYTES));
  const tableEnd = startsAt / BYTES_PER_WORD;
  const { handles, barrier } = copy;
  return (code, access) => {
    const index = ACCESS_KINDS.indexOf(access);
    const walks = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Walks;
    walks.attach(scriptsAt[index], startsAt, tableEnd);
    const steps = new Int32Array(memory.buffer, scriptsAt[index], copy.steps[access].length);
    const walk = (from: number, to: number): number =>
      walks.walk(access === 'chase', handles, barrier, code === 'partial', from, to);
    let at = 0;
    const run = (loads: number): number => {
      for (let left = loads; left > 0; ) {
        const to = Math.min(steps.length, at + left);
        walk(at, to);
        left -= to - at;
        at = to % steps.length;
        while (steps[at] >= 0) at--;
      }
      return 0;
    };
    const digest = (): number => {
      const result = walk(0, steps.length);
      if (access === 'scan') return result;
      const words = new Int32Array(memory.buffer);
      const reached = layout.indexOf(result);
      return words[(handles ? words[handleTable.entryPosition(tableEnd, reached)] : reached) + layout.ID_OFFSET];
    };
    // An untimed run warms the cache, which the other workers have used since this worker's last turn.
    return { reset: run, run, digest };
  };
}
