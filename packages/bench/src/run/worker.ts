// The program that a worker runs: it answers each of `Calls`. It ends when the main process kills it or goes away.
import type { Graph } from '@swapheap/dump';
import { type Collector, Heap, HeapError, type HeapOptions } from '@swapheap/heap';
import { type Catalog, loadCatalog } from '../workloads/catalog.js';
import type { BaselineName, Experiment, Point } from '../workloads/workload.js';
import { CountingHeap } from './counting-heap.js';
import { type Calls, type PointId, type Reply, type Request, receiveGraph, type WorkerOptions } from './protocol.js';
import { type Started, startBaseline, startStrategy } from './set-up.js';
import type { SliceTimer } from './slice-timer.js';
import { isTooSlow, TooSlowError, type WarmTime } from './too-slow.js';

let options: WorkerOptions;
let catalog: Catalog;
let graph: Graph | undefined;
const points = new Map<Experiment, Point[]>();
const timers = new Map<Point, SliceTimer>();
/** The times of each experiment's points so far. */
const warmTimes = new Map<Experiment, [x: number, WarmTime][]>();
const sharedHeaps = new Map<string, Heap>();

function find({ workload, point }: PointId): { experiment: Experiment; point: Point } {
  const experiment = catalog.experiments.find(({ name }) => name === workload);
  if (experiment === undefined) throw new Error('the module no longer exports this workload');
  const all = points.get(experiment) ?? experiment.points({ full: options.full, rate: options.rate, graph });
  points.set(experiment, all);
  return { experiment, point: all[point] };
}

function timerAt(id: PointId): SliceTimer {
  const timer = timers.get(find(id).point);
  if (timer === undefined) throw new Error(`point ${id.point} is not open`);
  return timer;
}

function startPoint(
  point: Point,
  Kind: new (collector: Collector, options: HeapOptions) => Heap,
  maySkip = false,
): Started | Promise<Started> {
  const { sharedHeap } = point;
  const strategy = catalog.strategies.get(options.subject);
  if (strategy === undefined) {
    const baseline = point.baselines?.[options.subject as BaselineName];
    if (baseline === undefined) throw new Error(`there is no ${options.subject} baseline for ${point.label}`);
    return startBaseline(baseline, options);
  }
  return startStrategy(
    point,
    options,
    (heapOptions) => {
      const shared = sharedHeap === undefined ? undefined : sharedHeaps.get(sharedHeap);
      const heap = shared instanceof Kind ? shared : new Kind(strategy(), heapOptions);
      if (sharedHeap !== undefined) sharedHeaps.set(sharedHeap, heap);
      return heap;
    },
    maySkip,
  );
}

const calls: Calls = {
  async start(given, graphLengths): Promise<void> {
    options = given;
    graph = graphLengths && (await receiveGraph(process.stdin, graphLengths));
    catalog = await loadCatalog(options.modules, true);
  },
  async open(id, maySkip): ReturnType<Calls['open']> {
    const { experiment, point } = find(id);
    const { x = 0 } = point;
    const earlier = warmTimes.get(experiment) ?? [];
    if (maySkip && experiment.rising && isTooSlow(x, earlier, options.full)) return 'too-slow';
    if (timers.size === 0) globalThis.gc?.();
    try {
      const { timer, firstRun, firstRunMs } = await startPoint(point, Heap, maySkip);
      warmTimes.set(experiment, [...earlier, [x, await timer.warmUp(firstRunMs, options.full)]]);
      timers.set(point, timer);
      return firstRun;
    } catch (error) {
      if (error instanceof TooSlowError) return 'too-slow';
      if (point.mayNotFit && error instanceof HeapError && error.code === 'OUT_OF_MEMORY') return 'does-not-fit';
      throw error;
    }
  },
  turn: (id) => timerAt(id).turn(),
  async close(id): ReturnType<Calls['close']> {
    const observations = timerAt(id).observations();
    timers.delete(find(id).point);
    return observations;
  },
  count: async (id) => (await startPoint(find(id).point, CountingHeap)).firstRun.work,
};

async function answer({ call, args }: Request): Promise<Reply> {
  try {
    return { value: await Reflect.apply(calls[call], calls, args) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

process.on('message', async (request: Request) => process.send?.(await answer(request), () => undefined));
process.on('disconnect', () => process.exit());
