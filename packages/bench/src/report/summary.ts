// The one screen that answers the question. The terminal and the page both open with it.

import type { Grid } from '@swapheap/common';
import { count, duration, percent, size } from '@swapheap/common';
import { median } from 'simple-statistics';
import { chosenModelsOf, measuredAtAge, modelOf } from '../answer/answer.js';
import { choiceOf } from '../answer/choice.js';
import { headlineOf, reasonOf } from '../answer/choice-text.js';
import { ownRateSentences, pointSentence } from '../answer/verdict.js';
import { type Access, AGES, type Age, type Code, type Costs, HIGHEST_RATE, type Model } from '../results/cost-model.js';
import { measuredFiguresOf } from '../results/figures.js';
import type { Answer, Measured, Results } from '../results/format.js';
import { RIVAL } from '../workloads/strategies.js';
import { noiseSentence, warningsOf } from './sections.js';

/** The model is to be trusted no further than this from a direct measurement. */
const MODEL_TOLERANCE = 0.25;

export interface Summary {
  readonly heap: readonly string[];
  readonly headline: string;
  readonly reason: string;
  readonly grid: Grid;
  readonly notes: readonly string[];
  readonly models: readonly Model[];
}

const twoDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 2 });
const errorOf = ({ predictedMs, measuredMs }: Answer['checks'][number]): number => predictedMs / measuredMs - 1;

function heapSentence({ heap }: Results): string {
  const { name = '', objects = 0, live = objects } = heap ?? {};
  return `Heap: ${name}; ${count(objects)} objects, ${count(live)} live (${percent(live / objects)}).`;
}

/** One row of break-even rates. A strategy that was not measured so has none. */
function breakEvenRow({ answer, workloads, strategies }: Results, label: string, wanted: Wanted): string[][] {
  const { access, code, age } = wanted;
  const measured = measuredAtAge(workloads, strategies, age);
  if (!measured.includes(RIVAL.name) || measured.length === 1 || !modelOf(workloads, measured, code, age)) return [];
  const cells = strategies.map((strategy) => {
    const found = answer?.breakEvens.find(
      (each) => each.strategy === strategy && each.access === access && each.code === code && each.operands === age,
    );
    if (found === undefined)
      return strategy === RIVAL.name || !measured.includes(strategy) ? '' : `over ${count(HIGHEST_RATE)}`;
    const [rate, low, high] = [found.rate, found.low, found.high].map(twoDigits.format);
    return `${rate} (${low}-${high})`;
  });
  return [[label, ...cells]];
}

interface Wanted {
  readonly access: Access;
  readonly code: Code;
  readonly age?: Age;
}

const PLAIN_ROWS: Readonly<Record<string, Wanted>> = {
  [`Beats ${RIVAL.name} above, on a chase`]: { access: 'chase', code: 'library' },
  '  on a scan': { access: 'scan', code: 'library' },
  '  compiled, on a chase': { access: 'chase', code: 'compiled' },
  '  compiled, on a scan': { access: 'scan', code: 'compiled' },
  '  generational, young operand': { access: 'chase', code: 'library', age: 'young' },
  '  generational, old operand': { access: 'chase', code: 'library', age: 'old' },
};
const GENERATIONAL_ROWS: Readonly<Record<string, Wanted>> = {
  [`Beats ${RIVAL.name} above, if young`]: { access: 'chase', code: 'library', age: 'young' },
  '  if old': { access: 'chase', code: 'library', age: 'old' },
  '  compiled, if young': { access: 'chase', code: 'compiled', age: 'young' },
  '  compiled, if old': { access: 'chase', code: 'compiled', age: 'old' },
  '  without generations': { access: 'chase', code: 'library' },
};

function gridOf(results: Results, models: readonly Model[]): Grid {
  const { strategies, workloads, options } = results;
  const figures = measuredFiguresOf(workloads.filter(({ name }) => name === 'heap'));
  const costRow = (label: string, part: (costs: Costs) => number, model = models[0]): string[] => [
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
      ...Object.entries(options.generational ? GENERATIONAL_ROWS : PLAIN_ROWS).flatMap(([label, wanted]) =>
        breakEvenRow(results, label, wanted),
      ),
      costRow('A load, on a chase', ({ chase }) => chase.idle),
      costRow('  while redirects are pending', ({ chase }) => chase.pending),
      ...models.map((model, index) =>
        costRow(options.generational ? `A become, if ${AGES[index]}` : 'A become', ({ call }) => call, model),
      ),
      // The very longest pause is whichever the system interrupted, so this is the median of the longest kind of pause.
      greatestRow('Longest pause', duration, ({ pauses }) => pauses.medianMs),
      greatestRow('Live memory', size, ({ memory }) => memory.survivors?.bytes ?? 0),
    ],
  };
}

const leftOutSentence = (strategy: string): string =>
  `The model cannot predict ${strategy}, so the choice leaves it out; see --details.`;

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
    check.operands === undefined ? check.strategy : `${check.strategy}, ${check.operands} operands`,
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
  const { generational = false } = results.options;
  const models = chosenModelsOf(workloads, strategies, generational);
  if (answer === undefined || models === undefined) return undefined;
  const choice = choiceOf(models, answer.noise, answer.rate);
  const modelled = models[0].map(({ strategy }) => strategy);
  const confidence = percent(results.options.confidence);
  const own = workloads
    .filter(({ group }) => group === 'custom')
    .flatMap((workload) => [
      ...ownRateSentences(workload, strategies),
      pointSentence(`On ${workload.name}`, workload.points[0], strategies),
    ]);
  return {
    heap: [heapSentence(results), ...warningsOf(results)],
    headline: generational ? headlineOf(choice).replace(/\.$/, ', with generations.') : headlineOf(choice),
    reason: reasonOf(choice, answer.rate),
    grid: gridOf({ ...results, strategies: modelled }, models),
    notes: [
      `Rates are becomes per million accesses${generational ? ', on a chase' : ''}, with ${confidence} intervals.`,
      ...strategies.filter((each) => !modelled.includes(each)).map(leftOutSentence),
      noiseSentence(answer.noise, strategies),
      ...checkSentences(answer),
      ...own,
    ],
    models,
  };
}
