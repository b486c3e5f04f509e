import { GCProfiler, getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import type { Heap, HeapEvent, HeapListener, Space } from '@swapheap/heap';
import type { Observations } from './protocol.js';

type Totals = Omit<Observations, 'mutatorShare' | 'work'>;

export const noObservations = (): Totals => ({
  collectionMs: 0,
  cleanUpMs: 0,
  pausesMs: [],
  peakBytes: 0,
  liveBytes: 0,
});

/** Watches one run at a time, and adds what it sees to the totals. */
export interface Meter {
  start(totals: Totals): void;
  stop(): void;
}

/** Times collections, clean-ups, sweeps and bulk becomes. A single become that does not sweep is so short that timing would distort it. */
export class HeapMeter implements Meter, HeapListener {
  readonly detail = 'phases';
  private space!: Space;
  private totals: Totals = noObservations();
  private stopListening: (() => void) | undefined = undefined;
  private pausedAt: number | undefined = undefined;
  private cause: 'collect' | 'clean-up' | 'become' = 'become';

  /** Listening adds to the price of each become, so a run that has no pauses to time does without it. */
  constructor(
    private readonly heap: Heap,
    private readonly timesPauses: boolean,
  ) {}

  attach(space: Space): void {
    this.space = space;
  }

  start(totals: Totals): void {
    this.totals = totals;
    if (this.timesPauses) this.listen();
  }

  /** Times the pauses of the rest of this run. */
  listen(): void {
    this.stopListening ??= this.heap.listen(this);
  }

  stop(): void {
    const { usedBytes, tableBytes } = this.heap.stats();
    this.stopListening?.();
    this.stopListening = undefined;
    this.totals.peakBytes = Math.max(this.totals.peakBytes, usedBytes);
    this.totals.liveBytes ||= usedBytes;
    this.totals.tableBytes ??= tableBytes;
  }

  event(event: HeapEvent): void {
    if (event.type === 'collect') {
      this.totals.peakBytes = Math.max(this.totals.peakBytes, this.space.usedBytes);
      this.cause = event.type;
      this.pausedAt = performance.now();
    } else if (event.type === 'clean-up') {
      this.cause = event.type;
      this.pausedAt = performance.now();
    } else if (event.type === 'phase' || (event.type === 'become' && event.pairs > 1)) {
      this.pausedAt ??= performance.now();
    } else if (event.type === 'end' && this.pausedAt !== undefined) {
      this.endPause(performance.now() - this.pausedAt);
    }
  }

  private endPause(ms: number): void {
    const { totals } = this;
    totals.pausesMs.push(ms);
    if (this.cause === 'clean-up') totals.cleanUpMs += ms;
    if (this.cause === 'collect') {
      totals.collectionMs += ms;
      totals.liveBytes = Math.max(totals.liveBytes, this.space.usedBytes);
    }
    this.cause = 'become';
    this.pausedAt = undefined;
  }
}

/** Times a baseline's collections, from V8's own account of its collector. Its bytes include the worker's own few megabytes. */
export class V8Meter implements Meter {
  private readonly profiler = new GCProfiler();
  private totals: Totals = noObservations();

  start(totals: Totals): void {
    this.totals = totals;
    this.profiler.start();
  }

  stop(): void {
    const { totals } = this;
    for (const { cost, beforeGC, afterGC } of this.profiler.stop().statistics) {
      totals.pausesMs.push(cost / 1000);
      totals.collectionMs += cost / 1000;
      totals.peakBytes = Math.max(totals.peakBytes, beforeGC.heapStatistics.usedHeapSize);
      totals.liveBytes = Math.max(totals.liveBytes, afterGC.heapStatistics.usedHeapSize);
    }
    totals.peakBytes = Math.max(totals.peakBytes, getHeapStatistics().used_heap_size);
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    totals.youngBytes = Math.max(totals.youngBytes ?? 0, young?.space_size ?? 0);
  }
}
