import type { RunControl } from '@swapheap/common';
import { checkKnown, reading } from '@swapheap/common';
import { strategies } from '@swapheap/gc';
import { Heap, NIL } from '@swapheap/heap';
import type { Dump, DumpFormat } from '../graph/graph.js';
import { bytesFor, loadGraph } from '../graph/load-graph.js';
import { readDump } from '../read-dump.js';

const CLASSES_LISTED = 20;
const MOSTLY_UNROOTED =
  'Most nodes cannot be reached from the root. V8 collects before it writes, so another runtime may have left out roots.';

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
}

/** What loading and collecting a dump showed. */
export interface Inspection extends Omit<ClassSummary, 'name'> {
  /** The version of this format. */
  readonly version: 1;
  /** The path that was read. */
  readonly file: string;
  /** What kind of dump it is. */
  readonly format: DumpFormat;
  /** The strategy that held it. */
  readonly strategy: string;
  /** Strong references. */
  readonly references: number;
  /** References that keep nothing alive. */
  readonly weakReferences: number;
  /** WeakMap entries. */
  readonly ephemerons: number;
  /** The survivors' size in the arena. */
  readonly arenaBytes: number;
  /** One collection, not warmed up. */
  readonly collectMs: number;
  /** The biggest classes by bytes, biggest first. */
  readonly classes: readonly ClassSummary[];
  /** What was odd about the file. */
  readonly warnings: readonly string[];
}

/** Settings for `inspectDump`. */
export interface InspectOptions extends RunControl {
  /** The name of a built-in strategy. Default: `'sweep'`. */
  readonly strategy?: string | undefined;
}

/** Loads a heap dump into a heap of its own, collects that heap, and reports. */
export async function inspectDump(file: string, options: InspectOptions = {}): Promise<Inspection> {
  const { strategy = 'sweep' } = options;
  checkKnown('strategy', [strategy], Object.keys(strategies));
  const collector = strategies[strategy as keyof typeof strategies]();
  const dump = await readDump(file, options);
  const { graph } = dump;
  const bytes = await reading(file, async () => bytesFor(graph, 1));
  const heap = new Heap(collector, { initialBytes: bytes, maxBytes: bytes, checked: false });
  const { objects } = loadGraph(heap, graph);
  const start = performance.now();
  heap.collect();
  const collectMs = performance.now() - start;
  const classes = tally(dump, (node) => heap.get(objects, node) !== NIL);
  objects.release();
  heap.collect();
  const total = (key: Exclude<keyof ClassSummary, 'name'>): number => classes.reduce((sum, each) => sum + each[key], 0);
  const isMostlyUnrooted = dump.format === 'v8' && 2 * total('live') < total('objects');
  return {
    version: 1,
    file,
    format: dump.format,
    strategy,
    objects: total('objects'),
    live: total('live'),
    bytes: total('bytes'),
    liveBytes: total('liveBytes'),
    references: graph.edges.length,
    weakReferences: graph.weakEdges.length / 2,
    ephemerons: graph.ephemerons.length / 3,
    arenaBytes: heap.stats().usedBytes,
    collectMs,
    classes: classes.sort((a, b) => b.bytes - a.bytes || b.objects - a.objects).slice(0, CLASSES_LISTED),
    warnings: [...dump.warnings, ...(isMostlyUnrooted ? [MOSTLY_UNROOTED] : [])],
  };
}

function tally({ bytes, classes, classNames }: Dump, isLive: (node: number) => boolean): ClassSummary[] {
  const summaries = classNames.map((name) => ({ name, objects: 0, live: 0, bytes: 0, liveBytes: 0 }));
  for (let node = 0; node < classes.length; node++) {
    const summary = summaries[classes[node]];
    summary.objects++;
    summary.bytes += bytes[node];
    if (!isLive(node)) continue;
    summary.live++;
    summary.liveBytes += bytes[node];
  }
  return summaries.filter((summary) => summary.objects > 0);
}
