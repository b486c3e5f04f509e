import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { messageOf } from '@swapheap/common';
import { TraceError } from './errors.js';
import {
  EVENT_KEY,
  type EventOf,
  HEAP_KEY,
  TRACE_VERSION,
  type Trace,
  type TraceEvent,
  traceEventSchema,
} from './format.js';
import { checkEventCount, LIMITS, tooLarge } from './limits.js';

const MARK = `"${EVENT_KEY}"`;

/** Gathers the events of the first heap in a log, and passes over everything else. */
class Gatherer {
  private start: EventOf<'start'> | undefined = undefined;
  private heap: unknown = undefined;
  private readonly events: TraceEvent[] = [];
  private lineNumber = 0;
  /** The number of a line that is not JSON. That is a crash if it is the last of the trace, and else damage. */
  private brokenLine: number | undefined = undefined;
  private hasOthers = false;
  private ended = false;

  line(text: string): void {
    this.lineNumber++;
    if (!text.includes(MARK)) return;
    let record: Record<string, unknown>;
    try {
      record = JSON.parse(text);
    } catch {
      if (text.trimStart().startsWith('{')) this.brokenLine ??= this.lineNumber;
      return;
    }
    const event = record?.[EVENT_KEY];
    if (typeof event === 'object' && event !== null && 'type' in event) this.event(event, record[HEAP_KEY]);
  }

  finish(): Trace {
    const { start, events } = this;
    if (start === undefined) throw new TraceError('BAD_FILE', 'not a swapheap trace: it has no start event');
    const warnings = [];
    if (events.at(-1)?.type !== 'stop')
      warnings.push(`The trace is cut off; showing its first ${events.length} events.`);
    if (this.hasOthers) warnings.push('The file holds more than one recording; showing the first.');
    return { start, events, warnings };
  }

  private event(raw: { type: unknown; version?: unknown }, heap: unknown): void {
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
    const parsed = traceEventSchema.safeParse(raw);
    if (!parsed.success) {
      const [{ path, message }] = parsed.error.issues;
      throw damaged(this.lineNumber, `${path.join('.')}: ${message.slice(0, 80)}`);
    }
    if (parsed.data.type === 'start') [this.start, this.heap, this.brokenLine] = [parsed.data, heap, undefined];
    else checkEventCount(this.events.push(parsed.data));
  }
}

function damaged(line: number, problem: string): TraceError {
  return new TraceError('BAD_FILE', `damaged at line ${line}: ${problem}`);
}

/** Reads a trace file. It may be a log with other lines in it, or be cut off. Never collects. */
export async function readTrace(file: string): Promise<Trace> {
  try {
    const { size } = await stat(file);
    if (size > LIMITS.fileBytes) throw tooLarge(`the file is over ${LIMITS.fileBytes / 2 ** 20} MiB`);
    const gatherer = new Gatherer();
    let decoder: TextDecoder | undefined;
    let partial = '';
    for await (const chunk of createReadStream(file, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>) {
      decoder ??= new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[chunk.toString('hex', 0, 2)] ?? 'utf-8');
      const lines = decoder.decode(chunk, { stream: true }).split('\n');
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? '';
      for (const line of lines) gatherer.line(line);
    }
    gatherer.line(partial);
    return gatherer.finish();
  } catch (error) {
    throw new TraceError('BAD_FILE', `${file}: ${messageOf(error)}`);
  }
}
