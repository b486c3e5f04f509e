import { StringDecoder } from 'node:string_decoder';
import { badFile, type Chunks, FILE_LIMITS, type FileGuard, Lines, RecordText } from '@swapheap/common';
import { endsTraced, isTraced, pickFields, type RubyRecord } from './pick-fields.js';

/** So many lines in a row that say nothing are damage, not a quirk of the writer. */
const MOST_SKIPPED_IN_A_ROW = 1000;
/** `JSON.parse` can take fifty times the size of its text, so longer records have their fields picked out. */
const LONGEST_PARSED = 1 << 20;
const RECORD_START = /^\s*\{\s*"(address"\s*:\s*"0x|type"\s*:\s*"[A-Z]+")/;

/** Counts the records of one kind, for a warning. */
class Tally {
  count = 0;
  private firstLine = 0;

  constructor(private readonly what: string) {}

  get warnings(): string[] {
    return this.count === 0 ? [] : [`${this.what}: ${this.count} (the first is line ${this.firstLine}).`];
  }

  add(line: number): void {
    if (this.count++ === 0) this.firstLine = line;
  }
}

/** Splits text into records: one a line, or pretty-printed, from a lone "{" to a "}" at the same indent. */
export class JsonRecords {
  private readonly skipped = new Tally('Lines that are not valid JSON, skipped');
  private readonly cutShort = new Tally('Records that stop short, and may have lost references or their size');
  private readonly recovered = new Tally('Records that are not valid JSON, recovered');
  private readonly lines: Lines;
  private skippedInARow = 0;
  private pretty: { readonly opening: string; readonly closing: string; readonly text: RecordText } | undefined;
  /** A record that goes on in the next line, because one of the stray bytes in its `method` is a newline. */
  private split: RecordText | undefined;

  constructor(
    private readonly guard: FileGuard,
    private readonly take: (record: RubyRecord) => void,
  ) {
    this.lines = new Lines(guard, (line) => this.line(line.trimEnd()));
  }

  get warnings(): string[] {
    return [this.skipped, this.cutShort, this.recovered].flatMap((tally) => tally.warnings);
  }

  async read(chunks: Chunks): Promise<void> {
    const decoder = new StringDecoder();
    for await (const chunk of chunks) this.lines.append(decoder.write(chunk));
    const losses = (): number => this.skipped.count + this.cutShort.count;
    const before = losses();
    this.lines.finish();
    if (this.pretty === undefined && this.split === undefined && losses() === before) return;
    throw badFile(`truncated: it ends partway through line ${this.split?.line ?? this.lines.number}`);
  }

  private line(text: string): void {
    if (this.split !== undefined && this.continueSplit(this.split, text)) return;
    if (this.pretty !== undefined && text === this.pretty.opening) this.skip(this.pretty.text.line);
    const { pretty } = this;
    const lineNumber = this.lines.number;
    if (pretty !== undefined) {
      pretty.text.append(text);
      if (text !== pretty.closing) return;
      this.pretty = undefined;
      this.parse(pretty.text.toString(), pretty.text.line);
    } else if (text.trimStart() === '{') {
      this.pretty = {
        opening: text,
        closing: text.replace('{', '}'),
        text: new RecordText(this.guard, lineNumber).append(text),
      };
    } else if (text !== '') {
      // A shorter line cannot break a limit, and nearly all are shorter.
      if (text.length > FILE_LIMITS.nesting) new RecordText(this.guard, lineNumber).append(text);
      this.parse(text, lineNumber);
    }
  }

  /** False if the line is no part of the split record, which then stops short. */
  private continueSplit(split: RecordText, text: string): boolean {
    const belongs = !RECORD_START.test(text) && this.lines.number - split.line < MOST_SKIPPED_IN_A_ROW;
    if (belongs) split.append(text);
    const isWhole = belongs && endsTraced(text);
    if (isWhole || !belongs) {
      this.split = undefined;
      this.pick(split.toString(), split.line, isWhole ? this.recovered : this.cutShort);
    }
    return belongs;
  }

  private parse(text: string, line: number): void {
    const isLong = text.length > LONGEST_PARSED;
    const record = isLong ? undefined : objectIn(text);
    if (record !== undefined) this.accept(record);
    else if (RECORD_START.test(text) && isTraced(text) && !endsTraced(text)) {
      this.split = new RecordText(this.guard, line).append(text);
    } else if (!text.endsWith('}')) this.pick(text, line, this.cutShort);
    else this.pick(text, line, isLong ? undefined : this.recovered);
  }

  private pick(text: string, line: number, tally: Tally | undefined): void {
    const record = pickFields(text);
    if (record === undefined) {
      this.skip(line);
      return;
    }
    tally?.add(line);
    this.accept(record);
  }

  private accept(record: RubyRecord): void {
    this.skippedInARow = 0;
    this.take(record);
  }

  private skip(line: number): void {
    this.pretty = undefined;
    this.skipped.add(line);
    if (++this.skippedInARow < MOST_SKIPPED_IN_A_ROW) return;
    throw badFile(`damaged: the ${MOST_SKIPPED_IN_A_ROW} records up to line ${line} are not JSON`);
  }
}

function objectIn(text: string): RubyRecord | undefined {
  try {
    return text.trimStart().startsWith('{') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
