import { GCProfiler, getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import type { Heap, HeapEvent, HeapListener, Space } from '@swapheap/heap';

/** What happened during timed runs, apart from the time. */
export interface Reading {
  collectionMs: number;
  readonly pausesMs: number[];
  peakBytes: number;
  liveBytes: number;
  tableBytes?: number;
  youngBytes?: number;
}

export const emptyReading = (): Reading => ({ collectionMs: 0, pausesMs: [], peakBytes: 0, liveBytes: 0 });

/** Watches one run at a time, and adds to a reading. */
export interface Meter {
  start(reading: Reading): void;
  stop(): void;
}

/** Times collections, sweeps and bulk becomes. A single become that does not sweep is too short to time unharmed. */
export class HeapMeter implements Meter, HeapListener {
  readonly detail = 'phases';
  private space!: Space;
  private reading: Reading = emptyReading();
  private stopListening: (() => void) | undefined = undefined;
  private pausedAt: number | undefined = undefined;
  private collecting = false;

  /** Listening adds to the price of each become, so a run that has no pauses to time does without it. */
  constructor(
    private readonly heap: Heap,
    private readonly timesPauses: boolean,
  ) {}

  attach(space: Space): void {
    this.space = space;
  }

  start(reading: Reading): void {
    this.reading = reading;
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
    this.reading.peakBytes = Math.max(this.reading.peakBytes, usedBytes);
    this.reading.liveBytes ||= usedBytes;
    this.reading.tableBytes ??= tableBytes;
  }

  event(event: HeapEvent): void {
    if (event.type === 'collect') {
      this.reading.peakBytes = Math.max(this.reading.peakBytes, this.space.usedBytes);
      this.collecting = true;
      this.pausedAt = performance.now();
    } else if (event.type === 'phase' || (event.type === 'become' && event.pairs > 1)) {
      this.pausedAt ??= performance.now();
    } else if (event.type === 'end' && this.pausedAt !== undefined) {
      this.endPause(performance.now() - this.pausedAt);
    }
  }

  private endPause(ms: number): void {
    const { reading } = this;
    reading.pausesMs.push(ms);
    if (this.collecting) {
      reading.collectionMs += ms;
      reading.liveBytes = Math.max(reading.liveBytes, this.space.usedBytes);
    }
    this.collecting = false;
    this.pausedAt = undefined;
  }
}

/** The same for a baseline, from V8's own account of its collector. Its bytes include the worker's own few megabytes. */
export class V8Meter implements Meter {
  private readonly profiler = new GCProfiler();
  private reading: Reading = emptyReading();

  start(reading: Reading): void {
    this.reading = reading;
    this.profiler.start();
  }

  stop(): void {
    const { reading } = this;
    for (const { cost, beforeGC, afterGC } of this.profiler.stop().statistics) {
      reading.pausesMs.push(cost / 1000);
      reading.collectionMs += cost / 1000;
      reading.peakBytes = Math.max(reading.peakBytes, beforeGC.heapStatistics.usedHeapSize);
      reading.liveBytes = Math.max(reading.liveBytes, afterGC.heapStatistics.usedHeapSize);
    }
    reading.peakBytes = Math.max(reading.peakBytes, getHeapStatistics().used_heap_size);
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    reading.youngBytes = Math.max(reading.youngBytes ?? 0, young?.space_size ?? 0);
  }
}
