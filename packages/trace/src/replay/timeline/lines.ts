import { isInsideAfter } from '../../event-roles.js';
import type { SourceFile, Trace } from '../../format.js';
import { shorten } from '../objects/objects.js';

export interface Line {
  readonly source: number;
  readonly line: number;
}

const LONGEST_FILE_NAME = 60;

/** The line of the program behind each step of a trace. */
export class Lines {
  readonly files: Map<number, SourceFile> = new Map();
  /** By step: the latest step that has a line of its own, or 0. */
  private readonly origins: Int32Array;
  private readonly texts = new Map<number, string[]>();

  constructor(private readonly trace: Trace) {
    this.origins = new Int32Array(trace.events.length + 1);
    let isInside = false;
    for (const [index, event] of trace.events.entries()) {
      const { line, source = 0, file } = event;
      if (file !== undefined && !this.files.has(source)) this.files.set(source, file);
      this.origins[index + 1] = line !== undefined ? index + 1 : isInside ? this.origins[index] : 0;
      isInside = isInsideAfter(event, isInside);
    }
  }

  at(step: number): Line | undefined {
    const { source = 0, line } = this.trace.events[this.origins[step] - 1] ?? {};
    return line === undefined ? undefined : { source, line };
  }

  /** Whether a step is on another line than the one before it. */
  startsLine(step: number): boolean {
    const [now, before] = [this.at(step), this.at(step - 1)];
    return now !== undefined && (now.line !== before?.line || now.source !== before.source);
  }

  /** The first step after `from` that comes to a line, starting again from the top if there is none. */
  nextAt({ source, line }: Line, from: number): number | undefined {
    const { events } = this.trace;
    for (let tried = 0; tried < events.length; tried++) {
      const step = ((from + tried) % events.length) + 1;
      if (events[step - 1].line === line && (events[step - 1].source ?? 0) === source && this.startsLine(step))
        return step;
    }
    return undefined;
  }

  /** Such as `stale.ts:8`. */
  nameAt(step: number): string | undefined {
    const place = this.at(step);
    return place && `${shorten(this.files.get(place.source)?.name ?? 'line', LONGEST_FILE_NAME)}:${place.line}`;
  }

  linesOf(source: number): readonly string[] {
    const known = this.texts.get(source) ?? this.files.get(source)?.text?.split(/\r\n|[\n\r\u2028\u2029]/) ?? [];
    this.texts.set(source, known);
    return known;
  }

  textAt(step: number): string {
    const place = this.at(step);
    return place === undefined ? '' : (this.linesOf(place.source)[place.line - 1] ?? '').trim();
  }
}
