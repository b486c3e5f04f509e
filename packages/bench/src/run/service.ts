import type { Graph } from '@swapheap/dump';
import { type Collector, Heap, HeapError, type HeapOptions } from '@swapheap/heap';
import { type Catalog, loadCatalog } from '../workloads/catalog.js';
import type { BaselineName, Experiment, Point } from '../workloads/workload.js';
import type { Contender } from './contender.js';
import { CountingHeap, noAccesses } from './counting-heap.js';
import {
  type Calls,
  type FirstRun,
  type Job,
  type Observations,
  type PointId,
  receiveGraph,
  type Skip,
} from './protocol.js';
import { type HeapSource, type Started, startBaseline, startStrategy } from './set-up.js';
import { isHopeless, type Pace } from './sparing.js';

const keyOf = ({ workload, point }: PointId): string => `${point} ${workload}`;

/** The isolate's side of each call. */
export class Service implements Calls {
  private job!: Job;
  private catalog!: Catalog;
  private graph: Graph | undefined = undefined;
  private readonly points = new Map<Experiment, Point[]>();
  private readonly contenders = new Map<string, Contender>();
  /** By workload: how its points so far went. */
  private readonly paces = new Map<string, [x: number, Pace][]>();
  private readonly sharedHeaps = new Map<string, Heap>();

  async start(job: Job, graphLengths: readonly number[] | undefined): Promise<void> {
    this.job = job;
    this.graph = graphLengths && (await receiveGraph(process.stdin, graphLengths));
    this.catalog = await loadCatalog(job.modules, true);
  }

  async open(id: PointId, maySpare: boolean): Promise<FirstRun | Skip> {
    const { experiment, point } = this.find(id);
    const { x = 0 } = point;
    const earlier = this.paces.get(id.workload) ?? [];
    if (maySpare && experiment.rising && isHopeless(x, earlier, this.job.full)) return 'too-slow';
    if (this.contenders.size === 0) globalThis.gc?.();
    try {
      const { contender, firstRun, firstRunMs } = await this.startPoint(point);
      this.paces.set(id.workload, [...earlier, [x, await contender.warmUp(firstRunMs, this.job.full)]]);
      this.contenders.set(keyOf(id), contender);
      return firstRun;
    } catch (error) {
      if (point.mayNotFit && error instanceof HeapError && error.code === 'OUT_OF_MEMORY') return 'does-not-fit';
      throw error;
    }
  }

  turn(id: PointId): Promise<number> {
    return this.contenderAt(id).turn();
  }

  async close(id: PointId): Promise<Observations> {
    const observations = this.contenderAt(id).observations();
    this.contenders.delete(keyOf(id));
    return observations;
  }

  async count(id: PointId): Promise<Readonly<Record<string, number>>> {
    const { point } = this.find(id);
    let counts = noAccesses();
    const source: HeapSource = {
      heapFor: (options) => this.heapFor(point, CountingHeap, options),
      onReady: (heap) => Object.assign(heap, { counts: noAccesses() }),
      onDone(heap): void {
        counts = { ...(heap as CountingHeap).counts };
      },
    };
    await startStrategy(point, source, this.job);
    return { ...counts };
  }

  private startPoint(point: Point): Started | Promise<Started> {
    const { job } = this;
    if (this.catalog.strategies.has(job.subject)) {
      return startStrategy(point, { heapFor: (options) => this.heapFor(point, Heap, options) }, job);
    }
    const baseline = point.baselines?.[job.subject as BaselineName];
    if (baseline === undefined) throw new Error(`there is no ${job.subject} baseline for ${point.label}`);
    return startBaseline(baseline, job);
  }

  private heapFor(
    { sharedHeap }: Point,
    Kind: new (collector: Collector, options: HeapOptions) => Heap,
    options: HeapOptions,
  ): Heap {
    const shared = sharedHeap === undefined ? undefined : this.sharedHeaps.get(sharedHeap);
    if (shared instanceof Kind) return shared;
    const strategy = this.catalog.strategies.get(this.job.subject) as () => Collector;
    const heap = new Kind(strategy(), options);
    if (sharedHeap !== undefined) this.sharedHeaps.set(sharedHeap, heap);
    return heap;
  }

  private find({ workload, point }: PointId): { experiment: Experiment; point: Point } {
    const experiment = this.catalog.experiments.find(({ name }) => name === workload);
    if (experiment === undefined) throw new Error('the module no longer exports this workload');
    const points = this.points.get(experiment) ?? experiment.points({ full: this.job.full, graph: this.graph });
    this.points.set(experiment, points);
    return { experiment, point: points[point] };
  }

  private contenderAt(id: PointId): Contender {
    const contender = this.contenders.get(keyOf(id));
    if (contender === undefined) throw new Error(`point ${id.point} is not open`);
    return contender;
  }
}
