import type { BecomeAudit, BecomeFault, HeapEvent, Space } from '@swapheap/heap';
import { SilentRepairs } from './silent-repairs.js';

/**
 * The events with which a strategy may announce its writes in a become. They are dropped, because the heap's audit
 * lists every write, whether it was announced or not.
 */
const AUDITED: ReadonlySet<HeapEvent['type']> = new Set([
  ...(['write', 'rewrite', 'rewrite-remembered', 'follow', 'data'] as const),
  ...(['copy', 'exchange', 'forwarder', 'handle', 'swap-handles', 'alias'] as const),
]);

const SILENT_COLLECTION =
  'The strategy reclaimed space without announcing its steps, so they cannot be shown. ' +
  'Call super.collect(), or send the events of a collection to space.onStep.';

/** What a user's own strategy did wrong. */
export interface StrategyFault {
  readonly error: unknown;
  readonly missed?: BecomeFault['missed'];
  readonly strategyThrew?: true;
}

/** Stands between the heap and the tracer under a user's own strategy, which may not say what it does, or may do it wrong. */
export class StrategyWatch {
  /** The first fault, if the strategy is being verified. The heap is unsound from then on. */
  fault: StrategyFault | undefined = undefined;
  private audit: BecomeAudit | undefined = undefined;
  /** The changes that the audit found, until they are recorded. */
  private unwritten: readonly HeapEvent[] = [];
  /** The operation in progress. A collection counts only until its first phase. */
  private stage: 'become' | 'collect' | undefined = undefined;
  /** The top of the arena when a collection started. It is 0 once the collection has planned or freed an object. */
  private silentTop = 0;
  private readonly repairs: SilentRepairs | undefined;

  constructor(
    private readonly space: Space,
    private readonly hasSteps: boolean,
    private readonly verifies: boolean,
  ) {
    this.repairs = hasSteps ? new SilentRepairs(space) : undefined;
  }

  readonly onAudit = (audit: BecomeAudit): void => {
    this.audit = audit;
    this.unwritten = this.hasSteps ? audit.changes : [];
  };

  /** The events to record for one that the heap sent. */
  eventsFor(event: HeapEvent): HeapEvent[] {
    const events = this.stage === 'become' ? this.inBecome(event) : this.outsideBecome(event);
    for (const each of events) this.repairs?.hear(each);
    return events;
  }

  private inBecome(event: HeapEvent): HeapEvent[] {
    const events = this.unwritten.concat(AUDITED.has(event.type) ? [] : event);
    this.unwritten = [];
    if (event.type !== 'end') return events;
    if (this.verifies && this.audit !== undefined) {
      const [{ thrown }, fault] = [this.audit, this.audit.verify()];
      this.fault = thrown === undefined ? fault : { ...fault, ...thrown, strategyThrew: true };
    }
    this.stage = undefined;
    this.audit = undefined;
    return events;
  }

  private outsideBecome(event: HeapEvent): HeapEvent[] {
    const { type } = event;
    if (type === 'collect') this.silentTop = this.space.top;
    if (type === 'free' || type === 'plan') this.silentTop = 0;
    if (type === 'reclaim' && this.verifies && this.space.top < this.silentTop) {
      this.fault = { error: new Error(SILENT_COLLECTION) };
      return [];
    }
    // Nothing has moved yet, so this rewrite is a repair. Replay would take a `rewrite` here for an object's new address.
    if (this.stage === 'collect' && type === 'rewrite') return [{ ...event, type: 'follow' }];
    const findsRepairs = type === 'become' || (this.stage === 'collect' && type === 'phase');
    if (type === 'become' || type === 'collect') this.stage = type;
    else if (type === 'phase' || type === 'end') this.stage = undefined;
    return [...((findsRepairs && this.repairs?.find()) || []), event];
  }
}
