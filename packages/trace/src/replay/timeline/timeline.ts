import type { Trace } from '../../format.js';
import { applyNext } from '../state/apply.js';
import { State } from '../state/state.js';
import { Lines } from './lines.js';

const LEAST_CHECKPOINT_INTERVAL = 2000;
const MOST_CHECKPOINTS = 64;
const CHECKPOINT_BUDGET_BYTES = 384 * 2 ** 20;

/** A trace that can be replayed up to any step. It replays once to check the trace, and keeps checkpoints on the way. */
export class Timeline {
  /** The first step to show: the heap as it was when recording began. */
  readonly first: number;
  readonly last: number;
  /** The most words ever in use, so that a picture can keep one size. */
  readonly peakWords: number;
  readonly blockCount: number;
  readonly lines: Lines;
  /** By step, the top of the arena. */
  readonly tops: Int32Array;
  private readonly state: State;
  private checkpoints: State[] = [];

  constructor(readonly trace: Trace) {
    const state = new State(trace, new Map());
    this.state = state;
    this.first = trace.events.findIndex(({ type }) => type === 'ready') + 1;
    this.last = trace.events.length;
    this.lines = new Lines(trace);
    this.tops = new Int32Array(this.last + 1);
    let interval = Math.max(LEAST_CHECKPOINT_INTERVAL, Math.ceil(this.last / MOST_CHECKPOINTS));
    for (; state.at.step < this.last; applyNext(state)) {
      this.tops[state.at.step] = state.at.top;
      if (state.at.step % interval !== 0) continue;
      this.checkpoints.push(new State(trace, state.classes).copyFrom(state));
      if (this.checkpoints.reduce((sum, { bytes }) => sum + bytes, 0) < CHECKPOINT_BUDGET_BYTES) continue;
      interval *= 2;
      this.checkpoints = this.checkpoints.filter(({ at }) => at.step % interval === 0);
    }
    this.tops[this.last] = state.at.top;
    this.peakWords = this.tops.reduce((most, top) => Math.max(most, top));
    this.blockCount = state.blocks.count;
  }

  /** The state after a step. Every call changes and returns the same object, so do not keep it across calls. */
  seek(step: number): State {
    const { state } = this;
    const goal = Math.min(this.last, Math.max(0, step));
    const checkpoint = this.checkpoints.findLast(({ at }) => at.step <= goal);
    if (checkpoint !== undefined && (state.at.step > goal || state.at.step < checkpoint.at.step))
      state.copyFrom(checkpoint);
    while (state.at.step < goal) applyNext(state);
    return state;
  }
}
