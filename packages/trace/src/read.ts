import { stat } from 'node:fs/promises';
import { openText, peek, problemOf } from '@swapheap/common';
import { TraceError } from './errors.js';
import { EVENT_KEY, type EventOf, TRACE_VERSION, type Trace, type TraceEvent, traceEventSchema } from './format.js';
import { checkEventCount, LIMITS, tooLarge } from './limits.js';
import { eventInLine, type LoggedEvent } from './log-line.js';

const MARK = `"${EVENT_KEY}"`;
const HEAD_BYTES = 4096;
const V8_SNAPSHOT = /^\s*\{\s*"snapshot"\s*:\s*\{\s*"(meta|title|uid)"/;
const RUBY_DUMP = /^\s*\{\s*("type"\s*:\s*"ROOT"|"address"\s*:\s*"0x[\da-f]+"\s*,\s*"type")/i;

/** Gathers the events of the first heap in a log, and passes over everything else. */
class Gatherer {
  private start: EventOf<'start'> | undefined = undefined;
  private heap: unknown = undefined;
  private nestedKey: string | undefined = undefined;
  private readonly events: TraceEvent[] = [];
  private lineNumber = 0;
  /** The number of a line that is not JSON. That is a crash if it is the last of the trace, and else damage. */
  private brokenLine: number | undefined = undefined;
  private hasOthers = false;
  private ended = false;

  line(text: string): void {
    this.lineNumber++;
    if (!text.includes(MARK)) return;
    let logged: LoggedEvent | undefined;
    try {
      logged = eventInLine(text);
    } catch {
      if (text.trimStart().startsWith('{')) this.brokenLine ??= this.lineNumber;
      return;
    }
    if (logged !== undefined && (this.start === undefined || logged.nestedKey === this.nestedKey)) this.event(logged);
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

  private event({ event: raw, heap, nestedKey }: LoggedEvent): void {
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
    if (parsed.data.type === 'start')
      [this.start, this.heap, this.nestedKey, this.brokenLine] = [parsed.data, heap, nestedKey, undefined];
    else checkEventCount(this.events.push(parsed.data));
  }
}

function damaged(line: number, problem: string): TraceError {
  return new TraceError('BAD_FILE', `damaged at line ${line}: ${problem}`);
}

function checkSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw tooLarge(`the file is over ${LIMITS.fileBytes / 2 ** 20} MiB`);
}

function refuseDump(head: string): void {
  if (head.includes(`${MARK}:{`) || !(V8_SNAPSHOT.test(head) || RUBY_DUMP.test(head))) return;
  throw new TraceError('BAD_FILE', 'this is a heap dump, not a trace. Open it with swapheap inspect');
}

/** Reads a trace file, gzipped or not. It may be a log with other lines in it, or be cut off. Never collects. */
export async function readTrace(file: string): Promise<Trace> {
  const finished = new AbortController();
  try {
    const text = await openText(file, finished.signal, () => undefined, { mayBeCut: true });
    const [head, chunks] = await peek(text, HEAD_BYTES);
    refuseDump(head.toString('utf8', 0, HEAD_BYTES));
    checkSize((await stat(file)).size);
    const gatherer = new Gatherer();
    const decoder = new TextDecoder();
    let partial = '';
    let bytes = 0;
    for await (const chunk of chunks) {
      bytes += chunk.length;
      checkSize(bytes);
      const lines = decoder.decode(chunk, { stream: true }).split('\n');
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? '';
      for (const line of lines) gatherer.line(line);
    }
    gatherer.line(partial);
    return gatherer.finish();
  } catch (error) {
    throw new TraceError('BAD_FILE', `${file}: ${problemOf(error)}`);
  } finally {
    finished.abort();
  }
}
