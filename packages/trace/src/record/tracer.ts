import type { Cause, Detail, HeapEvent, HeapListener, Operation, Space } from '@swapheap/heap';
import { TRACE_VERSION } from '../format.js';
import { announceInitialState } from './initial-state.js';
import { type Emit, Objects, traceValueOf } from './objects.js';

/** Turns what a heap tells its listener into trace events. */
export class Tracer implements HeapListener {
  private space!: Space;
  private objects!: Objects;
  private readonly origin = performance.now();
  private open: { cause: Cause | Operation; young?: boolean | undefined; beforeBytes: number; at: number } = {
    cause: 'explicit',
    beforeBytes: 0,
    at: 0,
  };

  constructor(
    readonly detail: Detail,
    private readonly name: string,
    private readonly emit: Emit,
  ) {}

  attach(space: Space): void {
    const { name: strategy, direct } = space.collector;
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
    announceInitialState(space, this.objects, this.emit);
    this.emit({ type: 'ready' });
  }

  event(event: HeapEvent): void {
    const { space, emit } = this;
    if (event.type === 'collect' || event.type === 'become') {
      this.open = {
        cause: event.type === 'collect' ? event.cause : event.operation,
        young: event.type === 'collect' && event.young,
        beforeBytes: space.usedBytes,
        at: this.now(),
      };
      if (this.detail !== 'summary') emit({ ...event, ...this.timed({ at: this.open.at }) });
    } else if (event.type === 'phase') {
      emit({ ...event, ...this.timed({ at: this.now() }) });
    } else if (event.type === 'end') {
      const { cause, young, beforeBytes, at } = this.open;
      const now = this.now();
      const sizes = { beforeBytes, afterBytes: space.usedBytes, committedBytes: space.committedBytes };
      emit({ type: 'end', cause, ...(young && { young }), ...sizes, ...this.timed({ at: now, pause: now - at }) });
    } else {
      this.step(event);
    }
  }

  note(text: string): void {
    this.emit({ type: 'note', text: String(text), ...this.timed({ at: this.now() }) });
  }

  private step(event: Exclude<HeapEvent, { type: 'collect' | 'become' | 'phase' | 'end' }>): void {
    const { space, objects, emit } = this;
    switch (event.type) {
      case 'alloc':
        objects.announce(event.address, event.reference);
        break;
      case 'write':
      case 'rewrite':
      case 'follow':
      case 'visit':
        // A call's own arguments matter as roots; what happens to them afterwards is bookkeeping.
        if (event.place.holder === 'argument' && event.type !== 'visit') break;
        emit({ type: event.type, place: objects.placeOf(event.place), value: traceValueOf(event.word) });
        break;
      case 'unroot':
      case 'clear':
        emit({ type: event.type, place: objects.placeOf(event.place) });
        break;
      case 'data': {
        const bytes = Buffer.from(objects.bytesOf(event.address, event.offset, event.length)).toString('base64');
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
        emit({ type: 'forwarder', ...objects.at(event.address), value: traceValueOf(event.word) });
        break;
      case 'alias':
        emit({ type: 'alias', handle: event.handle, value: traceValueOf(event.word) });
        break;
      case 'reclaim':
        objects.reclaim();
        emit({ type: 'reclaim', top: space.top });
        break;
      default:
        emit(event);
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
