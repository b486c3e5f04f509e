// The recommendation in words.
import { ratio, rounded } from '@swapheap/common';
import type { Answer, ProgramResult } from '../results/format.js';
import { LEAST_DIFFERENCE } from '../results/statistics.js';
import { CLEANING_UP } from '../workloads/strategies.js';
import { type Worst, worstOf } from './choice.js';

export const list = new Intl.ListFormat('en-GB');

/** A ratio below this is printed as 1.00×. */
const AS_GOOD_AS_FASTEST = 1.005;

export function headlineOf({ choose }: Answer, generational: boolean): string {
  // Only results that were chosen by the cost model can have no choice.
  if (choose === null) return 'This run was too noisy to choose.';
  return generational ? `For a heap with generations, choose ${choose}.` : `Choose ${choose}.`;
}

function ownText({ time }: Worst, rate: number | undefined): string {
  const programs = rate === undefined ? 'every program below' : `both programs at your rate of ${rounded(rate)}`;
  if (time < AS_GOOD_AS_FASTEST) return `It was the fastest on ${programs}.`;
  if (!Number.isFinite(time)) return 'Every strategy was too slow for some program.';
  return `On ${programs}, it took at most ${ratio(time)} as long as the fastest strategy.`;
}

function othersText(others: readonly Worst[]): string {
  const clauses = others.map(({ strategy, time }, place) => {
    if (!Number.isFinite(time)) return `${strategy} was too slow to finish`;
    return `${strategy} ${place === 0 ? 'took ' : ''}${ratio(time)}`;
  });
  return `At worst, ${list.format(clauses)}.`;
}

/** The reason in two sentences, then what a reader may do instead. */
export function reasonsOf(
  { rate, noise }: Answer,
  programs: readonly ProgramResult[],
  strategies: readonly string[],
): string[] {
  const [chosen, ...others] = worstOf(programs, strategies);
  if (others.length === 0) return ['It is the only strategy that was compared.'];
  const close = others.filter(({ time }) => time / chosen.time < 1 + Math.max(noise, LEAST_DIFFERENCE));
  const classic =
    CLEANING_UP.includes(chosen.strategy) && others.find(({ strategy }) => !CLEANING_UP.includes(strategy));
  const highest = Math.max(...programs.map((program) => program.rate));
  return [
    `${ownText(chosen, rate)} ${othersText(others)}`,
    ...(rate !== undefined && highest < rate * (1 - LEAST_DIFFERENCE)
      ? [`The programs reached a rate of only ${rounded(highest)}, since each of their becomes needs a few accesses.`]
      : []),
    ...(classic ? [`If your runtime cannot use ${chosen.strategy}, the next best is ${classic.strategy}.`] : []),
    ...(close.length === 0
      ? []
      : [
          `The lead over ${list.format(close.map(({ strategy }) => strategy))} is small, and may not hold in another run.`,
        ]),
  ];
}
