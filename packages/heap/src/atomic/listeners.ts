import type { HeapEvent } from '../contract/events.js';
import { DETAILS, type Detail, type HeapListener } from '../contract/listener.js';
import type { Arena } from '../memory/arena.js';
import { demandStackRoom } from './atomic.js';

export type Broadcast = (event: HeapEvent) => void;

/**
 * Who is listening. Each of the three functions is undefined while nobody wants that much detail.
 *
 * A listener's error never cuts a call short. A call whose event is its last step lets the error out at once. Any other
 * runs inside `hold`, which keeps the first error back until the call has finished.
 */
export class Listeners {
  onSummary: Broadcast | undefined = undefined;
  onPhase: Broadcast | undefined = undefined;
  onStep: Broadcast | undefined = undefined;
  /** Whether a listener is running now. */
  isBusy = false;
  private all: readonly HeapListener[] = [];
  private holds = 0;
  private held: { readonly error: unknown } | undefined = undefined;

  constructor(
    private readonly arena: Arena,
    private readonly checked: boolean,
  ) {
    this.set([]);
  }

  /** Whether a listener's error would now be let out at once. */
  get areExposed(): boolean {
    return this.onSummary !== undefined && this.holds === 0;
  }

  /** The same, for a call that has only steps to tell of. */
  get stepsAreExposed(): boolean {
    return this.onStep !== undefined && this.holds === 0;
  }

  add(listener: HeapListener): void {
    this.set([...this.all, listener]);
  }

  remove(listener: HeapListener): void {
    this.set(this.all.filter((other) => other !== listener));
  }

  /**
   * Calls a method, and then throws what a listener threw meanwhile. The caller never gets the result in that case, so
   * `discard` must let go of it. An error of the method's own comes first. This takes no closure, because making one
   * would slow the method down for heaps that have no listener.
   */
  hold<Args extends unknown[], Result>(
    self: unknown,
    method: (...args: Args) => Result,
    args: Args,
    discard?: (result: Result) => void,
  ): Result {
    let result: Result;
    let held: Listeners['held'];
    this.holds++;
    try {
      result = method.apply(self, args);
      if (this.holds === 1 && this.held !== undefined) discard?.(result);
    } finally {
      if (--this.holds === 0) {
        held = this.held;
        this.held = undefined;
      }
    }
    if (held !== undefined) throw held.error;
    return result;
  }

  /** Runs a change of many steps, which neither a listener nor the end of the stack may cut short. */
  uninterrupted<Result>(change: () => Result, discard?: (result: Result) => void): Result {
    demandStackRoom();
    return this.hold(undefined, change, [], discard);
  }

  private set(all: readonly HeapListener[]): void {
    const { arena } = this;
    const [onSummary, onPhase, onStep] = DETAILS.map((detail) => this.broadcastTo(all, detail));
    this.all = all;
    this.onSummary = onSummary;
    this.onPhase = onPhase;
    this.onStep = onStep;
    // The fast paths tell nobody what they do.
    arena.isBare = !this.checked && onStep === undefined ? 1 : 0;
    arena.loadsAreBare = arena.redirects === 0 ? arena.isBare : 0;
    arena.isStamped = this.checked && onStep === undefined ? 1 : 0;
    arena.loadsAreStamped = arena.redirects === 0 ? arena.isStamped : 0;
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
    // With the window closed, a listener that allocates takes the slow path, and is refused there.
    arena.limit = 0;
    this.isBusy = true;
    for (let index = 0; index < audience.length; index++) {
      try {
        audience[index].event(event);
      } catch (error) {
        this.held ??= { error };
      }
    }
    this.isBusy = isBusy;
    if (this.all === all) arena.limit = limit;
    const { held } = this;
    if (held === undefined || this.holds > 0) return;
    this.held = undefined;
    throw held.error;
  }
}
