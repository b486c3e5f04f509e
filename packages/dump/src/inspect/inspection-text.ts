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

/** An inspection as text for a terminal. Never collects. */
export function formatInspection(inspection: Inspection, options: TextOptions = {}): string {
  const { objects, live, references, weakReferences, ephemerons } = inspection;
  const rows = inspection.classes.map((each) => [
    each.name.length > LONGEST_NAME ? `${each.name.slice(0, LONGEST_NAME - 1)}…` : each.name,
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
    '',
    gridToText({ head: ['Biggest classes', 'objects', 'live', 'size', 'live size', 'retained'], rows }, options),
    ...listed(
      'Kept alive by one holder',
      (inspection.holders ?? []).map(({ path, retainedBytes }) => [size(retainedBytes), path]),
    ),
    ...whyLines(inspection),
    ...inspection.warnings.map((warning, index) => `${index === 0 ? '\n' : ''}Warning: ${printable(warning)}`),
    '',
  ].join('\n');
}
