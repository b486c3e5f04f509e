import type { HeapEvent } from '../contract/events.js';
import { DETAILS, type Detail, type HeapListener } from '../contract/listener.js';
import type { Arena } from '../memory/arena.js';
import type { Atomic } from './atomic.js';

export type Broadcast = (event: HeapEvent) => void;

/** Who is listening. Each of the three functions is undefined while nobody wants that much detail. */
export class Listeners {
  onSummary: Broadcast | undefined = undefined;
  onPhase: Broadcast | undefined = undefined;
  onStep: Broadcast | undefined = undefined;
  /** Those that want to know what a user's own strategy does in a become. */
  auditors: readonly HeapListener[] = [];
  /** Whether a listener is running now. */
  isBusy = false;
  private all: readonly HeapListener[] = [];

  constructor(
    private readonly arena: Arena,
    private readonly atomic: Atomic,
    private readonly checked: boolean,
  ) {
    this.set([]);
  }

  add(listener: HeapListener): void {
    this.set([...this.all, listener]);
  }

  remove(listener: HeapListener): void {
    this.set(this.all.filter((other) => other !== listener));
  }

  private set(all: readonly HeapListener[]): void {
    const { arena } = this;
    const [onSummary, onPhase, onStep] = DETAILS.map((detail) => this.broadcastTo(all, detail));
    const auditors = all.filter(({ onAudit }) => onAudit !== undefined);
    this.all = all;
    this.auditors = auditors;
    this.onSummary = onSummary;
    this.onPhase = onPhase;
    this.onStep = onStep;
    this.atomic.noteListeners(onSummary !== undefined, onStep !== undefined);
    // The fast paths tell nobody what they do.
    arena.hasUncheckedFastPaths = !this.checked && onStep === undefined ? 1 : 0;
    arena.hasCheckedFastPaths = this.checked && onStep === undefined ? 1 : 0;
    arena.limit = 0;
  }

  /** One function that tells every listener of at least this detail, or undefined if there is none. */
  private broadcastTo(all: readonly HeapListener[], detail: Detail): Broadcast | undefined {
    const audience = all.filter((listener) => DETAILS.indexOf(listener.detail) >= DETAILS.indexOf(detail));
    return audience.length === 0 ? undefined : (event) => this.tell(audience, event);
  }

  private tell(audience: readonly HeapListener[], event: HeapEvent): void {
    const { arena, all, isBusy } = this;
    const { limit } = arena;
    let failure: { readonly error: unknown } | undefined;
    // With the window closed, a listener that allocates takes the slow path, and is refused there.
    arena.limit = 0;
    this.isBusy = true;
    for (let index = 0; index < audience.length; index++) {
      try {
        audience[index].event(event);
      } catch (error) {
        failure ??= { error };
      }
    }
    this.isBusy = isBusy;
    if (this.all === all) arena.limit = limit;
    if (failure !== undefined) this.atomic.deferOrThrow(failure.error);
  }
}
