import { availableParallelism } from 'node:os';
import { onOneCore } from './affinity.js';
import { Isolate } from './isolate.js';
import { type Batch, type Entry, type Lane, type Plan, TWIN } from './plan.js';

/** One lane of one point, and the isolate that runs it. */
export interface Seat {
  readonly entry: Entry;
  readonly lane: Lane;
  readonly isolate: Isolate;
}

/** One set of isolates: a fresh one for each lane of a batch. */
export class Crew {
  private readonly isolates: Isolate[] = [];
  private readonly seats: Seat[] = [];

  /** What a lane could not do in the first set, it is not asked again. */
  constructor(
    private readonly batch: Batch,
    private readonly plan: Plan,
    private readonly set: number,
  ) {
    for (const entry of batch.stages.flatMap(({ entries }) => entries)) {
      for (const [lane, [first]] of entry.outcomes) {
        if (typeof first !== 'string') this.seats.push({ entry, lane, isolate: this.isolateFor(entry, lane) });
      }
    }
  }

  async start(): Promise<void> {
    const graph = this.batch.needsGraph ? this.plan.graph : undefined;
    await atOnce(this.isolates, (isolate) => isolate.start(graph));
  }

  seatsAt(entries: readonly Entry[]): Seat[] {
    return this.seats.filter(({ entry }) => entries.includes(entry));
  }

  /** For work that is not timed: each isolate goes through its own seats in order, beside the other isolates. */
  untimed(seats: readonly Seat[], task: (seat: Seat) => Promise<void>): Promise<void> {
    return atOnce(this.isolates, async (isolate) => {
      for (const seat of seats) if (seat.isolate === isolate) await task(seat);
    });
  }

  /** For work that is timed. */
  timed<Result>(task: () => Promise<Result>): Promise<Result> {
    return onOneCore(
      this.isolates.map(({ pid }) => pid),
      process.pid + this.set,
      task,
    );
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.isolates.map((isolate) => isolate.kill()));
  }

  private isolateFor({ point }: Entry, lane: Lane): Isolate {
    const { modules, seed, strategies } = this.plan;
    const checked = point.checked ?? this.plan.checked;
    // Figures on a shared heap go on in the same isolate, in a later stage.
    const generational = point.sharedHeap === undefined && (point.generational ?? this.batch.followsGenerational);
    const known = this.seats.find(
      ({ lane: other, isolate: { job } }) =>
        other === lane && job.checked === checked && job.generational === generational,
    );
    if (known !== undefined) return known.isolate;
    const subject = lane === TWIN ? strategies[0] : lane;
    const isolate = new Isolate({ subject, modules, seed, checked, generational, full: this.batch.full });
    this.isolates.push(isolate);
    return isolate;
  }
}

/** Runs as many at once as there are cores. If several fail, the earliest in the list gives the error. */
async function atOnce<Item>(items: readonly Item[], task: (item: Item) => Promise<void>): Promise<void> {
  const errors = new Map<number, unknown>();
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < items.length && errors.size === 0) {
      const index = next++;
      await task(items[index]).catch((error: unknown) => errors.set(index, error));
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (errors.size > 0) throw errors.get(Math.min(...errors.keys()));
}
