import { count } from '@swapheap/common';
import type { Trace, TraceEvent } from '../../../format.js';
import { html } from '../common/dom.js';
import { amountOf } from '../common/text.js';

/** Whether an event compares the read barrier's cost with the price of a clean-up. */
const isReview = ({ type }: TraceEvent): boolean => type === 'barrier' || type === 'clean-up';

/** A bar that fills as the read barrier's cost nears the price of a clean-up. */
export class BarrierMeter {
  private readonly bar = html('progress', { 'aria-label': 'Cost of the read barrier' });
  private readonly text = html('span');
  private readonly element = html('p', { id: 'barrier', hidden: '' }, this.bar, this.text);
  private trace: Trace | undefined = undefined;

  constructor(panes: HTMLElement) {
    panes.before(this.element);
  }

  /** Shows the bar only if the cost mounts in one of these traces. The first review comes so early that it does not count. */
  follow(traces: readonly Trace[]): void {
    const mounts = (event: TraceEvent): boolean => 'price' in event && event.cost > event.price / 8;
    this.trace = traces.find(({ start, events }) => start.level === 'steps' && events.some(mounts));
    this.element.hidden = this.trace === undefined;
  }

  draw(stepIn: (trace: Trace) => number): void {
    if (this.trace === undefined) return;
    const past = this.trace.events.slice(0, stepIn(this.trace));
    const at = past.findLastIndex(isReview);
    const review = past[at];
    // A full collection removes the forwarders too, and the count then starts again.
    const isOver = past.slice(at + 1).some((event) => event.type === 'collect' && !event.young);
    if (review === undefined || !('price' in review) || isOver) {
      this.bar.value = 0;
      this.text.textContent = 'No loads count towards a sweep at present.';
      return;
    }
    this.bar.value = review.cost / review.price;
    const next =
      review.type === 'clean-up' ? 'That pays for a sweep.' : `A sweep costs as much as ${count(review.price)}.`;
    this.text.textContent = `The read barrier has cost ${amountOf(review.cost, 'load')}. ${next}`;
  }
}
