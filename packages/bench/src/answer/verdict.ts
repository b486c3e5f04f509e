// What was measured directly, in words. The recommendation itself is made in choice.ts.

import { count, ratio, rounded } from '@swapheap/common';
import { geometricMean } from 'simple-statistics';
import { ACCESSES } from '../results/cost-model.js';
import { measuredAt, type PointResult, type Results, type Target, type WorkloadResult } from '../results/format.js';
import { type Ranking, rank, rankAt } from '../results/ranking.js';
import { ratioOf } from '../results/statistics.js';
import { BATCH_AXIS, BUDGET_AXIS } from '../workloads/micro/curves.js';
import { RATE_AXIS } from '../workloads/micro/rate.js';
import { list } from './choice-text.js';
import { crossingsOf } from './crossings.js';

const HOW_TO_SETTLE = 'To settle a close result, run again on a quiet machine with --workload NAME --processes 15.';

const GROUP_OPENINGS: Readonly<Record<string, string>> = {
  'without-become': 'Without become',
  'with-become': 'With become',
  custom: 'On your workloads',
};

function winnersText({ best, unsettled }: Ranking): string {
  const names = [...best, ...unsettled].map(({ subject }) => subject).sort();
  if (unsettled.length > 0) return `not settled between ${list.format(names)}`;
  return names.length === 1 ? `${names[0]} wins` : `${list.format(names)} tie`;
}

function rankingText(ranking: Ranking): string {
  const { best, rest } = ranking;
  const losers = rest.map(
    ({ subject, samplesMs }) => `${subject} takes ${ratio(ratioOf(samplesMs, best[0].samplesMs).median)}`,
  );
  return [winnersText(ranking), ...(rest.length === 0 ? [] : [`${list.format(losers)} as long`])].join('; ');
}

/** Each set's geometric mean over the programs is one sample. */
function groupSentence(opening: string, points: readonly PointResult[], strategies: readonly string[]): string {
  const means = strategies.map((subject) => {
    const samples = points.map((point) => measuredAt(point, subject)?.samplesMs ?? []);
    return {
      subject,
      samplesMs: samples[0].map((_, set) => geometricMean(samples.map((each) => each[set]))),
    };
  });
  const over = points.length === 1 ? points[0].label : `geometric mean of ${points.length} programs`;
  return `${opening} (${over}): ${rankingText(rank(means))}.`;
}

export function pointSentence(opening: string, point: PointResult, strategies: readonly string[]): string {
  const ranking = rankAt(point, strategies);
  const unfit = point.results
    .filter(({ status }) => status === 'does-not-fit')
    .map(({ subject }) => `${subject} does not fit`);
  return `${opening}: ${[...(ranking.best.length === 0 ? [] : [rankingText(ranking)]), ...unfit].join('; ')}.`;
}

/** Only rates at which every strategy named was measured. Neighbouring points with the same winners share a clause. */
function winnersByRate({ points }: WorkloadResult, strategies: readonly string[]): string {
  const ranges: { winners: string; labels: string[] }[] = [];
  for (const point of points.filter((each) => rankAt(each, strategies).best.length > 0)) {
    const skipped = point.results.filter(({ status }) => status !== 'ok').map(({ subject }) => subject);
    const winners =
      winnersText(rankAt(point, strategies)) + (skipped.length === 0 ? '' : ` (${list.format(skipped)} not run)`);
    if (ranges.at(-1)?.winners !== winners) ranges.push({ winners, labels: [] });
    ranges[ranges.length - 1].labels.push(point.label);
  }
  return ranges.map(({ winners, labels }) => `at ${list.format(labels)}, ${winners}`).join('; ');
}

/** A scenario's or workload's own rate, from the accesses counted in its first run. */
export function ownRateSentences({ name, group, points }: WorkloadResult, strategies: readonly string[]): string[] {
  if (group !== 'custom') return [];
  const { becomes, accesses } = measuredAt(points[0], strategies[0])?.work ?? {};
  if (accesses === undefined) return [];
  const counts = `${name} makes ${count(becomes)} ${becomes === 1 ? 'become' : 'becomes'} in ${count(accesses)} ${accesses === 1 ? 'access' : 'accesses'}`;
  return [
    accesses === 0 ? `${counts}.` : `${counts}: a rate of ${rounded((ACCESSES * becomes) / accesses)} per million.`,
  ];
}

function curveSentences(workload: WorkloadResult, strategies: readonly string[]): string[] {
  const { group, axis, points } = workload;
  if (axis === BUDGET_AXIS) return [pointSentence(`In ${points[0].label} the live bytes`, points[0], strategies)];
  if (axis === BATCH_AXIS)
    return [pointSentence(`In batches of ${points[points.length - 1].label}`, points[points.length - 1], strategies)];
  if (axis !== RATE_AXIS) return [];
  const where = group === 'real' ? 'On the real heap' : 'On the synthetic heap';
  return [`${where}, measured directly, in ${axis}: ${winnersByRate(workload, strategies)}.`];
}

function targetsSentence(targets: readonly Target[]): string {
  const missed = targets
    .filter(({ ratio, limit }) => ratio.median > limit)
    .map(({ work, strategy }) => `${work} (${strategy})`);
  return `${targets.length - missed.length} of ${targets.length} targets are met${missed.length === 0 ? '' : `. Missed: ${missed.join('; ')}`}.`;
}

export function verdictOf(
  workloads: readonly WorkloadResult[],
  strategies: readonly string[],
  targets?: readonly Target[],
): Results['verdict'] {
  if (targets !== undefined) return { sentences: [targetsSentence(targets)], breakEvens: [] };
  const ownRates = workloads.flatMap((workload) => ownRateSentences(workload, strategies));
  if (strategies.length < 2)
    return { sentences: ['Only one strategy was run, so there is nothing to compare.', ...ownRates], breakEvens: [] };
  const breakEvens = workloads
    .filter(({ axis }) => axis === RATE_AXIS)
    .flatMap((curve) => crossingsOf(curve, strategies));
  const programs = Object.entries(GROUP_OPENINGS).flatMap(([group, opening]) => {
    const points = workloads.filter((workload) => workload.group === group).flatMap((workload) => workload.points);
    return points.length === 0 ? [] : [groupSentence(opening, points, strategies)];
  });
  const sentences = [...programs, ...workloads.flatMap((workload) => curveSentences(workload, strategies))];
  // If the chosen workloads give none of the sentences above, each point gets a sentence of its own.
  const each = workloads.flatMap(({ name, points }) =>
    points.map((point) => pointSentence(`${name}, ${point.label}`, point, strategies)),
  );
  const findings = sentences.length > 0 ? sentences : each;
  const advice = findings.some((sentence) => sentence.includes('not settled between')) ? [HOW_TO_SETTLE] : [];
  return { sentences: [...findings, ...ownRates, ...advice], breakEvens };
}
