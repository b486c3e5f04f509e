import { count, duration, gridToText, ratio, type TextOptions } from '@swapheap/common';
import { printable } from '@swapheap/heap';
import { type Figure, figuresOf, nameOf } from '../results/figures.js';
import type { Results } from '../results/format.js';
import { PROGRAMS } from '../results/programs.js';
import { isClearlyLess } from '../results/statistics.js';
import { SKIPPED } from './sections.js';

/** Two figures with 3 samples each lie apart by chance one time in 10, and with 5 each, one time in 126. */
const ENOUGH_SAMPLES = 5;
/** With too few samples, only a change of this size is taken to be real. */
const LARGE_CHANGE = 1.5;

/** One figure, in the earlier run and in the later one. */
type Pair = readonly [before: Figure, after: Figure];

/** Whether a change is real, may be noise, or is in a time that was measured too briefly to be listed. */
type Evidence = 'settled' | 'not settled' | 'hurried';

interface Change {
  readonly row: readonly [name: string, before: string, now: string, change: string];
  readonly evidence: Evidence;
  /** For a time, the greater one over the lesser. */
  readonly factor?: number;
}

const keyOf = ({ workload, point, result }: Figure): string =>
  JSON.stringify([workload.name, point.label, result.subject]);

function conditionsOf({ environment, options, heap, answer }: Results): Readonly<Record<string, unknown>> {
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
    rate: answer?.rate,
    method: options.method ?? 'one process after another',
  };
}

const fullNameOf = (figure: Figure): string => `${nameOf(figure)}, ${figure.result.subject}`;

const timeText = ({ result }: Figure): string =>
  result.status === 'ok' ? duration(result.timeMs.median) : SKIPPED[result.status];

/**
 * A default run measures most figures for a moment, and many of them in a single process. Their intervals then say
 * nothing of the next process, which may take several times as long.
 */
const wasHurried = ({ options }: Results, samples: readonly number[]): boolean =>
  options.hurried === true && samples.length < options.processes;

function timeChanges([before, after]: Pair, runs: readonly [Results, Results]): Change[] {
  const [old, now] = [before.result, after.result];
  const cells = [fullNameOf(after), timeText(before), timeText(after)] as const;
  if (old.status !== 'ok' || now.status !== 'ok') {
    if (old.status === now.status) return [];
    // A strategy is found too slow by a single timing, whereas whether it fits is exact.
    const isExact = [old.status, now.status].includes('does-not-fit');
    return [{ row: [...cells, isExact ? '' : '?'], evidence: isExact ? 'settled' : 'not settled' }];
  }
  const isSlower = old.timeMs.median < now.timeMs.median;
  const [less, more] = isSlower ? [old.timeMs, now.timeMs] : [now.timeMs, old.timeMs];
  const [isClear, factor] = [isClearlyLess(less, more), more.median / less.median];
  if (!isClear && factor < LARGE_CHANGE) return [];
  const change = `${ratio(factor)} ${isSlower ? 'slower' : 'faster'}`;
  if (wasHurried(runs[0], old.samplesMs) || wasHurried(runs[1], now.samplesMs))
    return factor < LARGE_CHANGE ? [] : [{ row: [...cells, change], evidence: 'hurried', factor }];
  const hasEnough = Math.min(old.samplesMs.length, now.samplesMs.length) >= ENOUGH_SAMPLES;
  return isClear && (factor >= LARGE_CHANGE || hasEnough)
    ? [{ row: [...cells, change], evidence: 'settled' }]
    : [{ row: [...cells, `${change}?`], evidence: 'not settled' }];
}

/** Undefined unless the figure was measured on a real heap. */
const dumpBytesOf = ({ result }: Figure): number | undefined =>
  result.status === 'ok' ? result.memory.survivors?.bytes : undefined;

const isOnDump = (pair: Pair): boolean => pair.every((figure) => dumpBytesOf(figure) !== undefined);

const hasSameInput = ([before, after]: Pair): boolean =>
  before.point.checksum === after.point.checksum &&
  (!isOnDump([before, after]) || dumpBytesOf(before) === dumpBytesOf(after));

function countChanges(pair: Pair): Change[] {
  const [{ result: old }, after] = pair;
  if (old.status !== 'ok' || after.result.status !== 'ok') return [];
  // The points on a real heap share it, and how many becomes the earlier ones made while warming up depends on the clock.
  const isExact = !isOnDump(pair) || after.workload.name === PROGRAMS;
  return Object.entries(after.result.work)
    .filter(([work, amount]) => work in old.work && old.work[work] !== amount)
    .map(([work, amount]) => ({
      row: [fullNameOf(after), count(old.work[work]), count(amount), isExact ? work : `${work}?`],
      evidence: isExact ? 'settled' : 'not settled',
    }));
}

/** Counts the figures of one run that the other lacks, and names the first. */
function unmatched(figures: readonly Figure[], others: readonly Figure[], run: string): string[] {
  const keys = new Set(others.map(keyOf));
  const alone = figures.filter((figure) => !keys.has(keyOf(figure)));
  if (alone.length === 0) return [];
  const example = fullNameOf(alone[0]);
  return [`Not compared: ${alone.length} of ${figures.length} figures of ${run} had no match, such as ${example}.`];
}

/** Says which differences may be noise, and how to find out. */
function doubtsAbout(changes: readonly Change[]): string[] {
  const hurried = changes
    .filter(({ evidence }) => evidence === 'hurried')
    .sort((a, b) => (b.factor ?? 0) - (a.factor ?? 0));
  const doubts: string[] = [];
  if (changes.some(({ evidence }) => evidence === 'not settled')) doubts.push('A change marked ? may be noise.');
  if (hurried.length > 0) {
    const [name, , , change] = hurried[0].row;
    doubts.push(
      `A default run measures most times too briefly to compare. Of those, ${hurried.length} differed by ${LARGE_CHANGE}× or more.`,
      `The largest such difference is in ${name}: ${change}.`,
    );
  }
  return doubts.length === 0 ? [] : [...doubts, `For firmer times, give both runs --processes ${ENOUGH_SAMPLES}.`];
}

/**
 * Returns what changed between the run `before` and the run `after`, as text for a terminal. Never collects.
 *
 * A time has changed if its two intervals do not overlap, and its medians differ by more than 5%. With fewer than five
 * samples, a change of less than 1.5 times is marked as doubtful, and so is any larger change whose intervals overlap.
 * The medians are plain ones, so they differ a little from those of {@link formatResults}, which takes out drift. The
 * times that a default run measures only briefly are summed up in a note. Counts of work are compared only where both runs had the same input, and two snapshots of Node
 * differ a little. Even on the same dump, only the counts of `heap-programs` repeat exactly, so a change in another
 * workload's counts on it is marked as doubtful too.
 *
 * The text also counts the figures that only one run has, and warns if the runs had different settings or machines.
 *
 * @category Results
 */
export function formatComparison(before: Results, after: Results, options: TextOptions = {}): string {
  const [then, now] = [before, after].map(conditionsOf);
  const cautions = Object.keys(now)
    .filter((name) => then[name] !== now[name] && then[name] !== undefined && now[name] !== undefined)
    .map((name) => `Caution: ${name} was ${then[name]}, and is ${now[name]}.`);
  const [stored, fresh] = [figuresOf(before.workloads), figuresOf(after.workloads)];
  const old = new Map(stored.map((figure) => [keyOf(figure), figure]));
  const pairs = fresh.flatMap((figure): Pair[] => {
    const earlier = old.get(keyOf(figure));
    return earlier === undefined ? [] : [[earlier, figure]];
  });
  // Many points have the same checksum on any heap, so a difference at one point rules out the counts at all of them.
  const isSameDump = pairs.filter(isOnDump).every(hasSameInput);
  const changes = pairs.map((pair) => [
    ...timeChanges(pair, [before, after]),
    ...((isOnDump(pair) ? isSameDump : hasSameInput(pair)) ? countChanges(pair) : []),
  ]);
  const changed = changes.filter((ofFigure) => ofFigure.some(({ evidence }) => evidence === 'settled'));
  const notes = [
    `Compared with the run of ${before.date}: ${changed.length} of ${pairs.length} shared figures changed by more than noise.`,
    ...unmatched(stored, fresh, 'that run'),
    ...unmatched(fresh, stored, 'this run'),
    ...(isSameDump ? [] : ['The real heaps differ, so the counts of work on them are left out.']),
    ...(pairs.some((pair) => !isOnDump(pair) && !hasSameInput(pair))
      ? ['Some workloads returned another checksum than before, so their counts of work are left out.']
      : []),
    ...doubtsAbout(changes.flat()),
    ...cautions,
  ];
  const rows = changes.flat().flatMap(({ row, evidence }) => (evidence === 'hurried' ? [] : [row]));
  const table = rows.length === 0 ? [] : [gridToText({ head: ['', 'before', 'now', 'change'], rows }, options)];
  return `${[...notes.map(printable), ...table].join('\n')}\n`;
}
