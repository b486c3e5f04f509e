// What the cost model says of a run: break-even rates, the prices behind them, and how far the model can be trusted.
import { count, duration, percent, ratio, rounded, size } from '@swapheap/common';
import { median } from 'simple-statistics';
import { modelOf, modelsOf, programChecksOf } from '../answer/model.js';
import {
  ACCESSES,
  type Access,
  AGES,
  type Age,
  type Code,
  type Costs,
  HIGHEST_RATE,
  type Model,
} from '../results/cost-model.js';
import { measuredFiguresOf } from '../results/figures.js';
import type { Measured, Results } from '../results/format.js';
import { intervalFor } from '../results/statistics.js';
import { RIVAL } from '../workloads/strategies.js';
import type { Titled } from './sections.js';

/** The report warns if the model differs from a direct measurement by more than this fraction. */
const MODEL_TOLERANCE = 0.25;

export interface ModelSummary {
  readonly tables: readonly Titled[];
  /** How far the model is from direct measurements. A reader needs this before the tables. */
  readonly accuracy: readonly string[];
  readonly notes: readonly string[];
  /** The model beside direct measurements. */
  readonly checks: readonly Titled[];
  readonly models: readonly Model[];
}

interface Check {
  readonly name: string;
  readonly predicted: number;
  readonly measured: number;
}

const twoDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 2 });
const errorOf = ({ predicted, measured }: Check): number => predicted / measured - 1;

type Row = readonly [label: string, { readonly access: Access; readonly code: Code; readonly age?: Age }];

const BREAK_EVEN_ROWS: readonly Row[] = [
  ['In this library, on a chase', { access: 'chase', code: 'library' }],
  ['In this library, on a scan', { access: 'scan', code: 'library' }],
  ['With generations, young objects, on a chase', { access: 'chase', code: 'library', age: 'young' }],
  ['With generations, old objects, on a chase', { access: 'chase', code: 'library', age: 'old' }],
  ['In compiled code, on a chase', { access: 'chase', code: 'compiled' }],
  ['In compiled code, on a scan', { access: 'scan', code: 'compiled' }],
  ['With a partial barrier, on a chase', { access: 'chase', code: 'partial' }],
  ['With a partial barrier, on a scan', { access: 'scan', code: 'partial' }],
];

const COMPILED_NOTE =
  "The rates for compiled code keep this library's sweep. A sweep in C took about half as long where we measured it, which would " +
  'double them. A partial barrier is for compiled code that tests the class of every object that it uses, as Squeak and Pharo do. ' +
  'It looks for a forwarder only where that test or a comparison fails.';

/** One row of break-even rates, if the run measured its parts. */
function breakEvenRow(
  { answer, workloads, strategies }: Results,
  rivals: readonly string[],
  [label, wanted]: Row,
): string[][] {
  const { access, code, age } = wanted;
  const measured = modelOf(workloads, strategies, code, age).map(({ strategy }) => strategy);
  if (!measured.includes(RIVAL.name) || measured.length === 1) return [];
  const cells = rivals.map((strategy) => {
    const found = answer?.breakEvens.find(
      (each) =>
        each.strategy === strategy &&
        each.access === access &&
        (each.barrier ?? each.code) === code &&
        each.operands === age,
    );
    if (found === undefined) return measured.includes(strategy) ? `over ${count(HIGHEST_RATE)}` : '';
    const [rate, low, high] = [found.rate, found.low, found.high].map(twoDigits.format);
    return `${rate} (${low}-${high})`;
  });
  return [[label, ...cells]];
}

function breakEvenTable(results: Results, model: Model): Titled {
  const rivals = model.map(({ strategy }) => strategy).filter((name) => name !== RIVAL.name);
  const rows = BREAK_EVEN_ROWS.flatMap((row) => breakEvenRow(results, rivals, row));
  return {
    title: `Becomes per million accesses above which a strategy beats ${RIVAL.name}`,
    grid: { head: ['', ...rivals], rows },
  };
}

function priceTable({ workloads, options }: Results, models: readonly Model[]): Titled {
  const strategies = models[0].map(({ strategy }) => strategy);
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
  const rows = [
    costRow('A load, on a chase', ({ chase }) => chase.idle),
    costRow('  with the read barrier on', ({ chase }) => chase.pending),
    ...models.map((model, index) =>
      costRow(options.generational ? `A become, if ${AGES[index]}` : 'A become', ({ call }) => call, model),
    ),
    // The very longest pause is whichever the system interrupted, so this is the median of the longest kind of pause.
    greatestRow('Longest pause', duration, ({ pauses }) => pauses.medianMs),
    greatestRow('Live memory', size, ({ memory }) => memory.survivors?.bytes ?? 0),
  ];
  return { title: 'What each strategy pays', grid: { head: ['', ...strategies], rows } };
}

function checkTable(title: string, checks: readonly Check[], format: (amount: number) => string): Titled[] {
  const rows = checks.map((check) => [
    check.name,
    format(check.predicted),
    format(check.measured),
    percent(errorOf(check)),
  ]);
  return rows.length === 0 ? [] : [{ title, grid: { head: ['', 'predicted', 'measured', 'error'], rows } }];
}

function checkSentences(checks: readonly Check[], against: string): string[] {
  if (checks.length === 0) return [];
  const worst = Math.max(...checks.map((check) => Math.abs(errorOf(check))));
  return [
    worst <= MODEL_TOLERANCE
      ? `The model is within ${percent(worst)} of ${against}.`
      : `Warning: the model is up to ${percent(worst)} off ${against}.`,
  ];
}

/** Undefined for a run that did not measure the cost model. */
export function modelSummaryOf(results: Results): ModelSummary | undefined {
  const { answer, workloads, strategies } = results;
  const models = modelsOf(results);
  if (answer === undefined || models.length === 0) return undefined;
  const [{ sets }] = models[0];
  const ofChases = answer.checks.map(({ strategy, operands, rate, predictedMs, measuredMs }) => ({
    name: `${strategy}, ${operands ? `${operands} operands, ` : ''}rate ${count(rate)}`,
    predicted: predictedMs,
    measured: measuredMs,
  }));
  const ofPrograms = programChecksOf(models[0], workloads).map((check) => ({
    ...check,
    name: `${check.program}, ${check.strategy}`,
  }));
  const leftOut = strategies.filter((name) => models[0].every(({ strategy }) => strategy !== name));
  return {
    tables: [breakEvenTable(results, models[0]), priceTable(results, models)].filter(
      ({ grid }) => grid.rows.length > 0,
    ),
    accuracy: [...checkSentences(ofChases, 'a chase with real becomes'), ...checkSentences(ofPrograms, 'the programs')],
    notes: [
      `The brackets hold ${percent(intervalFor(sets.length).confidence)} intervals. In a chase each load leads to the next object, and in a scan loads are only compared. Young and old are the ages of the objects that become others.`,
      ...(answer.breakEvens.some(({ code }) => code === 'compiled') ? [COMPILED_NOTE] : []),
      `The model assumes one collection in ${rounded(sets[0].accessesPerCollection / ACCESSES)} million accesses.`,
      ...leftOut.map((name) => `The model leaves out ${name}, whose forwarders do not wait for a collection.`),
    ],
    checks: [
      ...checkTable('The model against a chase of a million loads, with real becomes', ofChases, duration),
      ...checkTable('The model against the programs, as multiples of the least time', ofPrograms, ratio),
    ],
    models,
  };
}
