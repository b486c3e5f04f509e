import { count, duration, gridToText, size, type TextOptions } from '@swapheap/common';
import { printable } from '@swapheap/heap';
import type { Inspection } from './inspect-dump.js';

const FORMAT_NAMES = {
  v8: 'V8 heap snapshot',
  ruby: 'Ruby heap dump',
  image: 'swapheap image',
  trace: 'the heap at its end',
} as const;
const LONGEST_NAME = 30;

function listed(title: string, rows: readonly (readonly [amount: string, path: string])[]): string[] {
  const width = Math.max(...rows.map(([amount]) => amount.length));
  return rows.length === 0
    ? []
    : ['', printable(title), ...rows.map(([amount, path]) => `  ${amount.padStart(width)}  ${printable(path)}`)];
}

function whyLines({ why }: Inspection): string[] {
  if (why === undefined) return [];
  if (why.paths.length === 0) return ['', printable(`No ${why.name} is alive.`)];
  return listed(
    `Commonest paths to ${why.name}, by number of objects`,
    why.paths.map(({ path, objects }) => [count(objects), path]),
  );
}

const shortened = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);

function growthLines({ growth }: Inspection, options: TextOptions): string[] {
  if (growth === undefined) return [];
  const { classes, holders, everyTime } = growth;
  if (classes.length + holders.length === 0) return ['', 'Nothing grew since the first dump.'];
  const note = (list: 'classes' | 'holders', key: string): string =>
    everyTime?.[list].includes(key) ? 'every time' : '';
  const hasSteady = Boolean(everyTime?.holders.length);
  const rows = classes.map(({ name, objects, bytes }) => [
    shortened(name),
    `${objects < 0 ? '-' : '+'}${count(Math.abs(objects))}`,
    `+${size(bytes)}`,
    ...(everyTime ? [note('classes', name)] : []),
  ]);
  const head = ['Classes that grew', 'live', 'live size', ...(everyTime ? ['grew'] : [])];
  return [
    ...listed(
      'Holders that grew since the first dump',
      holders.map(({ path, retainedBytes }) => [
        `+${size(retainedBytes)}`,
        hasSteady ? `${note('holders', path).padEnd('every time'.length)}  ${path}` : path,
      ]),
    ),
    ...(everyTime && !hasSteady ? ['', 'No holder grew every time.'] : []),
    ...(rows.length === 0 ? [] : ['', gridToText({ head, rows }, options)]),
  ];
}

/**
 * Returns an inspection as the text that `swapheap inspect` prints. Control characters in names from the dump are
 * escaped, so the text is safe to write to a terminal. Never collects.
 *
 * @category Inspecting dumps
 */
export function formatInspection(inspection: Inspection, options: TextOptions = {}): string {
  const { objects, live, references, weakReferences, ephemerons } = inspection;
  const rows = inspection.classes.map((each) => [
    shortened(each.name),
    count(each.objects),
    count(each.live),
    size(each.bytes),
    size(each.liveBytes),
    size(each.retainedBytes ?? 0),
  ]);
  return [
    `${printable(inspection.file)}: ${FORMAT_NAMES[inspection.format]}`,
    '',
    `Objects     ${count(objects)} (${size(inspection.bytes)})`,
    `Live        ${count(live)} (${size(inspection.liveBytes)}); ${count(objects - live)} ${objects - live === 1 ? 'is' : 'are'} garbage`,
    `References  ${count(references)} strong, ${count(weakReferences)} weak, ${count(ephemerons)} ${inspection.format === 'v8' || inspection.format === 'ruby' ? 'WeakMap entries' : 'ephemerons'}`,
    `Arena       ${size(inspection.arenaBytes)} under ${inspection.strategy}(), collected in ${duration(inspection.collectMs)}`,
    ...whyLines(inspection),
    ...growthLines(inspection, options),
    ...listed(
      'Kept alive by one holder',
      (inspection.holders ?? []).map(({ path, retainedBytes }) => [size(retainedBytes), path]),
    ),
    '',
    gridToText({ head: ['Biggest classes', 'objects', 'live', 'size', 'live size', 'retained'], rows }, options),
    ...inspection.warnings.map((warning, index) => `${index === 0 ? '\n' : ''}Warning: ${printable(warning)}`),
    '',
  ].join('\n');
}
