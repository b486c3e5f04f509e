import { count, duration, gridToText, ratio, type TextOptions } from '@swapheap/common';
import { printable } from '@swapheap/heap';
import { type Figure, figuresOf, nameOf } from '../results/figures.js';
import type { Estimate, Results } from '../results/format.js';
import { isClearlyLess } from '../results/statistics.js';
import { SKIPPED } from './sections.js';

/** The interval from fewer samples than this is often too narrow, so only a large change counts. */
const ENOUGH_SAMPLES = 3;
const LEAST_ROUGH_CHANGE = 1.5;

const keyOf = ({ workload, point, result }: Figure): string =>
  JSON.stringify([workload.name, point.label, result.subject]);

function conditionsOf({ environment, options, heap }: Results): Readonly<Record<string, unknown>> {
  const { node, cpu } = environment;
  const { seed, checked, full } = options;
  return {
    Node: node,
    CPU: cpu,
    seed,
    checked,
    full,
    generational: options.generational ?? false,
    heap: heap?.name,
    method: options.method ?? 'one process after another',
  };
}

/** The rows for what really changed between two measurements of one figure. */
function changesIn(before: Figure, after: Figure, countsAreComparable: boolean): string[][] {
  const [old, now] = [before.result, after.result];
  const name = `${nameOf(after)}, ${now.subject}`;
  const text = (result: Figure['result']): string =>
    result.status === 'ok' ? duration(result.timeMs.median) : SKIPPED[result.status];
  if (old.status !== 'ok' || now.status !== 'ok')
    return old.status === now.status ? [] : [[name, text(old), text(now), '']];
  const rows: string[][] = [];
  const least = Math.min(old.samplesMs.length, now.samplesMs.length) < ENOUGH_SAMPLES ? LEAST_ROUGH_CHANGE : 1;
  const isLess = (a: Estimate, b: Estimate): boolean => isClearlyLess(a, b) && b.median >= least * a.median;
  if (isLess(old.timeMs, now.timeMs))
    rows.push([name, text(old), text(now), `${ratio(now.timeMs.median / old.timeMs.median)} slower`]);
  if (isLess(now.timeMs, old.timeMs))
    rows.push([name, text(old), text(now), `${ratio(old.timeMs.median / now.timeMs.median)} faster`]);
  for (const [work, amount] of countsAreComparable ? Object.entries(now.work) : []) {
    if (work in old.work && old.work[work] !== amount) rows.push([name, count(old.work[work]), count(amount), work]);
  }
  return rows;
}

/** Counts the figures of one run that the other lacks, and names the first. */
function unmatched(figures: readonly Figure[], others: readonly Figure[], run: string): string[] {
  const keys = new Set(others.map(keyOf));
  const alone = figures.filter((figure) => !keys.has(keyOf(figure)));
  if (alone.length === 0) return [];
  const example = `${nameOf(alone[0])}, ${alone[0].result.subject}`;
  return [`Not compared: ${alone.length} of ${figures.length} figures of ${run} had no match, such as ${example}.`];
}

/** What changed between two runs by more than noise, as text for a terminal. Never collects. */
export function formatComparison(before: Results, after: Results, options: TextOptions = {}): string {
  const [then, now] = [before, after].map(conditionsOf);
  const cautions = Object.keys(now)
    .filter((name) => then[name] !== now[name] && then[name] !== undefined && now[name] !== undefined)
    .map((name) => `Caution: ${name} was ${then[name]}, and is ${now[name]}.`);
  const [stored, fresh] = [figuresOf(before.workloads), figuresOf(after.workloads)];
  const left = [...unmatched(stored, fresh, 'that run'), ...unmatched(fresh, stored, 'this run')];
  const old = new Map(stored.map((figure) => [keyOf(figure), figure]));
  const changes = fresh.flatMap((figure) => {
    const earlier = old.get(keyOf(figure));
    // Two snapshots of Node differ a little, so counts are compared only where the input was the same.
    return earlier === undefined ? [] : [changesIn(earlier, figure, earlier.point.checksum === figure.point.checksum)];
  });
  const changed = changes.filter((rows) => rows.length > 0);
  const summary = `Compared with the run of ${before.date}: ${changed.length} of ${changes.length} shared figures changed by more than noise.`;
  const table =
    changed.length === 0 ? [] : [gridToText({ head: ['', 'before', 'now', 'change'], rows: changed.flat() }, options)];
  return `${[...[summary, ...left, ...cautions].map(printable), ...table].join('\n')}\n`;
}
