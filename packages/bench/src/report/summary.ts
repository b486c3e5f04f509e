// The one screen that answers the question. The terminal and the page both open with it.
import { type Cell, count, type Grid, percent, ratio, rounded } from '@swapheap/common';
import { headlineOf, reasonsOf } from '../answer/choice-text.js';
import { ownRateSentences, pointSentence } from '../answer/verdict.js';
import type { ProgramResult, Results } from '../results/format.js';
import { PROGRAM_SUMMARIES } from '../results/programs.js';
import { SKIPPED, warningsOf } from './sections.js';

export interface Summary {
  readonly heap: readonly string[];
  readonly headline: string;
  readonly reasons: readonly string[];
  /** The programs by the strategies. Undefined for stored results that have no programs. */
  readonly grid: Grid | undefined;
  /** What each program does. */
  readonly legend: readonly (readonly [name: string, summary: string])[];
  /** On the user's own workloads. */
  readonly notes: readonly string[];
}

export const TABLE_CAPTION =
  'Each time is a multiple of the fastest in its row. The rate is becomes per million accesses, and an access reads or writes one field.';

function heapSentence({ heap }: Results): string {
  const { name = '', objects = 0, live = objects } = heap ?? {};
  return `Heap: ${name}; ${count(objects)} objects, ${count(live)} live (${percent(live / objects)}).`;
}

function gridOf(programs: readonly ProgramResult[], strategies: readonly string[]): Grid {
  const cellOf = (time: number | null | undefined): Cell =>
    typeof time === 'number' ? { text: ratio(time), best: time === 1 } : { text: SKIPPED['too-slow'] };
  const rows = programs.map(({ name, rate, times }) => [
    name,
    rounded(rate),
    ...strategies.map((each) => cellOf(times[each])),
  ]);
  return { head: ['Program', 'Rate', ...strategies], rows };
}

/** Undefined for a run that has no answer. */
export function summaryOf(results: Results): Summary | undefined {
  const { answer, workloads, strategies, options } = results;
  if (answer === undefined) return undefined;
  const { programs = [] } = answer;
  const hasPrograms = programs.length > 0;
  return {
    heap: [heapSentence(results), ...warningsOf(results)],
    headline: headlineOf(answer, options.generational ?? false),
    reasons: hasPrograms
      ? reasonsOf(answer, programs, strategies)
      : [
          `These results hold no running programs, so the cost model decided${answer.rate === undefined ? '' : `, for a rate of ${rounded(answer.rate)}`}.`,
        ],
    grid: hasPrograms ? gridOf(programs, strategies) : undefined,
    legend: Object.entries(PROGRAM_SUMMARIES).filter(([known]) => programs.some(({ name }) => name === known)),
    notes: workloads
      .filter(({ group }) => group === 'custom')
      .flatMap((workload) => [
        ...ownRateSentences(workload, strategies),
        pointSentence(`On ${workload.name}`, workload.points[0], strategies),
      ]),
  };
}
