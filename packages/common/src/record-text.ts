import { badFile } from './errors.js';
import { bytesPerCharacter, FILE_LIMITS, type FileGuard } from './file-guard.js';

const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
/** A string costs tens of bytes however short it is, so short pieces are joined in batches. */
const PIECES_IN_A_BATCH = 4096;
/** About what each part of JSON takes once it is parsed, together with the copy that a schema makes of it. */
const [CONTAINER_BYTES, ITEM_BYTES, KEY_BYTES] = [48, 32, 16];

/** Gathers the text of one record, and refuses it as soon as it is too long, too deep or too large for memory. */
export class RecordText {
  length = 0;
  private readonly batches: string[] = [];
  private pieces: string[] = [];
  private characterBytes = 1;
  private parsedBytes = 0;
  /** Only a JSON object has a depth. In other lines of a log, brackets need not pair up. */
  private isObject: boolean | undefined = undefined;
  private depth = 0;
  private inString = false;
  private escaped = false;

  /** A record with no `line` is a whole file. */
  constructor(
    private readonly guard: FileGuard,
    readonly line: number = 0,
  ) {}

  private get name(): string {
    return this.line === 0 ? 'the text' : `the record at line ${this.line}`;
  }

  /** The text is held twice: in pieces and joined, or joined and as the strings that are parsed from it. */
  private get textBytes(): number {
    return 2 * this.characterBytes * this.length;
  }

  append(piece: string): this {
    this.length += piece.length;
    if (this.length > FILE_LIMITS.recordLength)
      throw badFile(`${this.name} is over the limit of ${FILE_LIMITS.recordLength / 2 ** 20} MiB`);
    if (this.isObject === undefined && piece.trim() !== '') this.isObject = piece.trimStart().startsWith('{');
    this.scan(piece);
    if (this.characterBytes === 1) this.characterBytes = bytesPerCharacter(piece);
    this.guard.checkRoom(this.textBytes, this.name);
    if (this.pieces.push(piece) === PIECES_IN_A_BATCH) {
      this.batches.push(this.pieces.join(''));
      this.pieces = [];
    }
    return this;
  }

  /** Refuses the record unless there is room to parse it. `times` multiplies the usual cost of each value. */
  checkRoomToParse(times = 1): void {
    this.guard.checkRoom(this.textBytes + times * this.parsedBytes, this.name);
  }

  toString(): string {
    return [...this.batches, ...this.pieces].join('');
  }

  private scan(piece: string): void {
    const hasEscapes = piece.includes('\\');
    const deepest = this.isObject ? FILE_LIMITS.nesting : Number.POSITIVE_INFINITY;
    let { depth, inString, escaped, parsedBytes } = this;
    for (let at = 0; at < piece.length; at++) {
      // Searching for the end of a string is many times faster than this loop.
      if (inString && !escaped && !hasEscapes) at = piece.indexOf('"', at);
      if (at < 0) break;
      const code = piece.charCodeAt(at);
      if (escaped) escaped = false;
      else if (code === QUOTE) inString = !inString;
      else if (inString) escaped = code === BACKSLASH;
      else if (code === COMMA) parsedBytes += ITEM_BYTES;
      else if (code === COLON) parsedBytes += KEY_BYTES;
      else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
      else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        parsedBytes += CONTAINER_BYTES;
        if (++depth > deepest) throw badFile(`${this.name} is over the nesting limit of ${deepest} levels`);
      }
    }
    this.depth = depth;
    this.inString = inString;
    this.escaped = escaped;
    this.parsedBytes = parsedBytes;
  }
}
