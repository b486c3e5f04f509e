// The one screen that answers the question. The terminal and the page both open with it.

import type { Grid } from '@swapheap/common';
import { count, duration, percent, size } from '@swapheap/common';
import { median } from 'simple-statistics';
import { modelOf, RIVAL } from '../answer/answer.js';
import { choiceOf } from '../answer/choice.js';
import { ownRateSentences, pointSentence } from '../answer/verdict.js';
import { ACCESS_KINDS, CODES, type Code, type Costs, HIGHEST_RATE, type Model } from '../results/cost-model.js';
import { measuredFiguresOf } from '../results/figures.js';
import type { Answer, Measured, Results } from '../results/format.js';
import { headlineOf, reasonOf } from './choice-text.js';
import { noiseSentence, warningsOf } from './sections.js';

/** The model is to be trusted no further than this from a direct measurement. */
const MODEL_TOLERANCE = 0.25;

export interface Summary {
  readonly heap: readonly string[];
  readonly headline: string;
  readonly reason: string;
  readonly grid: Grid;
  readonly notes: readonly string[];
  readonly model: Model;
}

const twoDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 2 });
const errorOf = ({ predictedMs, measuredMs }: Answer['checks'][number]): number => predictedMs / measuredMs - 1;

function heapSentence({ heap }: Results): string {
  const { name = '', objects = 0, live = objects } = heap ?? {};
  return `Heap: ${name}; ${count(objects)} objects, ${count(live)} live (${percent(live / objects)}).`;
}

function breakEvenRows({ breakEvens }: Answer, strategies: readonly string[], code: Code): string[][] {
  if (!strategies.includes(RIVAL) || strategies.length === 1) return [];
  return ACCESS_KINDS.map((access) => [
    code === 'library' ? `Beats ${RIVAL} above, on a ${access}` : `  in compiled code, on a ${access}`,
    ...strategies.map((strategy) => {
      const found = breakEvens.find(
        (each) => each.strategy === strategy && each.access === access && each.code === code,
      );
      if (found === undefined) return strategy === RIVAL ? '' : `over ${count(HIGHEST_RATE)}`;
      const [rate, low, high] = [found.rate, found.low, found.high].map(twoDigits.format);
      return `${rate} (${low}-${high})`;
    }),
  ]);
}

function gridOf(results: Results, answer: Answer, model: Model): Grid {
  const { strategies, workloads } = results;
  const figures = measuredFiguresOf(workloads.filter(({ name }) => name === 'heap'));
  const costRow = (label: string, part: (costs: Costs) => number): string[] => [
    label,
    ...model.map(({ sets }) => duration(median(sets.map(part)))),
  ];
  const greatestRow = (
    label: string,
    format: (amount: number) => string,
    part: (result: Measured) => number,
  ): string[] => [
    label,
    ...strategies.map((name) =>
      format(Math.max(...figures.map(({ result }) => (result.subject === name ? part(result) : 0)))),
    ),
  ];
  return {
    head: ['', ...strategies],
    rows: [
      ...CODES.flatMap((code) => (modelOf(workloads, strategies, code) ? breakEvenRows(answer, strategies, code) : [])),
      costRow('A load, on a chase', ({ chase }) => chase.idle),
      costRow('  while redirects are pending', ({ chase }) => chase.pending),
      costRow('A become', ({ call }) => call),
      // The median of the longest kind, since the very longest is whichever the system happened to interrupt.
      greatestRow('Longest pause', duration, ({ pauses }) => pauses.medianMs),
      greatestRow('Live memory', size, ({ memory }) => memory.survivors?.bytes ?? 0),
    ],
  };
}

function checkSentences({ checks }: Answer): string[] {
  if (checks.length === 0) return ['The model was not checked; the workload heap-rate does that.'];
  const worst = Math.max(...checks.map((check) => Math.abs(errorOf(check))));
  const rates = new Set(checks.map(({ rate }) => rate)).size;
  return [
    worst <= MODEL_TOLERANCE
      ? `The model is within ${percent(worst)} of direct measurements at ${rates} rates.`
      : `Warning: the model is up to ${percent(worst)} off its direct measurements; see --details.`,
  ];
}

export function checkGrid({ checks }: Answer): Grid {
  const rows = checks.map((check) => [
    check.strategy,
    count(check.rate),
    duration(check.predictedMs),
    duration(check.measuredMs),
    percent(errorOf(check)),
  ]);
  return { head: ['', 'rate', 'predicted', 'measured', 'error'], rows };
}

/** Undefined for a run that did not measure the cost model. */
export function summaryOf(results: Results): Summary | undefined {
  const { answer, workloads, strategies } = results;
  const model = modelOf(workloads, strategies);
  if (answer === undefined || model === undefined) return undefined;
  const choice = choiceOf(model, answer.noise, answer.rate);
  const confidence = percent(results.options.confidence);
  const own = workloads
    .filter(({ group }) => group === 'custom')
    .flatMap((workload) => [
      ...ownRateSentences(workload, strategies),
      pointSentence(`On ${workload.name}`, workload.points[0], strategies),
    ]);
  return {
    heap: [heapSentence(results), ...warningsOf(results)],
    headline: headlineOf(choice),
    reason: reasonOf(choice, answer.rate),
    grid: gridOf(results, answer, model),
    notes: [
      `Rates are becomes per million accesses, with ${confidence} intervals.`,
      noiseSentence(answer.noise, strategies),
      ...checkSentences(answer),
      ...own,
    ],
    model,
  };
}
