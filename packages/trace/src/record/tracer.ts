import { messageOf } from '@swapheap/common';
import { type Detail, HeapError, type HeapEvent, type HeapListener, layout, type Space } from '@swapheap/heap';
import { toBase64 } from '../base64.js';
import { type EventOf, type OpeningEvent, TRACE_VERSION, type Where } from '../format.js';
import { announceInitialState } from './initial-state.js';
import type { Locator } from './locator.js';
import { type Emit, Objects, traceValueOf } from './objects.js';
import { type StrategyFault, StrategyWatch } from './strategy-watch.js';

/** What the end of an operation repeats from its start. */
type Operation = Pick<EventOf<'end'>, 'cause' | 'young' | 'cleanUp'>;

function operationOf(event: OpeningEvent): Operation {
  if (event.type === 'become') return { cause: event.operation };
  if (event.type === 'collect') return { cause: event.cause, ...(event.young && { young: true }) };
  const { type, forwarders, cost, price } = event;
  return { cause: type, cleanUp: { forwarders, cost, price } };
}

/** Turns what a heap tells its listener into trace events. */
export class Tracer implements HeapListener {
  /** @internal */
  onAudit: HeapListener['onAudit'] = undefined;
  /** This is set only under a user's own strategy. */
  private watch: StrategyWatch | undefined = undefined;
  private space!: Space;
  private objects!: Objects;
  /** The source line of the current event. Events inside an operation have none: they share the line of its start. */
  private where: Where | undefined = undefined;
  private isInside = false;
  /** The range of valid Values at the start, and after each collection or become. A clean-up keeps the range. */
  private readonly stampRanges: { readonly stamp: number; readonly words: number }[] = [];
  private readonly origin = performance.now();
  private open: { what: Operation; beforeBytes: number; at: number } = {
    what: { cause: 'explicit' },
    beforeBytes: 0,
    at: 0,
  };
  /**
   * The callers of the current allocation. An interpreter makes all its objects on one line, so only the callers tell
   * those objects apart.
   */
  private callers: string[] | undefined = undefined;
  /** Once a clean-up's sweep has begun, the heap changes a forwarder only to retire it. */
  private isRetiring = false;

  constructor(
    readonly detail: Detail,
    private readonly name: string,
    private readonly output: Emit,
    private readonly locator: Locator | undefined,
    /** The name that a scenario's strategy was chosen by. With it, a user's own strategy is verified at each become. */
    private readonly chosen?: string,
  ) {}

  /** Throws what went wrong in a become, if anything did, even if the program caught it. */
  rethrowFault(): void {
    if (this.watch?.fault !== undefined) throw this.watch.fault.error;
  }

  /** The event that ends the trace. */
  stop(ending: { readonly error: unknown } | { readonly halted: string } | undefined): EventOf<'stop'> {
    if (this.watch?.fault !== undefined) return this.stopAt(this.watch.fault);
    if (ending === undefined || 'halted' in ending) return { type: 'stop', ...ending };
    const { error } = ending;
    const stale = error instanceof HeapError ? this.staleIn(error.staleValue ?? -1) : undefined;
    // The heap's own message has the Value's stamp, which depends on the heaps that the process made before.
    const message = stale ? 'A Value was used after a collection or become had made it stale.' : messageOf(error);
    return { type: 'stop', error: message, ...(stale && { stale }), ...this.locator?.ofError(error) };
  }

  private stopAt({ error, missed, strategyThrew }: StrategyFault): EventOf<'stop'> {
    const stop: EventOf<'stop'> = { type: 'stop', error: messageOf(error), ...(strategyThrew && { strategyThrew }) };
    if (missed !== undefined && this.detail === 'steps') {
      const { place, found, wanted, others } = missed;
      stop.missed = { place: this.objects.placeOf(place), found: traceValueOf(found), others };
      if (wanted !== undefined) stop.missed.wanted = traceValueOf(wanted);
    }
    return { ...stop, ...this.locator?.ofError(error) };
  }

  private staleIn(value: number): EventOf<'stop'>['stale'] {
    const after = this.stampRanges.findLastIndex(({ stamp }) => stamp <= value);
    const { stamp, words } = this.stampRanges[after] ?? { stamp: 0, words: 0 };
    const isOurs = stamp > 0 && value - stamp < layout.referenceTo(words - 1) + 1;
    return isOurs ? { ref: layout.indexOf(value - stamp), after } : undefined;
  }

  private noteStampRange(): void {
    if (this.detail === 'steps') this.stampRanges.push({ stamp: this.space.stamp, words: this.space.words.length });
  }

  /** Adds the source line to an event. A file's text goes only with the first event from that file. */
  private readonly emit: Emit = (event) => {
    if (event.type === 'alloc' && this.callers !== undefined) Object.assign(event, { callers: this.callers });
    this.output(this.where === undefined ? event : Object.assign(event, this.where));
    this.where &&=
      this.where.file === undefined
        ? this.where
        : { line: this.where.line, ...(this.where.source && { source: this.where.source }) };
  };

  private locate(above: (...args: never[]) => unknown, withCallers = false): void {
    const { callers, ...where } =
      (this.detail === 'steps' && !this.isInside && this.locator?.here(above, withCallers)) || {};
    this.where = where.line === undefined ? undefined : where;
    this.callers = callers;
  }

  attach(space: Space): void {
    const { name, direct, isBuiltIn } = space.collector;
    const strategy = this.chosen ?? name;
    if (isBuiltIn !== true && (this.detail === 'steps' || this.chosen !== undefined)) {
      this.watch = new StrategyWatch(space, this.detail === 'steps', this.chosen !== undefined);
      this.onAudit = this.watch.onAudit;
    }
    this.space = space;
    this.objects = new Objects(space, this.emit);
    const references = direct ? 'address' : 'handle';
    this.emit({
      type: 'start',
      version: TRACE_VERSION,
      level: this.detail,
      strategy,
      references,
      name: this.name,
      ...(space.generations.areOn && { generational: true }),
    });
    if (this.detail !== 'steps') return;
    this.noteStampRange();
    announceInitialState(space, this.objects, this.emit);
    this.emit({ type: 'ready' });
  }

  event(event: HeapEvent): void {
    this.rethrowFault();
    if (this.watch === undefined) this.record(event);
    else for (const each of this.watch.eventsFor(event)) this.record(each);
    this.rethrowFault();
  }

  private record(event: HeapEvent): void {
    const { space, emit } = this;
    // A call's own arguments matter as roots; what happens to them afterwards is bookkeeping.
    if ('place' in event && event.place.holder === 'argument' && event.type !== 'visit') return;
    this.locate(Tracer.prototype.event, event.type === 'alloc');
    if (event.type === 'collect' || event.type === 'become' || event.type === 'clean-up') {
      this.isInside = true;
      this.open = { what: operationOf(event), beforeBytes: space.usedBytes, at: this.now() };
      if (this.detail !== 'summary') emit({ ...event, ...this.timed({ at: this.open.at }) });
    } else if (event.type === 'phase') {
      this.isRetiring = this.open.what.cause === 'clean-up';
      emit({ ...event, ...this.timed({ at: this.now() }) });
    } else if (event.type === 'end') {
      const { what, beforeBytes, at } = this.open;
      const now = this.now();
      this.isInside = false;
      this.isRetiring = false;
      if (what.cause !== 'clean-up') this.noteStampRange();
      const sizes = { beforeBytes, afterBytes: space.usedBytes, committedBytes: space.committedBytes };
      emit({ type: 'end', ...what, ...sizes, ...this.timed({ at: now, pause: now - at }) });
    } else {
      this.step(event);
    }
  }

  note(text: string): void {
    this.rethrowFault();
    this.locate(Tracer.prototype.note);
    this.emit({ type: 'note', text: String(text), ...this.timed({ at: this.now() }) });
  }

  private step(event: Exclude<HeapEvent, { type: OpeningEvent['type'] | 'phase' | 'end' }>): void {
    const { space, objects, emit } = this;
    switch (event.type) {
      case 'alloc':
        objects.announce(event.address, event.reference);
        break;
      case 'write':
      case 'rewrite':
      case 'follow':
      case 'visit':
        emit({ type: event.type, place: objects.placeOf(event.place), value: traceValueOf(event.word) });
        break;
      case 'unroot':
      case 'clear':
        emit({ type: event.type, place: objects.placeOf(event.place) });
        break;
      case 'data': {
        const bytes = toBase64(objects.bytesOf(event.address, event.offset, event.length));
        emit({ type: 'data', ...objects.at(event.address), offset: event.offset, bytes });
        break;
      }
      case 'id':
        emit({ type: 'id', ...objects.at(event.address), id: space.idAt(event.address) });
        break;
      case 'freeze':
      case 'pin':
      case 'unpin':
      case 'scan':
      case 'mark':
      case 'move':
        emit({ ...event, ...objects.at(event.address) });
        break;
      case 'free':
        emit({ ...event, ...objects.at(event.address) });
        objects.free(event.address);
        break;
      case 'remember':
      case 'forget':
      case 'visit-remembered':
        emit({ type: event.type, remembered: objects.rememberedAt(event.position) });
        break;
      case 'rewrite-remembered': {
        const [{ type, position }, value] = [event, traceValueOf(event.word)];
        const handle = objects.aliasKeptAt(position);
        emit(handle === undefined ? { type, remembered: { position }, value } : { type: 'alias', handle, value });
        break;
      }
      case 'plan':
      case 'copy':
      case 'exchange':
        emit({ ...event, ...objects.at(event.address) });
        objects[event.type](event.address, event.to);
        break;
      case 'pair':
        emit({ type: 'pair', first: traceValueOf(event.first), second: traceValueOf(event.second) });
        break;
      case 'forwarder':
        if (this.isRetiring) emit({ type: 'retire', ...objects.at(event.address) });
        else emit({ type: 'forwarder', ...objects.at(event.address), value: traceValueOf(event.word) });
        break;
      case 'alias':
        emit({ type: 'alias', handle: event.handle, value: traceValueOf(event.word) });
        break;
      case 'reclaim':
        objects.reclaim();
        emit({ type: 'reclaim', top: space.top });
        break;
      case 'barrier':
      case 'grow':
      case 'handle':
      case 'swap-handles':
      case 'swept':
      case 'promote':
        emit({ ...event });
        break;
      default:
        // A type that a later heap adds is ignored.
        event satisfies never;
    }
  }

  /** Microseconds since recording began. */
  private now(): number {
    return Math.round((performance.now() - this.origin) * 1000);
  }

  /** Recording every step takes far longer than the steps do, so such a trace has no times, and is the same each run. */
  private timed<Times>(times: Times): Times | undefined {
    return this.detail === 'steps' ? undefined : times;
  }
}
