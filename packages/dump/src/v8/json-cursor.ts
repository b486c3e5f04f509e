import { badFile, type InputError } from '@swapheap/common';

const byte = (character: string): number => character.charCodeAt(0);
const [QUOTE, BACKSLASH, COMMA, ZERO, NINE] = [...'"\\,09'].map(byte);
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'[]{}'].map(byte);
const isSpace = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;

/** Longer strings are cut. Nothing that a reader looks for comes near it. */
const LONGEST_STRING_BYTES = 16_384;

/** Reads JSON from a stream a piece at a time, with tight loops for the long flat lists of a heap snapshot. */
export class JsonCursor {
  /** What is being read, for error messages. */
  section = 'the start';
  private chunk: Buffer = Buffer.alloc(0);
  private at = 0;
  private passed = 0;

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  /** Consumes the next character if it is this one. */
  async accept(character: string): Promise<boolean> {
    if ((await this.peek()) !== byte(character)) return false;
    this.at++;
    return true;
  }

  async expect(character: string): Promise<void> {
    if (!(await this.accept(character))) throw this.damaged(`'${character}'`);
  }

  async expectEnd(): Promise<void> {
    if (await this.skipSpace()) throw this.damaged('the end of the file');
  }

  /** Calls `take` with each number of a list of unsigned integers. */
  async numbers(take: (number: number) => void): Promise<void> {
    await this.expect('[');
    if (await this.accept(']')) return;
    const state = { number: 0, digits: false, ended: false };
    while (!this.scanNumbers(state, take)) await this.refill();
  }

  /** Calls `take` with the undecoded bytes of each string of a list; they are good only during the call. */
  async strings(take: (bytes: Buffer, start: number, end: number) => void): Promise<void> {
    await this.expect('[');
    if (await this.accept(']')) return;
    do {
      this.scanWholeStrings(take);
      const bytes = await this.stringBytes();
      take(bytes, 0, bytes.length);
    } while (await this.accept(','));
    await this.expect(']');
  }

  async string(): Promise<string> {
    const bytes = await this.stringBytes();
    return decodeString(bytes, 0, bytes.length);
  }

  /** Passes over any value, and returns its text if that is no longer than `longest`. */
  async value(longest: number): Promise<string | undefined> {
    await this.peek();
    const pieces: Buffer[] = [];
    let length = 0;
    const state = { depth: 0, inString: false, escaped: false };
    for (;;) {
      const start = this.at;
      const ended = this.scanValue(state);
      length += this.at - start;
      if (length <= longest) pieces.push(this.chunk.subarray(start, this.at));
      if (ended) return length <= longest ? Buffer.concat(pieces).toString() : undefined;
      await this.refill();
    }
  }

  private scanNumbers(
    state: { number: number; digits: boolean; ended: boolean },
    take: (number: number) => void,
  ): boolean {
    const { chunk } = this;
    let { number, digits, ended } = state;
    // Most of a file passes through this loop, and locals are quicker to read than the module's constants.
    const [zero, nine, length] = [ZERO | 0, NINE | 0, chunk.length];
    for (let at = this.at; at < length; at++) {
      const code = chunk[at];
      if (code >= zero && code <= nine && !ended) {
        number = number * 10 + (code - zero);
        digits = true;
      } else if (digits && (code === COMMA || code === CLOSE_LIST)) {
        take(number);
        this.at = at + 1;
        if (code === CLOSE_LIST) return true;
        number = 0;
        digits = false;
        ended = false;
      } else if (isSpace(code)) {
        ended = digits;
      } else {
        this.at = at;
        throw this.damaged(digits ? "',' or ']'" : 'a whole number');
      }
    }
    Object.assign(state, { number, digits, ended });
    return false;
  }

  /** Takes, without waiting, each string that lies in this chunk together with the comma after it. */
  private scanWholeStrings(take: (bytes: Buffer, start: number, end: number) => void): void {
    const { chunk } = this;
    for (let at = this.at; ; this.at = ++at) {
      while (at < chunk.length && isSpace(chunk[at])) at++;
      if (at === chunk.length || chunk[at] !== QUOTE) return;
      const start = ++at;
      while (at < chunk.length && chunk[at] !== QUOTE) at += chunk[at] === BACKSLASH ? 2 : 1;
      if (++at >= chunk.length || chunk[at] !== COMMA) return;
      take(chunk, start, Math.min(at - 1, start + LONGEST_STRING_BYTES));
    }
  }

  private async stringBytes(): Promise<Buffer> {
    await this.expect('"');
    const pieces: Buffer[] = [];
    for (let length = 0; ; ) {
      const { chunk } = this;
      const start = this.at;
      let at = start;
      while (at < chunk.length && chunk[at] !== QUOTE) at += chunk[at] === BACKSLASH ? 2 : 1;
      if (length < LONGEST_STRING_BYTES) pieces.push(chunk.subarray(start, at));
      length += at - start;
      this.at = at + 1;
      if (at < chunk.length) return Buffer.concat(pieces).subarray(0, LONGEST_STRING_BYTES);
      await this.refill();
      // A backslash ended the last chunk, so the first byte of this one is escaped.
      if (at > chunk.length && length < LONGEST_STRING_BYTES) pieces.push(this.chunk.subarray(0, 1));
      this.at = at - chunk.length;
    }
  }

  /** True once it reaches the comma or bracket after the value. */
  private scanValue(state: { depth: number; inString: boolean; escaped: boolean }): boolean {
    for (const { chunk } = this; this.at < chunk.length; this.at++) {
      const code = chunk[this.at];
      if (state.escaped) state.escaped = false;
      else if (code === QUOTE) state.inString = !state.inString;
      else if (state.inString) state.escaped = code === BACKSLASH;
      else if (code === OPEN_LIST || code === OPEN_OBJECT) state.depth++;
      else if (code === COMMA && state.depth === 0) return true;
      else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && state.depth-- === 0) return true;
    }
    return false;
  }

  private async peek(): Promise<number> {
    if (!(await this.skipSpace())) throw this.truncated();
    return this.chunk[this.at];
  }

  /** False at the end of the stream. */
  private async skipSpace(): Promise<boolean> {
    do {
      while (this.at < this.chunk.length && isSpace(this.chunk[this.at])) this.at++;
      if (this.at < this.chunk.length) return true;
    } while (await this.nextChunk());
    return false;
  }

  private async refill(): Promise<void> {
    if (!(await this.nextChunk())) throw this.truncated();
  }

  private async nextChunk(): Promise<boolean> {
    do {
      const next = await this.chunks.next();
      if (next.done) return false;
      this.passed += this.chunk.length;
      this.chunk = next.value;
      this.at = 0;
    } while (this.chunk.length === 0);
    return true;
  }

  private truncated(): InputError {
    return badFile(`truncated: it ends at byte ${this.passed + this.chunk.length}, in ${this.section}`);
  }

  private damaged(expected: string): InputError {
    // What was found instead may be a secret, so only its place is given.
    return badFile(`damaged at byte ${this.passed + this.at}, in ${this.section}: expected ${expected}`);
  }
}

/** The text of a JSON string's bytes. One that was cut short or badly escaped is returned as it stands. */
export function decodeString(bytes: Buffer, start: number, end: number): string {
  const text = bytes.toString('utf8', start, end);
  if (!text.includes('\\')) return text;
  try {
    return JSON.parse(`"${text}"`);
  } catch {
    return text;
  }
}
