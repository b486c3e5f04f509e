import { bytesPerCharacter, FILE_LIMITS, FileGuard, Lines, RecordText, STOP_AT_FIRST_PROBLEM } from '@swapheap/common';
import { TraceError } from './errors.js';
import { EVENT_KEY, type EventOf, TRACE_VERSION, type Trace, type TraceEvent, traceEventSchema } from './format.js';
import { LIMITS, shortenedTo } from './limits.js';
import { eventInLine, type LoggedEvent } from './log-line.js';

export const MARK = `"${EVENT_KEY}"`;

/** About the least that an event takes in memory, and what each item of a list in it adds. */
const [EVENT_BYTES, ITEM_BYTES] = [128, 48];
const HEAD_LENGTH = 4096;
const V8_SNAPSHOT = /^\s*\{\s*"snapshot"\s*:\s*\{\s*"(meta|title|uid)"/;
const RUBY_DUMP = /^\s*\{\s*("type"\s*:\s*"ROOT"|"address"\s*:\s*"0x[\da-f]+"\s*,\s*"type")/i;

/** Only a long line can break a limit or hold many bad items. Nearly all lines are short, and skip those checks. */
const isLong = (line: string): boolean => line.length > FILE_LIMITS.nesting;

function refuseDump(head: string): void {
  if (head.includes(`${MARK}:{`) || !(/^swapheap[^\n]\0/.test(head) || V8_SNAPSHOT.test(head) || RUBY_DUMP.test(head)))
    return;
  throw new TraceError('BAD_FILE', 'this is a heap dump, not a trace. Open it with swapheap inspect');
}

/** Parses the events of the first heap in a log, and passes over everything else. */
export class TraceParser {
  /** Whether the trace has reached the limit on what can be replayed. */
  isFull = false;
  /** The length of the text so far. */
  length = 0;
  private start: EventOf<'start'> | undefined = undefined;
  private heap: unknown = undefined;
  private nestedKey: string | undefined = undefined;
  private readonly events: TraceEvent[] = [];
  private head = '';
  private readonly lines: Lines;
  /** The number of the first line that is not JSON. At the end of a trace it shows a crash, and elsewhere damage. */
  private brokenLine: number | undefined = undefined;
  private hasOthers = false;
  /** Whether the first heap has begun a second recording, whose events are passed over. */
  private ended = false;

  constructor(private readonly guard: FileGuard = new FileGuard()) {
    this.lines = new Lines(guard, (line) => this.line(line));
  }

  get hasStarted(): boolean {
    return this.start !== undefined;
  }

  get eventCount(): number {
    return this.events.length;
  }

  get hasStopped(): boolean {
    return this.events.at(-1)?.type === 'stop';
  }

  /** Takes the next piece of the text, which may end anywhere. */
  take(text: string): void {
    if (this.head.length < HEAD_LENGTH) {
      this.head = (this.head + text).slice(0, HEAD_LENGTH);
      if (this.head.length === HEAD_LENGTH) refuseDump(this.head);
    }
    this.length += text.length;
    // Recording has no limit, so a trace opens as far as a line that is too long, and is not refused for it.
    this.isFull ||= this.length > LIMITS.fileBytes || this.lines.partialLength + text.length > FILE_LIMITS.recordLength;
    if (!this.isFull) this.lines.append(text);
  }

  finish(): Trace {
    refuseDump(this.head);
    if (!this.isFull) this.lines.finish();
    const { start, events } = this;
    if (start === undefined) throw new TraceError('BAD_FILE', 'not a swapheap trace: it has no start event');
    const warnings = [];
    const last = events.at(-1);
    if (last?.type === 'stop' && last.halted !== undefined) warnings.push(last.halted);
    if (this.isFull) warnings.push(shortenedTo(events.length));
    else if (last?.type !== 'stop') warnings.push(`The trace is cut off; showing its first ${events.length} events.`);
    if (this.hasOthers) warnings.push('The file holds more than one recording; showing the first.');
    return { start, events, warnings };
  }

  private line(text: string): void {
    if (this.isFull || !text.includes(MARK)) return;
    if (isLong(text)) new RecordText(this.guard, this.lines.number).append(text).checkRoomToParse();
    let logged: LoggedEvent | undefined;
    try {
      logged = eventInLine(text);
    } catch {
      if (text.trimStart().startsWith('{')) this.brokenLine ??= this.lines.number;
      return;
    }
    if (logged !== undefined && (this.start === undefined || logged.nestedKey === this.nestedKey))
      this.event(logged, text);
  }

  private event({ event: raw, heap, nestedKey }: LoggedEvent, text: string): void {
    if (this.start !== undefined && heap === this.heap && raw.type === 'start') this.ended = true;
    if (this.start !== undefined && (heap !== this.heap || this.ended)) {
      this.hasOthers = true;
      return;
    }
    if (raw.type === 'start' && typeof raw.version === 'number' && raw.version > TRACE_VERSION) {
      const versions = `format version ${raw.version}, newer than version ${TRACE_VERSION}, which this swapheap reads`;
      throw new TraceError('BAD_FILE', `the trace has ${versions}. Upgrade swapheap`);
    }
    if (this.start === undefined && raw.type !== 'start') return;
    if (this.start !== undefined && this.brokenLine !== undefined) throw damaged(this.brokenLine, 'it is not JSON');
    // Zod is much faster without options, so a short line is parsed with them only to describe its problem.
    const quick = isLong(text) ? undefined : traceEventSchema.safeParse(raw);
    const parsed = quick?.success ? quick : traceEventSchema.safeParse(raw, STOP_AT_FIRST_PROBLEM);
    if (!parsed.success) {
      const [{ path, message }] = parsed.error.issues;
      throw damaged(this.lines.number, `${path.join('.')}: ${message.slice(0, 80)}`);
    }
    if (parsed.data.type === 'start')
      [this.start, this.heap, this.nestedKey, this.brokenLine] = [parsed.data, heap, nestedKey, undefined];
    else if (this.events.length < LIMITS.events) this.keep(parsed.data, text);
    else this.isFull = true;
  }

  private keep(event: TraceEvent, text: string): void {
    const textBytes = text.length > EVENT_BYTES ? bytesPerCharacter(text) * text.length : EVENT_BYTES;
    this.guard.keep(textBytes + ITEM_BYTES * (listIn(event)?.length ?? 0), 'its events');
    this.events.push(event);
  }
}

function listIn(event: TraceEvent): readonly unknown[] | undefined {
  const { type } = event;
  if (type === 'alloc') return event.callers === undefined ? event.slots : [...event.callers, ...(event.slots ?? [])];
  if (type === 'class') return event.fields;
  return type === 'stop' ? event.callers : undefined;
}

function damaged(line: number, problem: string): TraceError {
  return new TraceError('BAD_FILE', `damaged at line ${line}: ${problem}`);
}
