import { DEFAULT_STRATEGY, InputError, type RunControl, reading, strategyNamed, suggest } from '@swapheap/common';
import { Heap } from '@swapheap/heap';
import type { Dump, DumpFormat, Graph } from '../graph/graph.js';
import { bytesFor, loadGraph } from '../graph/load-graph.js';
import { readDump } from '../read-dump.js';
import { type ClassSummary, summariesOf } from '../retention/class-summary.js';
import type { CommonPath } from '../retention/paths.js';
import { type Holder, Retention } from '../retention/retention.js';

const CLASSES_LISTED = 20;
const MOSTLY_UNROOTED =
  'Most nodes cannot be reached from the root. V8 collects before it writes, so another runtime may have left out roots.';

/** What loading and collecting a dump showed. */
export interface Inspection extends Omit<ClassSummary, 'name' | 'retainedBytes'> {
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
  /** The objects or roots that alone keep most alive, biggest first. */
  readonly holders?: readonly Holder[];
  /** The commonest paths to the class that was asked about. */
  readonly why?: { readonly name: string; readonly paths: readonly CommonPath[] } | undefined;
  /** What was odd about the file. */
  readonly warnings: readonly string[];
}

/** Settings for `inspectDump`. */
export interface InspectOptions extends RunControl {
  /** The name of a built-in strategy. Default: the first of `strategies`. */
  readonly strategy?: string | undefined;
  /** A class, to find the commonest paths to. The names of a V8 snapshot's properties are then read, and shown. */
  readonly why?: string | undefined;
}

/** Loads a heap dump into a heap of its own, collects that heap, and reports. */
export async function inspectDump(file: string, options: InspectOptions = {}): Promise<Inspection> {
  const { name: strategy } = strategyNamed(options.strategy);
  return inspectionOf(await readDump(file, options), file, { ...options, strategy });
}

/** What the survivors take in a real heap, and how long it takes to find them. */
function collect(graph: Graph, bytes: number, strategy: string): { arenaBytes: number; collectMs: number } {
  const heap = new Heap(strategyNamed(strategy).create(), { initialBytes: bytes, maxBytes: bytes, checked: false });
  const { objects } = loadGraph(heap, graph);
  objects.release();
  const start = performance.now();
  heap.collect();
  return { collectMs: performance.now() - start, arenaBytes: heap.stats().usedBytes };
}

export async function inspectionOf(
  dump: Dump,
  file: string,
  { strategy = DEFAULT_STRATEGY, why }: InspectOptions,
): Promise<Inspection> {
  const { graph } = dump;
  const bytes = await reading(file, async () => bytesFor(graph, 1));
  const retention = new Retention(dump);
  const classes = summariesOf(dump, retention).sort((a, b) => b.bytes - a.bytes || b.objects - a.objects);
  if (why !== undefined && !dump.classNames.includes(why)) throw unknownClass(file, why, classes);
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
    holders: retention.holders(),
    why: why === undefined ? undefined : { name: why, paths: retention.pathsTo(why) },
    ...collect(graph, bytes, strategy),
    classes: classes.slice(0, CLASSES_LISTED),
    warnings: [...dump.warnings, ...(isMostlyUnrooted ? [MOSTLY_UNROOTED] : [])],
  };
}

function unknownClass(file: string, wrong: string, classes: readonly ClassSummary[]): InputError {
  const names = classes.map(({ name }) => name);
  const alike = names.filter((name) => name.toLowerCase().includes(wrong.toLowerCase()));
  const offered = [...new Set([...alike.slice(0, CLASSES_LISTED), ...names.slice(0, CLASSES_LISTED)])];
  return new InputError(
    'USAGE',
    `${file} has no class ${wrong}. ${offered.length === 0 ? 'It is empty.' : suggest(wrong, offered)}`,
  );
}
