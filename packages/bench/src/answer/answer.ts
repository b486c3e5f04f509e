// From a run's figures to its cost model, and from that to the answer.
import { median, rootMeanSquare } from 'simple-statistics';
import {
  ACCESS_KINDS,
  type Access,
  breakEvenOf,
  CODES,
  COMPILED_PARTS,
  type Code,
  type Costs,
  costAt,
  HIGHEST_RATE,
  type LoadCosts,
  type Model,
  PARTS,
  SHOWN_ONLY,
} from '../results/cost-model.js';
import { type Answer, measuredAt, type WorkloadResult } from '../results/format.js';
import { estimateOf, ratioOf } from '../results/statistics.js';
import { choiceOf } from './choice.js';

/** What break-even rates are measured against. */
export const RIVAL = 'sweep';

const workloadNamed = (workloads: readonly WorkloadResult[], name: string): WorkloadResult | undefined =>
  workloads.find((each) => each.name === name && each.group === 'real');

/** Undefined unless the run measured every part, for every strategy. */
export function modelOf(
  workloads: readonly WorkloadResult[],
  strategies: readonly string[],
  code: Code = 'library',
): Model | undefined {
  const points = new Map(workloadNamed(workloads, 'heap')?.points.map((point) => [point.label, point]));
  const samplesAt = (label: string, strategy: string): readonly number[] => {
    const point = points.get(label);
    return (point && measuredAt(point, strategy)?.samplesMs) ?? [];
  };
  const parts = [...Object.values(PARTS), ...(code === 'compiled' ? [COMPILED_PARTS] : [])];
  const labels = parts.flatMap((part) => (typeof part === 'string' ? part : Object.values(part)));
  const sizes = new Set(strategies.flatMap((strategy) => labels.map((label) => samplesAt(label, strategy).length)));
  const [sets = 0] = sizes;
  if (sets === 0 || sizes.size > 1) return undefined;
  const many = points.get(PARTS.afterMany)?.x ?? 1;
  return strategies.map((strategy) => ({
    strategy,
    sets: Array.from({ length: sets }, (_, set) => costsFrom((label) => samplesAt(label, strategy)[set], many, code)),
  }));
}

/** A become cannot make a collection cheaper, so a difference below zero is noise. */
function costsFrom(ms: (label: string) => number, many: number, code: Code): Costs {
  const loads = (access: Access): LoadCosts => {
    const compiled = COMPILED_PARTS[access];
    const { before, idle, pending } =
      code === 'library' ? PARTS[access] : { before: compiled, idle: compiled, pending: compiled };
    return { before: ms(before), idle: ms(idle), pending: ms(pending) };
  };
  return {
    chase: loads('chase'),
    scan: loads('scan'),
    call: (ms(PARTS.oneWay) + ms(PARTS.twoWay)) / 2,
    firstAdds: Math.max(0, ms(PARTS.afterOne) - ms(PARTS.collection)),
    eachAdds: Math.max(0, ms(PARTS.afterMany) - ms(PARTS.afterOne)) / many,
    collection: ms(PARTS.collection),
  };
}

const OUTSIDE_THE_MODEL: readonly string[] = Object.values(SHOWN_ONLY);

/**
 * How far the twin was from the first strategy: the root mean square over the figures that the answer rests on, or with no
 * real heap, over all.
 */
export function noiseOf(workloads: readonly WorkloadResult[], [first]: readonly string[]): number | undefined {
  const real = workloads.filter(({ group }) => group === 'real');
  const differences = (real.length > 0 ? real : workloads)
    .flatMap(({ points }) => points)
    .filter(({ label }) => !OUTSIDE_THE_MODEL.includes(label))
    .flatMap((point) => {
      const [twin, original] = [point.twinSamplesMs, measuredAt(point, first)?.samplesMs];
      return twin && original ? [ratioOf(twin, original).median - 1] : [];
    });
  return differences.length === 0 ? undefined : rootMeanSquare(differences);
}

function breakEvensOf(code: Code, model: Model = []): Answer['breakEvens'] {
  const rival = model.find(({ strategy }) => strategy === RIVAL);
  if (rival === undefined) return [];
  return model
    .filter((each) => each !== rival)
    .flatMap(({ strategy, sets }) =>
      ACCESS_KINDS.flatMap((access) => {
        const rates = sets.map((costs, set) => Math.min(HIGHEST_RATE, breakEvenOf(costs, rival.sets[set], access)));
        const { median: rate, low, high } = estimateOf(rates);
        return rate === HIGHEST_RATE ? [] : [{ strategy, access, code, generational: false, rate, low, high }];
      }),
    );
}

function checksOf(model: Model, workloads: readonly WorkloadResult[]): Answer['checks'] {
  return model.flatMap(({ strategy, sets }) =>
    (workloadNamed(workloads, 'heap-rate')?.points ?? []).flatMap((point) => {
      const [measured, rate] = [measuredAt(point, strategy), point.x ?? 0];
      if (measured === undefined) return [];
      // These isolates have met redirects before, so at a rate of 0 their loads are idle ones.
      const predicted = sets.map(
        (costs) => costs.collection + costAt(costs, 'chase', Math.max(rate, Number.MIN_VALUE)),
      );
      const measuredMs = median(measured.samplesMs);
      return [{ strategy, rate, predictedMs: measuredMs * ratioOf(predicted, measured.samplesMs).median, measuredMs }];
    }),
  );
}

export function answerOf(
  workloads: readonly WorkloadResult[],
  strategies: readonly string[],
  noise: number,
  rate: number | undefined,
): Answer | undefined {
  const model = modelOf(workloads, strategies);
  if (model === undefined) return undefined;
  const { choose } = choiceOf(model, noise, rate);
  const breakEvens = CODES.flatMap((code) => breakEvensOf(code, modelOf(workloads, strategies, code)));
  return { choose, rate, noise, breakEvens, checks: checksOf(model, workloads) };
}
