import type { HeapEvent } from '../contract/events.js';
import { DETAILS, type Detail, type HeapListener } from '../contract/listener.js';

export type Broadcast = (event: HeapEvent) => void;

/** Who is listening. Each of the three functions is undefined while nobody wants that much detail. */
export class Listeners {
  onSummary: Broadcast | undefined = undefined;
  onPhase: Broadcast | undefined = undefined;
  onStep: Broadcast | undefined = undefined;
  private all: readonly HeapListener[] = [];

  add(listener: HeapListener): void {
    this.set([...this.all, listener]);
  }

  remove(listener: HeapListener): void {
    this.set(this.all.filter((other) => other !== listener));
  }

  private set(all: readonly HeapListener[]): void {
    this.all = all;
    this.onSummary = broadcastTo(all, 'summary');
    this.onPhase = broadcastTo(all, 'phases');
    this.onStep = broadcastTo(all, 'steps');
  }
}

/** One function that tells every listener of at least this detail, or undefined if there is none. */
function broadcastTo(listeners: readonly HeapListener[], detail: Detail): Broadcast | undefined {
  const audience = listeners.filter((listener) => DETAILS.indexOf(listener.detail) >= DETAILS.indexOf(detail));
  if (audience.length === 0) return undefined;
  return (event) => {
    for (const listener of audience) listener.event(event);
  };
}
