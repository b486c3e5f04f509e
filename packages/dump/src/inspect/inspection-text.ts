import { count, duration, gridToText, size, type TextOptions } from '@swapheap/common';
import { printable } from '@swapheap/heap';
import type { Inspection } from './inspect-dump.js';

const FORMAT_NAMES = { v8: 'V8 heap snapshot', ruby: 'Ruby heap dump', image: 'swapheap image' } as const;
const LONGEST_NAME = 36;

/** An inspection as text for a terminal. Never collects. */
export function formatInspection(inspection: Inspection, options: TextOptions = {}): string {
  const { objects, live, references, weakReferences, ephemerons } = inspection;
  const rows = inspection.classes.map((each) => [
    each.name.length > LONGEST_NAME ? `${each.name.slice(0, LONGEST_NAME - 1)}…` : each.name,
    count(each.objects),
    count(each.live),
    size(each.bytes),
    size(each.liveBytes),
  ]);
  return [
    `${printable(inspection.file)}: ${FORMAT_NAMES[inspection.format]}`,
    '',
    `Objects     ${count(objects)} (${size(inspection.bytes)})`,
    `Live        ${count(live)} (${size(inspection.liveBytes)}); ${count(objects - live)} are garbage`,
    `References  ${count(references)} strong, ${count(weakReferences)} weak, ${count(ephemerons)} WeakMap entries`,
    `Arena       ${size(inspection.arenaBytes)} under ${inspection.strategy}(), collected in ${duration(inspection.collectMs)}`,
    '',
    gridToText({ head: ['Biggest classes', 'objects', 'live', 'size', 'live size'], rows }, options),
    ...inspection.warnings.map((warning, index) => `${index === 0 ? '\n' : ''}Warning: ${printable(warning)}`),
    '',
  ].join('\n');
}
