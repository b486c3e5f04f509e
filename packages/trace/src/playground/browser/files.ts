// Files that are dropped on the page, opened, or saved.
import { isGzip, messageOf, NOT_UTF8, utf16Of } from '@swapheap/common';
import type { Trace } from '../../format.js';
import { lineOf } from '../../log-line.js';
import { TraceParser } from '../../parser.js';
import { html } from '../../viewer/browser/common/dom.js';
import { groupsOf, withinLimit } from '../../viewer/trace-groups.js';
import { exampleOf, PLAY_LIMITS, PROGRAM_TOO_LARGE } from '../program.js';
import type { Item } from './menu.js';

const GROUP = 'Opened files';

/**
 * Passes the file's text to `take`, piece by piece, until `take` returns false. Gzip data that is cut off just ends.
 * Returns a warning if some bytes could not be decoded.
 */
async function readText(file: File, take: (text: string) => boolean): Promise<string | undefined> {
  const isPacked = isGzip(new Uint8Array(await file.slice(0, 2).arrayBuffer()));
  const reader = (isPacked ? file.stream().pipeThrough(new DecompressionStream('gzip')) : file.stream()).getReader();
  const strict = new TextDecoder('utf-8', { fatal: true });
  let decoder: TextDecoder | undefined;
  let warning: string | undefined;
  for (let wantsMore = true; wantsMore; ) {
    const { value } = await reader.read().catch((error: unknown) => {
      if (decoder === undefined) throw error;
      return { value: undefined };
    });
    if (value === undefined) return warning;
    decoder ??= new TextDecoder(utf16Of(value));
    try {
      if (decoder.encoding === strict.encoding) strict.decode(value, { stream: true });
    } catch {
      warning = NOT_UTF8;
    }
    wantsMore = take(decoder.decode(value, { stream: true }));
  }
  await reader.cancel();
  return warning;
}

async function programIn(file: File): Promise<Item> {
  let text = '';
  await readText(file, (more) => {
    text += more;
    if (text.length <= PLAY_LIMITS.programBytes) return true;
    throw new Error(PROGRAM_TOO_LARGE);
  });
  return exampleOf(file.name, text, GROUP);
}

async function traceIn(file: File): Promise<Trace> {
  const parser = new TraceParser();
  const warning = await readText(file, (more) => {
    parser.take(more);
    return !parser.isFull;
  });
  const trace = parser.finish();
  return warning === undefined ? trace : { ...trace, warnings: [...trace.warnings, warning] };
}

/** Traces of one program under different strategies make one item. */
export async function itemsIn(files: readonly File[]): Promise<Item[]> {
  const programs: Item[] = [];
  const traces: Trace[] = [];
  for (const file of files) {
    try {
      if (/\.[cm]?[jt]s$/i.test(file.name)) programs.push(await programIn(file));
      else traces.push(await traceIn(file));
    } catch (error) {
      throw new Error(`${file.name}: ${messageOf(error)}`);
    }
  }
  const groups = groupsOf(withinLimit(traces)).map((group) => {
    const { name } = group[0].start;
    return { name, title: `Trace of ${name}`, group: GROUP, text: '', traces: group };
  });
  return [...programs, ...groups];
}

export function save({ start, events }: Trace): void {
  const href = URL.createObjectURL(new Blob([start, ...events].map(lineOf), { type: 'application/x-ndjson' }));
  html('a', { href, download: `${start.name.replace(/\.\w+$/, '')}-${start.strategy}.ndjson` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
