import type { Dump } from '../graph/graph.js';
import type { Retention } from './retention.js';

/** The objects of one class in a dump. Bytes are as the dump gives them. */
export interface ClassSummary {
  /** The class, or in brackets a kind of internal object. */
  readonly name: string;
  /** How many are in the file. */
  readonly objects: number;
  /** How many of those survive. */
  readonly live: number;
  /** Their size in all. */
  readonly bytes: number;
  /** The survivors' size in all. */
  readonly liveBytes: number;
  /** What they alone keep alive, themselves included, each byte counted once. */
  readonly retainedBytes: number;
}

export function summariesOf({ bytes, classes, classNames }: Dump, retention: Retention): ClassSummary[] {
  const summaries = classNames.map((name, cls) => ({
    name,
    objects: 0,
    live: 0,
    bytes: 0,
    liveBytes: 0,
    retainedBytes: retention.retainedByClass[cls],
  }));
  for (let node = 0; node < classes.length; node++) {
    const summary = summaries[classes[node]];
    summary.objects++;
    summary.bytes += bytes[node];
    if (!retention.isLive(node)) continue;
    summary.live++;
    summary.liveBytes += bytes[node];
  }
  return summaries.filter((summary) => summary.objects > 0);
}

const LEAST_SHARE_RETAINED = 0.1;

/**
 * The classes to list, in the order of `classes`, which is biggest first. The biggest take turns with those that retain
 * much of the heap, since a small object may keep a great deal alive. The class that was `asked` about always has a row.
 */
export function classesToList(classes: readonly ClassSummary[], rows: number, asked?: string): ClassSummary[] {
  const least = LEAST_SHARE_RETAINED * classes.reduce((sum, { liveBytes }) => sum + liveBytes, 0);
  // V8's root retains everything, which says nothing.
  const retainers = classes
    .filter(({ name, retainedBytes }) => retainedBytes >= least && name !== '(synthetic)')
    .sort((a, b) => b.retainedBytes - a.retainedBytes);
  const turns = classes.slice(0, rows).flatMap((each, index) => [each, ...retainers.slice(index, index + 1)]);
  const chosen = new Set([...new Set([...classes.filter(({ name }) => name === asked), ...turns])].slice(0, rows));
  return classes.filter((each) => chosen.has(each));
}
