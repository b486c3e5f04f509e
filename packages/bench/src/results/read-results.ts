import { badFile, openText, reading } from '@swapheap/common';
import { withBenchErrors } from '../errors.js';
import { RESULTS_TAG, RESULTS_VERSION, type Results, resultsSchema } from './format.js';

const LARGEST_BYTES = 64 * 2 ** 20;

async function textOf(path: string): Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of await openText(path, undefined, () => undefined)) {
    bytes += chunk.length;
    if (bytes > LARGEST_BYTES) throw badFile(`not a results file: it is over ${LARGEST_BYTES / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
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
  try {
    return JSON.parse(text);
  } catch (error) {
    const hint = text.trimStart().startsWith('>') ? ' (it starts with the banner of npm; use npm --silent)' : '';
    throw badFile(`not JSON${hint}: ${(error as Error).message}`);
  }
}

/** Reads a file written by `swapheap bench --json`, of this or any earlier release, or an HTML report. Never collects. */
export function readResults(path: string): Promise<Results> {
  return withBenchErrors(() => resultsIn(path));
}

function resultsIn(path: string): Promise<Results> {
  return reading(path, async () => {
    const json = jsonIn(withoutPage(await textOf(path)));
    if (json?.format !== 'swapheap-bench') throw badFile('not a results file from swapheap bench --json');
    if (typeof json.version === 'number' && json.version > RESULTS_VERSION) {
      throw badFile(
        `it has format version ${json.version}, newer than version ${RESULTS_VERSION}, which this swapheap reads. Upgrade swapheap`,
      );
    }
    const parsed = resultsSchema.safeParse(json);
    if (parsed.success) return parsed.data;
    const [{ path: where, message }] = parsed.error.issues;
    throw badFile(`damaged at ${where.join('.')}: ${message}`);
  });
}
