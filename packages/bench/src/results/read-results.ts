import {
  badFile,
  type Chunks,
  newFileGuard,
  RecordText,
  reading,
  STOP_AT_FIRST_PROBLEM,
  withText,
} from '@swapheap/common';
import { printable } from '@swapheap/heap';
import { withBenchErrors } from '../errors.js';
import { RESULTS_TAG, RESULTS_VERSION, type Results, resultsSchema } from './format.js';

/** zod goes on past a negative number or a bad entry of a record, and its account of each takes this many times a value. */
const COST_OF_A_PROBLEM = 16;
const LONGEST_PATH = 200;

async function textOf(chunks: Chunks): Promise<string> {
  const text = new RecordText(newFileGuard());
  const decoder = new TextDecoder();
  for await (const chunk of chunks) text.append(decoder.decode(chunk, { stream: true }));
  return text.toString();
}

/** The results that an HTML report carries, or the text itself if it is no report. */
function withoutPage(text: string): string {
  if (!/^\s*<!doctype html>/i.test(text)) return text;
  const start = text.indexOf(RESULTS_TAG);
  if (start < 0) throw badFile('this page holds no results; give the JSON, or a report from this release of swapheap');
  const end = text.indexOf('</script>', start);
  if (end < 0) throw badFile('the report is cut short');
  return text.slice(start + RESULTS_TAG.length, end);
}

function jsonIn(text: string): { format?: unknown; version?: unknown } | null {
  new RecordText(newFileGuard()).append(text).checkRoomToParse(COST_OF_A_PROBLEM);
  try {
    return JSON.parse(text);
  } catch (error) {
    const hint = text.trimStart().startsWith('>') ? ' (it starts with the banner of npm; use npm --silent)' : '';
    throw badFile(`not JSON${hint}: ${printable((error as Error).message)}`);
  }
}

/**
 * Reads the {@link Results} in the file at `path`. The file holds the JSON of this or any earlier release, or a page from
 * {@link resultsToHtml}. The call fails with a {@link BenchError} of code `BAD_FILE` if the file is missing or damaged,
 * holds no results, or has a newer version of the format. Never collects.
 *
 * @category Results
 */
export function readResults(path: string): Promise<Results> {
  return withBenchErrors(() => resultsIn(path));
}

function resultsIn(path: string): Promise<Results> {
  return reading(path, async () => {
    const json = jsonIn(withoutPage(await withText(path, {}, textOf)));
    if (json?.format !== 'swapheap-bench') throw badFile('not a results file from swapheap bench --json');
    if (typeof json.version === 'number' && json.version > RESULTS_VERSION) {
      throw badFile(
        `it has format version ${json.version}, newer than version ${RESULTS_VERSION}, which this swapheap reads. Upgrade swapheap`,
      );
    }
    const parsed = resultsSchema.safeParse(json, STOP_AT_FIRST_PROBLEM);
    if (parsed.success) return parsed.data;
    const [{ path: where, message }] = parsed.error.issues;
    throw badFile(`damaged at ${printable(where.join('.').slice(0, LONGEST_PATH))}: ${message}`);
  });
}
