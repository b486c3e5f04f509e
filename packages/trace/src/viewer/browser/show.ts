import type { Trace } from '../../format.js';
import { commonSteps, LANDMARKS } from '../../replay/landmarks.js';
import { Timeline } from '../../replay/timeline.js';

/**
 * Traces of one program, kept in step. Between two steps that they have in common, each goes through its own at the
 * same pace, and those with less to do wait. A position counts those beats.
 */
export class Show {
  readonly timelines: readonly Timeline[];
  readonly last: number;
  /** For each trace, the common steps, and then one past its end. */
  private readonly marks: readonly number[][];
  /** The position of each common step. */
  private readonly positions: number[] = [0];

  constructor(traces: readonly Trace[]) {
    this.timelines = traces.map((trace) => new Timeline(trace));
    this.marks = this.timelines.map(({ trace, first, last }) => commonSteps(trace, first).concat(last + 1));
    for (let mark = 1; this.marks.some((marks) => mark < marks.length); mark++) {
      const gaps = this.marks.map((marks) => (mark < marks.length ? marks[mark] - marks[mark - 1] : 0));
      this.positions.push(this.positions[mark - 1] + Math.max(...gaps));
    }
    this.last = this.positions[this.positions.length - 1] - 1;
  }

  stepAt(position: number, pane: number): number {
    const marks = this.marks[pane];
    const mark = lastAtMost(this.positions, position);
    if (mark + 1 >= marks.length) return this.timelines[pane].last;
    return Math.min(marks[mark] + position - this.positions[mark], marks[mark + 1] - 1);
  }

  positionOf(step: number, pane: number): number {
    const mark = lastAtMost(this.marks[pane], step);
    return this.positions[mark] + step - this.marks[pane][mark];
  }

  /** Whether a pane has finished its part, and waits for the others. */
  isWaiting(position: number, pane: number): boolean {
    return position > 0 && this.stepAt(position, pane) === this.stepAt(position - 1, pane);
  }

  /** The nearest position in a direction at which any pane reaches a landmark, or else the end. */
  landmarkFrom(position: number, landmark: keyof typeof LANDMARKS, direction: number): number {
    const found = this.timelines.map(({ trace, first, last }, pane) => {
      for (let step = this.stepAt(position, pane); step > first - 1 && step <= last; step += direction) {
        const isBeyond =
          step > 0 &&
          LANDMARKS[landmark](trace.events[step - 1]) &&
          (this.positionOf(step, pane) - position) * direction > 0;
        if (isBeyond) return this.positionOf(step, pane);
      }
      return direction > 0 ? this.last : 0;
    });
    return direction > 0 ? Math.min(...found) : Math.max(...found);
  }
}

function lastAtMost(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (sorted[middle] <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
