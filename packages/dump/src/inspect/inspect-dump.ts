import { InputError, type RunControl, reading, strategyNamed, suggest } from '@swapheap/common';
import { Heap } from '@swapheap/heap';
import type { Dump, DumpFormat, Graph } from '../graph/graph.js';
import { bytesFor, loadGraph } from '../graph/load-graph.js';
import { readDump } from '../read-dump.js';
import { type ClassSummary, classesToList, summariesOf } from '../retention/class-summary.js';
import { allOf, type Branch } from '../retention/holder-tree.js';
import type { Holder } from '../retention/holders.js';
import type { CommonPath } from '../retention/paths.js';
import { HOLDERS_LISTED, Retention } from '../retention/retention.js';
import { type Census, censusOf, type Growth, growthOf, type Rows } from './growth.js';

const CLASSES_LISTED = 20;
/** A comparison looks at much smaller holders than a report names, since a leak may still be small. */
const COMPARED = { leastShare: 1 / 20_000, opensElements: true };
const KINDS = { v8: 'a V8 heap snapshot', ruby: 'a Ruby heap dump', image: 'an image', trace: 'a trace' } as const;
const MOSTLY_UNROOTED =
  'Most nodes cannot be reached from the root. V8 collects before it writes, so another runtime may have left out roots.';

/**
 * Reports what a dump holds, and what keeps it alive. `inspectDump` returns it, and `swapheap inspect --json`
 * prints it. The fields `objects`, `live`, `bytes` and `liveBytes` are totals for the whole dump. If several dumps were
 * given, every field but `growth` and `warnings` describes the last.
 *
 * @category Inspecting dumps
 */
export interface Inspection extends Omit<ClassSummary, 'name' | 'retainedBytes'> {
  /** The version of the report's format. */
  readonly version: 1;
  /** The path of the dump, as it was given. */
  readonly file: string;
  /** The kind of dump, which is told from the file's contents. */
  readonly format: DumpFormat;
  /** The name of the strategy of the heap that the dump was loaded into. */
  readonly strategy: string;
  /** The number of strong references between objects. */
  readonly references: number;
  /** The number of weak references, which keep nothing alive. */
  readonly weakReferences: number;
  /** The number of ephemerons. In a V8 snapshot, these are the entries of WeakMaps. */
  readonly ephemerons: number;
  /** The bytes that the live objects take once they are loaded into a swapheap heap. */
  readonly arenaBytes: number;
  /** The milliseconds that one full collection of that heap took. The code is not warmed up, so this is no benchmark. */
  readonly collectMs: number;
  /** The biggest classes, those that retain most, and any that `why` asked about, in descending order of `bytes`. */
  readonly classes: readonly ClassSummary[];
  /** The objects or roots that alone keep most alive, biggest first. A holder of under 1% of the live bytes is left out. */
  readonly holders?: readonly Holder[];
  /** The class that {@link InspectOptions.why} named, and the commonest paths to its live objects, in that order. */
  readonly why?: { readonly name: string; readonly paths: readonly CommonPath[] } | undefined;
  /** What grew since the first dump. It is present only if several dumps were given. */
  readonly growth?: Growth;
  /** Sentences about faults in the files that did not stop the reading, such as references that lead nowhere. */
  readonly warnings: readonly string[];
}

/**
 * Holds the options of `inspectDump`. A wrong value makes that call fail with the code `USAGE`.
 *
 * @category Inspecting dumps
 */
export interface InspectOptions extends RunControl {
  /** The name of the built-in strategy of the heap that the dump is loaded into. The default is `'sweep'`. */
  readonly strategy?: string | undefined;
  /** The name of a class in the dump. The report then has the commonest paths from the roots to its objects. */
  readonly why?: string | undefined;
  /** The most rows in each list, which must be 1 or more. The default is 20 classes, 8 holders and 5 paths. */
  readonly top?: number | undefined;
}

/** A heap that has not been read yet. Without `read`, it is a dump or an image in `file`. */
export interface Source {
  readonly file: string;
  /** Returns the dump, and the strategy to load it under, which overrides the one in the options. */
  read?(): Promise<{ dump: Dump; strategy: string }>;
}

/** Loads a heap dump into a heap of its own, collects that heap, and reports. Several dumps are compared. */
export function inspectDump(files: string | readonly string[], options: InspectOptions = {}): Promise<Inspection> {
  return inspectSources(
    [files].flat().map((file) => ({ file })),
    options,
  );
}

/** Reports on the last source, and on what grew since the first. `onDropped` is called between one dump and the next. */
export async function inspectSources(
  sources: readonly Source[],
  options: InspectOptions,
  onDropped?: () => void,
): Promise<Inspection> {
  const { top, why } = options;
  const { name: strategy } = strategyNamed(options.strategy);
  if (sources.length === 0) throw new InputError('USAGE', 'there is no dump to inspect');
  if (top !== undefined && !(Number.isInteger(top) && top > 0))
    throw new InputError('USAGE', `top must be a whole number, 1 or more, and is ${top}`);
  const rows = { classes: top ?? CLASSES_LISTED, holders: top ?? HOLDERS_LISTED, paths: top };
  const open = async ({ file, read }: Source): Promise<Opened> => ({
    file,
    ...((await read?.()) ?? { dump: await readDump(file, options), strategy }),
  });

  // No variable here holds a dump, so that each can be freed before the next is read. The last dump is read first, since
  // its holders are the ones to look for in the others, however small they were then.
  const earlier = sources.slice(0, -1);
  const { report, tree, classes } = await open(sources[earlier.length]).then((last) =>
    reportOn(last, rows, why, earlier.length > 0),
  );
  if (earlier.length === 0) return report;
  const routes = new Set(allOf(tree).map(({ route }) => route));
  const [censuses, warnings]: [Census[], string[]] = [[], []];
  for (const source of earlier) {
    onDropped?.();
    await open(source).then(({ file, dump }) => {
      if (dump.format !== report.format) throw mixedFormats({ file, format: dump.format }, report);
      const retention = new Retention(dump);
      censuses.push(censusOf(summariesOf(dump, retention), retention.holderTree({ ...COMPARED, routes })));
      warnings.push(...dump.warnings.map((warning) => `${file}: ${warning}`));
    });
  }
  const growth = growthOf([...censuses, censusOf(classes, tree)], tree, rows);
  return { ...report, growth, warnings: [...warnings, ...report.warnings] };
}

interface Opened {
  readonly file: string;
  readonly dump: Dump;
  readonly strategy: string;
}

function mixedFormats(...both: Pick<Inspection, 'file' | 'format'>[]): InputError {
  const kinds = both.map(({ file, format }) => `${file} is ${KINDS[format]}`).join(', but ');
  return new InputError('USAGE', `${kinds}. Only dumps of the same format can be compared`);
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

async function reportOn(
  { file, dump, strategy }: Opened,
  rows: Rows & { readonly paths: number | undefined },
  why: string | undefined,
  isCompared: boolean,
): Promise<{ report: Inspection; classes: ClassSummary[]; tree: Branch[] }> {
  const { graph } = dump;
  const bytes = await reading(file, async () => bytesFor(graph, 1));
  const retention = new Retention(dump);
  const classes = summariesOf(dump, retention).sort((a, b) => b.bytes - a.bytes || b.objects - a.objects);
  if (why !== undefined && !dump.classNames.includes(why)) throw unknownClass(file, why, classes);
  const total = (key: Exclude<keyof ClassSummary, 'name'>): number => classes.reduce((sum, each) => sum + each[key], 0);
  const isMostlyUnrooted = dump.format === 'v8' && 2 * total('live') < total('objects');
  const tree = isCompared ? retention.holderTree(COMPARED) : [];
  const report: Inspection = {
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
    holders: retention.holders(rows.holders),
    why: why === undefined ? undefined : { name: why, paths: retention.pathsTo(why, rows.paths) },
    ...collect(graph, bytes, strategy),
    classes: classesToList(classes, rows.classes, why),
    warnings: [...dump.warnings, ...(isMostlyUnrooted ? [MOSTLY_UNROOTED] : [])],
  };
  return { report, classes, tree };
}

function unknownClass(file: string, wrong: string, classes: readonly ClassSummary[]): InputError {
  const names = classes.map(({ name }) => name);
  const alike = names.filter((name) => name.toLowerCase().includes(wrong.toLowerCase()));
  const offered = [...new Set([...alike.slice(0, CLASSES_LISTED), ...names.slice(0, CLASSES_LISTED)])];
  return new InputError('USAGE', `${file} has no class ${wrong}. ${suggest(wrong, offered)}`);
}
