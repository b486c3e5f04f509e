import type { Heap, Root } from '@swapheap/heap';
import type { Access } from '../../results/cost-model.js';
import type { Survivors, Trial, TrialPoint, WorkloadContext } from '../workload.js';
import { Becomer } from './become-trials.js';
import { type Loader, loadersFor } from './loads.js';
import { Pads } from './pads.js';

/** A graph in a heap, with two samples of its arrays. */
export interface Specimen {
  /** Where loads start. The rig releases it. */
  readonly starts: Root;
  /** What becomes are made of: an even number, all distinct. */
  readonly operands: Root;
  readonly survivors?: Survivors;
  /** Visits the graph, and returns a checksum of its shape. */
  digest(): number;
}

/** One heap that many figures are measured on, and the means to put it in the state that each starts from. */
export class Rig {
  readonly specimen: Specimen;
  readonly loaders: Readonly<Record<Access, Loader>>;
  readonly becomer: Becomer;
  private readonly pads: Pads;
  private settledAt = 0;
  private hasSeenBecome = false;
  private releaseLast: (() => void) | undefined = undefined;

  constructor(
    readonly heap: Heap,
    load: (heap: Heap, context: WorkloadContext) => Specimen,
    context: WorkloadContext,
  ) {
    this.pads = new Pads(heap);
    this.specimen = load(heap, context);
    this.loaders = loadersFor(heap, this.specimen.starts, context);
    this.specimen.starts.release();
    this.becomer = new Becomer(heap, this.specimen.operands);
    this.collect();
  }

  /** Leaves no garbage and no redirects. */
  settle(): void {
    if (this.freshBytes() > 0) this.collect();
  }

  /** Leaves nothing young, and nothing of the last trial. `release` lets go of what this one is about to make. */
  empty(release: () => void): void {
    this.releaseLast?.();
    this.releaseLast = release;
    release();
    this.settle();
  }

  /** Leaves little garbage. */
  tidy(): void {
    if (this.freshBytes() > this.heap.stats().usedBytes / 8) this.collect();
  }

  /** Leaves a redirect pending, under a strategy that has them. */
  keepPending(): void {
    const { becomer } = this;
    if (this.freshBytes() > 0) return;
    becomer.prepare(1, ['one-way']);
    becomer.become(0);
  }

  /** Makes the next collection move every object. */
  loosen(): void {
    this.pads.dropOne();
  }

  collect(): void {
    this.becomer.release();
    this.heap.collect();
    this.settledAt = this.heap.stats().allocatedBytes;
  }

  /** What was allocated since the last collection. Each become here allocates, since it needs a partner. */
  private freshBytes(): number {
    if (!this.hasSeenBecome) this.breakIn();
    return this.heap.stats().allocatedBytes - this.settledAt;
  }

  /**
   * A become takes its object to the top of the heap, and a slow strategy makes fewer becomes than a fast one. So all the
   * operands go there at once, and every strategy has the same layout. The loops meet a redirect too, for V8 compiles
   * them differently from then on.
   */
  private breakIn(): void {
    const { becomer } = this;
    this.hasSeenBecome = true;
    becomer.prepare(becomer.count, ['one-way']);
    becomer.becomeAll(Array.from({ length: becomer.count }, (_, index) => index));
    for (const loader of Object.values(this.loaders)) loader.load(BREAK_IN_LOADS);
    this.collect();
  }
}

const BREAK_IN_LOADS = 50_000;

/** Makes a point on a rig. */
export type OnRig = (figure: Omit<TrialPoint, 'prepare' | 'maxBytes'>, trial: (rig: Rig) => Trial) => TrialPoint;

const rigs = new WeakMap<Heap, Rig>();

/** Points that share one heap in each isolate, which the first of them loads. */
export function pointsSharing(
  name: string,
  maxBytes: number,
  load: (heap: Heap, context: WorkloadContext) => Specimen,
): OnRig {
  return (figure, trial) => ({
    ...figure,
    maxBytes,
    sharedHeap: name,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const rig = rigs.get(heap) ?? new Rig(heap, load, context);
      rigs.set(heap, rig);
      return { ...trial(rig), survivors: rig.specimen.survivors };
    },
  });
}
