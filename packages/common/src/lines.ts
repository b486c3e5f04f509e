import type { FileGuard } from './file-guard.js';
import { RecordText } from './record-text.js';

const ANY_LINE_END = /\r\n?|\n/;

/** Splits text that comes in pieces into lines, which may end in LF, CRLF or CR alone. */
export class Lines {
  /** The number of the last line that was handed over, from 1. */
  number = 0;
  private partial: RecordText;
  private isAfterReturn = false;

  constructor(
    private readonly guard: FileGuard,
    private readonly take: (line: string) => void,
  ) {
    this.partial = new RecordText(guard, 1);
  }

  /** The length so far of the line that has not ended. */
  get partialLength(): number {
    return this.partial.length;
  }

  append(piece: string): void {
    if (piece === '') return;
    const text = this.isAfterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    this.isAfterReturn = piece.endsWith('\r');
    // Splitting at a string is much faster than at a pattern.
    const lines = text.includes('\r') ? text.split(ANY_LINE_END) : text.split('\n');
    const rest = lines.pop() ?? '';
    if (lines.length > 0) {
      lines[0] = this.partial.append(lines[0]).toString();
      this.partial = new RecordText(this.guard, this.number + lines.length + 1);
      for (const line of lines) this.handOver(line);
    }
    this.partial.append(rest);
  }

  /** Hands over what follows the last line end, even if that is nothing. */
  finish(): void {
    this.handOver(this.partial.toString());
  }

  private handOver(line: string): void {
    this.number++;
    this.take(line);
  }
}
