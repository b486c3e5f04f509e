import type { Chunks } from '@swapheap/common';
import { badFile } from '@swapheap/common';

const LONGEST_RECORD = 256 * 2 ** 20;
/** So many bad lines in a row are damage, not a quirk of the writer. */
const MOST_INVALID_IN_A_ROW = 1000;

export type JsonRecord = Readonly<Record<string, unknown>>;

/** Splits text into JSON objects: one a line, or pretty-printed, from a lone "{" to a "}" at the same indent. */
export class JsonRecords {
  invalid = 0;
  firstInvalidLine = 0;
  private lineNumber = 0;
  private invalidInARow = 0;
  private pretty:
    | { readonly opening: string; readonly closing: string; readonly line: number; text: string }
    | undefined = undefined;

  constructor(private readonly take: (record: JsonRecord) => void) {}

  async read(chunks: Chunks): Promise<void> {
    const decoder = new TextDecoder();
    let partial = '';
    for await (const chunk of chunks) {
      const lines = decoder.decode(chunk, { stream: true }).split('\n');
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? '';
      for (const line of lines) this.line(line.trimEnd());
      if (partial.length + (this.pretty?.text.length ?? 0) > LONGEST_RECORD) {
        throw badFile(
          `the record at line ${this.pretty?.line ?? this.lineNumber + 1} is over the limit of ${LONGEST_RECORD / 2 ** 20} MiB`,
        );
      }
    }
    const { invalid } = this;
    this.line(partial.trimEnd());
    if (this.pretty !== undefined || this.invalid > invalid)
      throw badFile(`truncated: it ends partway through line ${this.lineNumber}`);
  }

  private line(text: string): void {
    this.lineNumber++;
    if (this.pretty !== undefined && text === this.pretty.opening) this.reject(this.pretty.line);
    const { pretty } = this;
    if (pretty !== undefined) {
      pretty.text += text;
      if (text === pretty.closing) this.parse(pretty.text, pretty.line);
    } else if (text.trimStart() === '{') {
      this.pretty = { opening: text, closing: text.replace('{', '}'), line: this.lineNumber, text };
    } else if (text !== '') {
      this.parse(text, this.lineNumber);
    }
  }

  private parse(text: string, line: number): void {
    const record = objectIn(text);
    if (record === undefined) {
      this.reject(line);
      return;
    }
    this.pretty = undefined;
    this.invalidInARow = 0;
    this.take(record);
  }

  private reject(line: number): void {
    this.pretty = undefined;
    if (this.invalid++ === 0) this.firstInvalidLine = line;
    if (++this.invalidInARow < MOST_INVALID_IN_A_ROW) return;
    throw badFile(`damaged: the ${MOST_INVALID_IN_A_ROW} records up to line ${line} are not JSON`);
  }
}

function objectIn(text: string): JsonRecord | undefined {
  try {
    return text.trimStart().startsWith('{') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
