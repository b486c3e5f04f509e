import type { HeapEvent } from '../contract/events.js';
import { DETAILS, type HeapListener } from '../contract/listener.js';
import type { Arena } from '../memory/arena.js';
import type { Atomic } from './atomic.js';

export type Broadcast = (event: HeapEvent) => void;

/** One call of `listen`. A listener that was added twice has two, and each is stopped by itself. */
interface Subscription {
  readonly listener: HeapListener;
}

/** The listeners that want at least some level of detail. */
interface Audience {
  readonly members: Set<Subscription>;
  /** The members as a list. The first event after a change makes it, so that a change takes constant time. */
  list: readonly Subscription[] | undefined;
}

/** Sends events to a heap's listeners. Each of the three functions is undefined while nobody wants that much detail. */
export class Listeners {
  onSummary: Broadcast | undefined = undefined;
  onPhase: Broadcast | undefined = undefined;
  onStep: Broadcast | undefined = undefined;
  /** The listeners that want to know what a user's own strategy does in a become. */
  auditors: HeapListener[] = [];
  /** Whether a listener is running now. */
  isBusy = false;
  /** One for each of `DETAILS`, in that order. */
  private readonly audiences: readonly Audience[] = DETAILS.map(() => ({ members: new Set(), list: undefined }));
  /** How often the listeners have changed. */
  private changes = 0;

  constructor(
    private readonly arena: Arena,
    private readonly atomic: Atomic,
    private readonly checked: boolean,
  ) {
    this.noteChange();
  }

  add(subscription: Subscription): void {
    const { listener } = subscription;
    for (const { members } of this.audiences.slice(0, DETAILS.indexOf(listener.detail) + 1)) members.add(subscription);
    if (listener.onAudit !== undefined) this.auditors.push(listener);
    this.noteChange();
  }

  remove(subscription: Subscription): void {
    const { listener } = subscription;
    for (const { members } of this.audiences) members.delete(subscription);
    if (listener.onAudit !== undefined) this.auditors = this.auditors.filter((other) => other !== listener);
    this.noteChange();
  }

  private noteChange(): void {
    const { arena, audiences } = this;
    for (const audience of audiences) audience.list = undefined;
    const [onSummary, onPhase, onStep] = audiences.map((audience): Broadcast | undefined =>
      audience.members.size === 0 ? undefined : (event) => this.tell(audience, event),
    );
    this.changes++;
    this.onSummary = onSummary;
    this.onPhase = onPhase;
    this.onStep = onStep;
    this.atomic.noteListeners(onSummary !== undefined, onStep !== undefined);
    // The fast paths send no events, so they are off while a listener hears every step.
    arena.hasUncheckedFastPaths = !this.checked && onStep === undefined ? 1 : 0;
    arena.hasCheckedFastPaths = this.checked && onStep === undefined ? 1 : 0;
    arena.limit = 0;
  }

  private tell(audience: Audience, event: HeapEvent): void {
    audience.list ??= Array.from(audience.members);
    const { list } = audience;
    const { arena, changes, isBusy } = this;
    const { limit } = arena;
    let failure: { readonly error: unknown } | undefined;
    // With the allocation window closed, a listener that allocates takes the slow path, and is refused there.
    arena.limit = 0;
    this.isBusy = true;
    for (let index = 0; index < list.length; index++) {
      try {
        list[index].listener.event(event);
      } catch (error) {
        failure ??= { error };
      }
    }
    this.isBusy = isBusy;
    // A new listener may need every allocation to take the slow path, so after a change the window stays closed.
    if (this.changes === changes) arena.limit = limit;
    if (failure !== undefined) this.atomic.deferOrThrow(failure.error);
  }
}
