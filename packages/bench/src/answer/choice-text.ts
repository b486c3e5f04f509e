// The recommendation in words. The report's page runs this file too, so it uses nothing of Node.

import { count, ratio, rounded } from '@swapheap/common';
import { HIGHEST_RATE } from '../results/cost-model.js';
import type { Choice, Loss } from './choice.js';

export const list = new Intl.ListFormat('en-GB');

/** Nearer to the best than this reads as 1.00×. */
const AS_GOOD_AS_BEST = 1.005;

export function headlineOf({ choose }: Choice): string {
  return choose === null ? 'This run was too noisy to choose.' : `Choose ${choose}.`;
}

function othersText(others: readonly Loss[]): string {
  return list.format(
    others.map((loss, index) => `${loss.strategy} ${index === 0 ? 'can take ' : ''}${ratio(loss.factor)}`),
  );
}

function doubtText({ choose, leaders, doubt }: Choice): string[] {
  if (doubt === undefined) return [];
  const between = list.format(leaders.toSorted());
  const decider = choose === null ? '' : `; ${choose} loses less on average over all rates`;
  return doubt === 'tie'
    ? [`${between} tie${decider}.`]
    : [`Between ${between} that is not settled${decider}. To settle it, use --processes 15 on a quiet machine.`];
}

export function reasonOf(choice: Choice, rate: number | undefined): string {
  const { choose, worst } = choice;
  if (worst.length === 1) return 'It is the only strategy that was compared.';
  const own = worst.find(({ strategy }) => strategy === choose);
  if (own === undefined) return doubtText(choice).join(' ');
  const when =
    rate === undefined
      ? `At any rate of become, from 0 to ${count(HIGHEST_RATE)}`
      : `At ${rounded(rate)} becomes per million accesses`;
  const loss =
    own.factor < AS_GOOD_AS_BEST
      ? 'it is the fastest'
      : `it takes at most ${ratio(own.factor)} the time of the best strategy`;
  return [`${when}, ${loss}; ${othersText(worst.filter((each) => each !== own))}.`, ...doubtText(choice)].join(' ');
}
