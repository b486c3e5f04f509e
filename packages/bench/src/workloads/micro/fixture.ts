import type { Heap, HeapStats, Root } from '@swapheap/heap';
import type { Access } from '../../results/cost-model.js';
import { hasMuchGarbage, type Survivors, type Trial, type TrialPoint, type WorkloadContext } from '../workload.js';
import { BecomePairs } from './become-trials.js';
import { Filler } from './filler.js';
import { type Loader, loadersFor } from './loads.js';

const LOADS_OVER_REDIRECTS = 50_000;

/** A graph in a heap, with two samples of its arrays. */
export interface SampledGraph {
  /** Where loads start. The fixture releases it. */
  readonly starts: Root;
  /** The objects that becomes are made on. They are distinct, and even in number. */
  readonly operands: Root;
  readonly survivors?: Survivors;
  /** Visits the graph, and returns a checksum of its shape. */
  digest(): number;
}

/** One heap that many points are measured on. Its methods put the heap in the state that a point starts from. */
export class Fixture {
  readonly graph: SampledGraph;
  readonly loaders: Readonly<Record<Access, Loader>>;
  readonly pairs: BecomePairs;
  private readonly filler: Filler;
  private afterCollection!: HeapStats;
  private hasSeenBecome = false;
  private releaseLast: (() => void) | undefined = undefined;

  constructor(
    readonly heap: Heap,
    load: (heap: Heap, context: WorkloadContext) => SampledGraph,
    context: WorkloadContext,
  ) {
    this.filler = new Filler(heap);
    this.graph = load(heap, context);
    this.loaders = loadersFor(heap, this.graph.starts, context);
    this.graph.starts.release();
    this.pairs = new BecomePairs(heap, this.graph.operands);
    this.collect();
  }

  /** Leaves no garbage and no redirects. */
  collectIfNeeded(): void {
    if (this.hasAllocated()) this.collect();
  }

  /** Drops what the last trial made, and leaves nothing young. `release` drops what the calling trial makes. */
  emptyNursery(release: () => void): void {
    this.releaseLast?.();
    this.releaseLast = release;
    release();
    this.collectIfNeeded();
  }

  /** Leaves little garbage. */
  tidy(): void {
    if (this.hasAllocated() && hasMuchGarbage(this.heap, this.afterCollection.usedBytes)) this.collect();
  }

  /** Leaves a redirect pending, under a strategy that has them. */
  leaveRedirect(): void {
    const { pairs } = this;
    if (this.hasAllocated()) return;
    pairs.prepare(1, ['one-way']);
    pairs.become(0);
  }

  /** Makes the next collection move every object. */
  dropFiller(): void {
    this.filler.dropOne();
  }

  collect(): void {
    this.pairs.release();
    this.heap.collect();
    this.afterCollection = this.heap.stats();
  }

  /** Whether anything was allocated since the last collection. Each become here allocates, since it needs a partner. */
  private hasAllocated(): boolean {
    if (!this.hasSeenBecome) this.forwardAllOperands();
    return this.heap.stats().allocatedBytes > this.afterCollection.allocatedBytes;
  }

  /**
   * A become takes its object to the top of the heap, and a slow strategy makes fewer becomes than a fast one. So all the
   * operands go there at once, and every strategy has the same layout. The loops are then run over the redirects,
   * because V8 compiles a loop differently once it has met one.
   */
  private forwardAllOperands(): void {
    const { pairs } = this;
    this.hasSeenBecome = true;
    pairs.prepare(pairs.count, ['one-way']);
    pairs.becomeAll(Array.from({ length: pairs.count }, (_, index) => index));
    for (const loader of Object.values(this.loaders)) loader.load(LOADS_OVER_REDIRECTS);
    this.collect();
  }
}

/** Makes a point on a fixture. */
export type OnFixture = (
  settings: Omit<TrialPoint, 'prepare' | 'maxBytes'>,
  trial: (fixture: Fixture) => Trial,
) => TrialPoint;

const fixtures = new WeakMap<Heap, Fixture>();

/** Points that share one heap in each worker, which the first of them loads. */
export function pointsSharing(
  name: string,
  maxBytes: number,
  load: (heap: Heap, context: WorkloadContext) => SampledGraph,
): OnFixture {
  return (settings, trial) => ({
    ...settings,
    maxBytes,
    sharedHeap: name,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const fixture = fixtures.get(heap) ?? new Fixture(heap, load, context);
      fixtures.set(heap, fixture);
      return { ...trial(fixture), survivors: fixture.graph.survivors };
    },
  });
}
