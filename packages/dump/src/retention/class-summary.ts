import type { Dump } from '../graph/graph.js';
import type { Retention } from './retention.js';

/**
 * Sums up the objects of one class in a dump. Sizes are those that the dump gives, in the bytes of the original heap.
 *
 * @category Inspecting dumps
 */
export interface ClassSummary {
  /** The name of the class. A name in parentheses, such as `(string)`, stands for one of the runtime's own types. */
  readonly name: string;
  /** The number of objects, including garbage. */
  readonly objects: number;
  /** The number of live objects, which are those that the roots reach. */
  readonly live: number;
  /** The total size of the objects, including garbage. */
  readonly bytes: number;
  /** The total size of the live objects. */
  readonly liveBytes: number;
  /**
   * The size of the live objects, together with everything that any one of them alone keeps alive. No byte is counted
   * twice for a class, but the figures of different classes overlap.
   */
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
 * Chooses the classes to list, keeping the order of `classes`, which is biggest first. A small object may keep a great deal
 * alive, so rows go in turn to the biggest classes and to those that retain most. The class that was `asked` about always
 * has a row.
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
