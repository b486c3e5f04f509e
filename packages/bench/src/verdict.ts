// The answer in words, computed from a run and nothing else.
import { geometricMean } from 'simple-statistics';
import { breakEvensOf } from './break-even.js';
import { type Contender, type Ranking, rank, rankAt } from './ranking.js';
import { count, ratio, rounded } from './report/units.js';
import {
  type BreakEven,
  measuredAt,
  type PointResult,
  type Results,
  type Target,
  type WorkloadResult,
} from './results.js';
import { estimateOf } from './statistics.js';
import { BATCH_AXIS, BUDGET_AXIS } from './workloads/curves.js';
import { RATE_AXIS } from './workloads/rate.js';

const list = new Intl.ListFormat('en-GB');

/** A tie whose medians are further apart than this says more of the machine than of the strategies. */
const WIDE_TIE = 1.15;

const GROUP_REGIMES: Readonly<Record<string, string>> = {
  'without-become': 'Without become',
  'with-become': 'With become',
  custom: 'On your workloads',
};

function winnersText({ best }: Ranking<Contender>): string {
  const names = best.map(({ subject }) => subject).sort();
  return names.length === 1 ? `${names[0]} wins` : `${list.format(names)} tie`;
}

function rankingText(ranking: Ranking<Contender>): string {
  const { best, rest } = ranking;
  const losers = rest.map(({ subject, timeMs }) => `${subject} takes ${ratio(timeMs.median / best[0].timeMs.median)}`);
  const last = best[best.length - 1];
  const spread = last.timeMs.median / best[0].timeMs.median;
  const doubt = spread > WIDE_TIE ? ` (noise hides a median of ${ratio(spread)} for ${last.subject})` : '';
  return [winnersText(ranking) + doubt, ...(rest.length === 0 ? [] : [`${list.format(losers)} as long`])].join('; ');
}

/** Each round's geometric mean over the programs is one sample. */
function groupSentence(regime: string, points: readonly PointResult[], strategies: readonly string[]): string {
  const contenders = strategies.map((subject) => {
    const samples = points.map((point) => measuredAt(point, subject)?.samplesMs ?? []);
    return {
      subject,
      timeMs: estimateOf(samples[0].map((_, round) => geometricMean(samples.map((each) => each[round])))),
    };
  });
  const over = points.length === 1 ? points[0].label : `geometric mean of ${points.length} programs`;
  return `${regime} (${over}): ${rankingText(rank(contenders))}.`;
}

function pointSentence(regime: string, point: PointResult, strategies: readonly string[]): string {
  const ranking = rankAt(point, strategies);
  const unfit = point.results
    .filter(({ status }) => status === 'does-not-fit')
    .map(({ subject }) => `${subject} does not fit`);
  return `${regime}: ${[...(ranking.best.length === 0 ? [] : [rankingText(ranking)]), ...unfit].join('; ')}.`;
}

/** Neighbouring points with the same winners make one regime. */
function regimesText({ points }: WorkloadResult, strategies: readonly string[]): string {
  const regimes: { winners: string; from: string; to: string }[] = [];
  for (const point of points.filter((each) => rankAt(each, strategies).best.length > 0)) {
    const winners = winnersText(rankAt(point, strategies));
    if (regimes.at(-1)?.winners === winners) regimes[regimes.length - 1].to = point.label;
    else regimes.push({ winners, from: point.label, to: point.label });
  }
  return regimes
    .map(({ winners, from, to }) => `${winners} ${from === to ? `at ${from}` : `from ${from} to ${to}`}`)
    .join('; ');
}

function breakEvenText({ loser, winner, behindAt, aheadAt, about }: BreakEven): string {
  if (behindAt === undefined) return `${winner} ties ${loser} below ${count(aheadAt)} and beats it there`;
  const between = `between ${count(behindAt)} and ${count(aheadAt)}`;
  return `${winner} overtakes ${loser} ${about === undefined ? between : `at about ${rounded(Number(about.toPrecision(2)))} (${between})`}`;
}

function curveSentences(
  workload: WorkloadResult,
  strategies: readonly string[],
  breakEvens: readonly BreakEven[],
): string[] {
  const { name, group, axis, points } = workload;
  if (axis === BUDGET_AXIS) return [pointSentence(`In ${points[0].label} the live bytes`, points[0], strategies)];
  if (axis === BATCH_AXIS)
    return [pointSentence(`In batches of ${points[points.length - 1].label}`, points[points.length - 1], strategies)];
  if (axis !== RATE_AXIS) return [];
  const own = breakEvens.filter((each) => each.workload === name).map(breakEvenText);
  const where = group === 'real' ? 'On the real heap' : 'On the synthetic heap';
  const evens = own.length === 0 ? 'No break-even was seen.' : `Break-even: ${own.join('; ')}.`;
  return [`${where}, in ${axis}: ${regimesText(workload, strategies)}. ${evens}`];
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
  if (strategies.length < 2)
    return { sentences: ['Only one strategy was run, so there is nothing to compare.'], breakEvens: [] };
  const breakEvens = workloads
    .filter(({ axis }) => axis === RATE_AXIS)
    .flatMap((curve) => breakEvensOf(curve, strategies));
  const programs = Object.entries(GROUP_REGIMES).flatMap(([group, regime]) => {
    const points = workloads.filter((workload) => workload.group === group).flatMap((workload) => workload.points);
    return points.length === 0 ? [] : [groupSentence(regime, points, strategies)];
  });
  const sentences = [...programs, ...workloads.flatMap((workload) => curveSentences(workload, strategies, breakEvens))];
  // With none of the above among the workloads chosen, each figure speaks for itself.
  const each = workloads.flatMap(({ name, points }) =>
    points.map((point) => pointSentence(`${name}, ${point.label}`, point, strategies)),
  );
  return { sentences: sentences.length > 0 ? sentences : each, breakEvens };
}
