import { badFile } from '@swapheap/common';
import { LIMITS } from '../graph/limits.js';

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');
/** A string costs tens of bytes however short it is, so short pieces are joined in batches. */
const PIECES_IN_A_BATCH = 4096;

/** Gathers the text of one record, and refuses it as soon as it is too long or too deep. */
export class RecordText {
  private readonly batches: string[] = [];
  private pieces: string[] = [];
  private length = 0;
  private depth = 0;
  private inString = false;
  private escaped = false;

  constructor(readonly line: number) {}

  append(piece: string): this {
    this.length += piece.length;
    if (this.length > LIMITS.recordLength) {
      throw badFile(`the record at line ${this.line} is over the limit of ${LIMITS.recordLength / 2 ** 20} MiB`);
    }
    this.checkNesting(piece);
    if (this.pieces.push(piece) === PIECES_IN_A_BATCH) {
      this.batches.push(this.pieces.join(''));
      this.pieces = [];
    }
    return this;
  }

  toString(): string {
    return [...this.batches, ...this.pieces].join('');
  }

  private checkNesting(piece: string): void {
    // Searching is many times faster than the loop, and most of a long string has neither of these.
    if (this.inString && !this.escaped && !piece.includes('"') && !piece.includes('\\')) return;
    let { depth, inString, escaped } = this;
    for (let at = 0; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      if (escaped) escaped = false;
      else if (code === QUOTE) inString = !inString;
      else if (inString) escaped = code === BACKSLASH;
      else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
      else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++depth > LIMITS.nesting) {
        throw badFile(`the record at line ${this.line} is over the nesting limit of ${LIMITS.nesting} levels`);
      }
    }
    this.depth = depth;
    this.inString = inString;
    this.escaped = escaped;
  }
}
