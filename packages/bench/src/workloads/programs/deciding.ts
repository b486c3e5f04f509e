// The programs that decide the answer. All do the same work on the real heap, and differ in how much they allocate and
// how they use become. None calls `collect` once it has started. docs/measurements.md gives the real systems' figures that they are made from.
import { bytesFor } from '@swapheap/dump';
import { type Heap, int, isObject, layout, NIL, type Root, toInt, type Value } from '@swapheap/heap';
import { ACCESSES, USUAL_ALLOCATION } from '../../results/cost-model.js';
import { PROGRAMS, type ProgramName } from '../../results/programs.js';
import { graphOf, loadRealGraph } from '../micro/real-graph.js';
import {
  type Experiment,
  type LongPoint,
  type LongProgram,
  MIB,
  mix,
  nextRandom,
  type Scale,
  type Survivors,
  type WorkloadContext,
} from '../workload.js';

const { HEADER_WORDS } = layout;

const SLICE_ACCESSES = 250_000;
const SLICES = { usual: 24, full: 160 } as const;

/** The program works on this many records, and keeps replacing them by new ones. */
const RECORDS = 1000;
const [SUBJECT, VISITS, CONTENTS] = [0, 1, 2];
const RECORD_SLOTS = 6;
/** The sizes in words that collections grow to. As in Smalltalk-80's compiler, the median is 11, and nine in ten have at most 35. */
const GROWN_WORDS = [11, 5, 19, 7, 35, 9, 14, 6, 67, 11];
const MIGRATED_OBJECTS = 1000;
const GARBAGE_BYTES = 4096;
const WARM_UP_BECOMES = 5000;

interface Habits {
  /** Calls of become, and words allocated, per million accesses. The first become comes at the start. */
  readonly rate: number | 'once';
  readonly words: number;
  readonly become: 'two-way' | 'one-way' | 'migration';
}

const USUAL: Partial<Record<ProgramName, Habits>> = {
  'no-become': { rate: 0, words: USUAL_ALLOCATION, become: 'two-way' },
  'one-become': { rate: 'once', words: 1000, become: 'two-way' },
  'smalltalk-80': { rate: 556, words: 114_000, become: 'two-way' },
  squeak: { rate: 0.15, words: 240_000, become: 'migration' },
  proxies: { rate: 5000, words: USUAL_ALLOCATION, become: 'one-way' },
};

const atRate = (rate: number): Partial<Record<ProgramName, Habits>> => ({
  'your-two-way': { rate, words: USUAL_ALLOCATION, become: 'two-way' },
  'your-one-way': { rate, words: USUAL_ALLOCATION, become: 'one-way' },
});

class Program implements LongProgram {
  accesses = 0;
  readonly survivors: Survivors | undefined;
  private words = 0;
  private becomes = 0;
  private end = 0;
  private checksum = 0;
  private random: number;
  private readonly records: Root;
  /** Objects of the real heap: those that walks start from, and those that a migration reshapes. */
  private readonly starts: Root;
  private readonly instances: Root;
  /** The young object that the next become replaces. Until then the program uses it as the contents of a record. */
  private readonly pending: Root;

  constructor(
    private readonly heap: Heap,
    private readonly habits: Habits & { readonly rate: number },
    scale: Scale,
    context: WorkloadContext,
  ) {
    this.random = 1 + context.random(2 ** 30);
    this.records = heap.root(heap.newArray(RECORDS));
    for (let index = 0; index < RECORDS; index++) {
      const record = heap.array([NIL, int(0), heap.array([int(0)])]);
      heap.set(this.records, index, record);
    }
    this.pending = heap.root(NIL);
    this.makePending();
    // V8 must have compiled these calls before they are timed. While the heap is this small, even sweeps are cheap.
    if (habits.rate >= 1) while (this.becomes < WARM_UP_BECOMES) this.replacePending();
    heap.collect();
    const graph = loadRealGraph(heap, graphOf(scale), context);
    [this.starts, this.instances, this.survivors] = [graph.starts, graph.operands, graph.survivors];
    for (let index = 0; index < RECORDS; index++)
      heap.set(heap.get(this.records, index), SUBJECT, heap.get(this.starts, 0));
  }

  /**
   * Makes garbage until the heap collects, so that it has chosen its own size and no redirect is pending. More garbage
   * then fills half of the free space, or else a short program would always collect less often than a long one.
   */
  restart(): void {
    const { heap } = this;
    for (const { collections } = heap.stats(); heap.stats().collections === collections; ) heap.newBytes(GARBAGE_BYTES);
    const { committedBytes, tableBytes, usedBytes } = heap.stats();
    for (let left = (committedBytes - tableBytes - usedBytes) / 2; left > 0; left -= GARBAGE_BYTES)
      heap.newBytes(GARBAGE_BYTES);
    [this.accesses, this.words, this.becomes, this.end] = [0, 0, 0, 0];
    this.makePending();
  }

  runSlice(): number {
    const { rate, words, become } = this.habits;
    for (this.end += SLICE_ACCESSES; this.accesses < this.end; ) {
      const millions = this.accesses / ACCESSES;
      if (this.becomes < rate * millions) {
        if (become === 'migration') this.migrate();
        else this.replacePending();
      } else if (this.words < words * millions) this.renewRecord();
      else this.visit();
    }
    return this.checksum;
  }

  /** Takes a random record one step along the real heap's references, and updates its count and its contents. */
  private visit(): void {
    const { heap } = this;
    const record = heap.get(this.records, this.randomBelow(RECORDS));
    const subject = heap.get(record, SUBJECT);
    const length = heap.length(subject);
    let next: Value = NIL;
    if (length > 0) {
      next = heap.get(subject, this.randomBelow(length));
      this.accesses++;
    }
    if (!isObject(next) || heap.classOf(next) !== heap.builtins.Array) {
      next = heap.get(this.starts, this.randomBelow(heap.length(this.starts)));
      this.accesses++;
    }
    heap.set(record, SUBJECT, next);
    heap.set(record, VISITS, int((toInt(heap.get(record, VISITS)) + 1) & 0xffff));
    const contents = heap.get(record, CONTENTS);
    this.checksum = mix(this.checksum, toInt(heap.get(contents, 0)));
    heap.set(contents, 0, int(length));
    this.accesses += 8;
  }

  private renewRecord(): void {
    const { heap } = this;
    const [index, fresh] = [this.randomBelow(RECORDS), this.newArray(RECORD_SLOTS)];
    const old = heap.get(this.records, index);
    heap.set(fresh, SUBJECT, heap.get(old, SUBJECT));
    heap.set(fresh, VISITS, int(0));
    heap.set(fresh, CONTENTS, heap.get(old, CONTENTS));
    heap.set(this.records, index, fresh);
    this.accesses += 7;
  }

  private makePending(): void {
    const { heap, pending } = this;
    pending.value = this.newArray(this.grownSlots >> 1);
    heap.set(pending, 0, int(0));
    heap.set(heap.get(this.records, this.randomBelow(RECORDS)), CONTENTS, pending);
    this.accesses += 3;
  }

  private replacePending(): void {
    const { heap, pending } = this;
    const grown = this.newArray(this.grownSlots);
    heap.copySlots(pending, 0, grown, 0, heap.length(pending));
    if (this.habits.become === 'one-way') heap.becomeForward(pending, grown);
    else heap.become(pending, grown);
    this.becomes++;
    this.makePending();
  }

  /** Gives old objects one more slot each, as adding an instance variable to their class would. */
  private migrate(): void {
    const { heap, instances } = this;
    const { stack } = heap;
    for (let index = 0; index < MIGRATED_OBJECTS; index++) {
      stack.push(heap.get(instances, index));
      const length = heap.length(stack.get(2 * index));
      stack.push(this.newArray(length + 1));
      heap.copySlots(stack.get(2 * index), 0, stack.get(2 * index + 1), 0, length);
    }
    const side = (offset: number): Value[] =>
      Array.from({ length: MIGRATED_OBJECTS }, (_, index) => stack.get(2 * index + offset));
    heap.becomeAll(side(0), side(1));
    stack.truncate(0);
    this.becomes++;
    this.accesses += MIGRATED_OBJECTS;
  }

  private get grownSlots(): number {
    return GROWN_WORDS[this.becomes % GROWN_WORDS.length] - HEADER_WORDS;
  }

  private newArray(slots: number): Value {
    this.words += HEADER_WORDS + slots;
    return this.heap.newArray(slots);
  }

  private randomBelow(limit: number): number {
    this.random = nextRandom(this.random);
    return Math.floor(((this.random >>> 2) * limit) / 2 ** 30);
  }
}

export const decidingPrograms: Experiment = {
  name: PROGRAMS,
  description: 'The programs that decide the answer, on the real heap',
  group: 'real',
  usesDump: true,
  decides: true,
  points(scale): LongPoint[] {
    const slices = SLICES[scale.full ? 'full' : 'usual'];
    const once = ACCESSES / (slices * SLICE_ACCESSES);
    return Object.entries({ ...USUAL, ...(scale.rate !== undefined && atRate(scale.rate)) }).map(([label, habits]) => {
      const rate = habits.rate === 'once' ? once : habits.rate;
      return {
        label,
        x: rate,
        slices,
        initialBytes: bytesFor(graphOf(scale), 1) + 2 ** 18,
        maxBytes: 4096 * MIB,
        start: (heap, context) => new Program(heap, { ...habits, rate }, scale, context),
      };
    });
  },
};
