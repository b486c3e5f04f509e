import { layout } from '@swapheap/heap';
import type { Trace } from '../../format.js';
import { type Failure, failureOf } from '../../replay/explain/failure.js';
import { commonSteps, type JumpTarget, jumpFrom } from '../../replay/timeline/jump-targets.js';
import { Timeline } from '../../replay/timeline/timeline.js';
import { type FixedLayout, fixedLayoutFor } from './graph/graph-layout.js';

/**
 * Traces of one program, kept in step. Between two steps that they have in common, each trace goes through its own
 * steps, and a trace that has fewer waits for the others. A position is a step of the traces taken together.
 */
export class SyncedTraces {
  readonly timelines: readonly Timeline[];
  readonly last: number;
  readonly failures: readonly (Failure | undefined)[];
  readonly hasBecome: boolean;
  /** One layout for every step, if the traces are short enough. Making it moves the timelines, so it is made before any drawing. */
  readonly fixedLayout: FixedLayout | undefined;
  /** For each trace, the common steps, and then one past its end. */
  private readonly common: readonly number[][];
  /** The position of each common step. */
  private readonly positions: number[] = [0];

  constructor(readonly traces: readonly Trace[]) {
    this.timelines = traces.map((trace) => new Timeline(trace));
    this.failures = this.timelines.map(failureOf);
    this.fixedLayout = traces[0].start.level === 'steps' ? fixedLayoutFor(this.timelines) : undefined;
    this.hasBecome = traces.some(({ events }) => events.some(({ type }) => type === 'become'));
    this.common = this.timelines.map(({ trace, first, last }) => commonSteps(trace, first).concat(last + 1));
    for (let mark = 1; this.common.some((marks) => mark < marks.length); mark++) {
      const gaps = this.common.map((marks) => (mark < marks.length ? marks[mark] - marks[mark - 1] : 0));
      this.positions.push(this.positions[mark - 1] + Math.max(...gaps));
    }
    this.last = this.positions[this.positions.length - 1] - 1;
  }

  stepAt(position: number, pane: number): number {
    const marks = this.common[pane];
    const mark = lastAtMost(this.positions, position);
    if (mark + 1 >= marks.length) return this.timelines[pane].last;
    return Math.min(marks[mark] + position - this.positions[mark], marks[mark + 1] - 1);
  }

  positionOf(step: number, pane: number): number {
    const mark = lastAtMost(this.common[pane], step);
    return Math.max(0, this.positions[mark] + step - this.common[pane][mark]);
  }

  /** Whether a pane has finished its part, and waits for the others. */
  isWaiting(position: number, pane: number): boolean {
    return position > 0 && this.stepAt(position, pane) === this.stepAt(position - 1, pane);
  }

  /** The nearest position in a direction at which one of these panes reaches a jump target, or else the end. */
  jumpFrom(position: number, target: JumpTarget, direction: number, panes: readonly number[]): number {
    const arrivalOf = (pane: number): number => this.positionOf(this.stepAt(position, pane), pane);
    // Only hidden panes have moved since this position, so going back to it would change nothing in view.
    const lastChange = Math.max(...panes.map(arrivalOf));
    const found = panes.map((pane) => {
      const timeline = this.timelines[pane];
      const now = this.stepAt(position, pane);
      // A pane that is waiting came to its step some positions ago.
      const from = direction < 0 && arrivalOf(pane) < lastChange ? now + 1 : now;
      const step = jumpFrom(timeline, from, target, direction);
      return step > timeline.last ? this.last : step <= timeline.first ? 0 : this.positionOf(step, pane);
    });
    return direction > 0 ? Math.min(...found) : Math.max(...found);
  }
}

/** The index of the last number that is at most `limit`, or else 0. */
export const lastAtMost = (sorted: ArrayLike<number>, limit: number): number =>
  Math.max(0, layout.countAtOrBefore(sorted, limit) - 1);
