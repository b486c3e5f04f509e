// From a run's figures to its cost model, and from that to the answer.
import { median, rootMeanSquare } from 'simple-statistics';
import {
  ACCESS_KINDS,
  type Access,
  AGES,
  type Age,
  breakEvenOf,
  CODES,
  COMPILED_PARTS,
  type Code,
  type Costs,
  costAt,
  generationalParts,
  HIGHEST_RATE,
  type LoadCosts,
  type Model,
  PARTS,
  SHOWN_ONLY,
} from '../results/cost-model.js';
import { type Answer, measuredAt, type WorkloadResult } from '../results/format.js';
import { estimateOf, ratioOf } from '../results/statistics.js';
import { RIVAL } from '../workloads/strategies.js';
import { choiceOf } from './choice.js';

const workloadNamed = (workloads: readonly WorkloadResult[], name: string): WorkloadResult | undefined =>
  workloads.find((each) => each.name === name && each.group === 'real');

/**
 * Undefined unless the run measured every part, for every strategy given. With an `age`, it is the model for a heap
 * with generations.
 */
export function modelOf(
  workloads: readonly WorkloadResult[],
  strategies: readonly string[],
  code: Code = 'library',
  age: Age | undefined = undefined,
): Model | undefined {
  const all = ['heap', 'heap-generations'].flatMap((name) => workloadNamed(workloads, name)?.points ?? []);
  const points = new Map(all.map((point) => [point.label, point]));
  const samplesAt = (label: string, strategy: string): readonly number[] => {
    const point = points.get(label);
    return (point && measuredAt(point, strategy)?.samplesMs) ?? [];
  };
  const parts = [...Object.values(PARTS), code === 'compiled' ? COMPILED_PARTS : {}, age ? generationalParts(age) : {}];
  const labels = parts.flatMap((part): string | string[] => (typeof part === 'string' ? part : Object.values(part)));
  const sizes = new Set(strategies.flatMap((strategy) => labels.map((label) => samplesAt(label, strategy).length)));
  const [sets = 0] = sizes;
  if (sets === 0 || sizes.size > 1) return undefined;
  const becomes = (label: string): number => points.get(label)?.x ?? 1;
  const costsIn = (strategy: string, set: number): Costs =>
    costsFrom((label) => samplesAt(label, strategy)[set], becomes, code, age);
  return strategies.map((strategy) => ({
    strategy,
    sets: Array.from({ length: sets }, (_, set) => costsIn(strategy, set)),
  }));
}

/**
 * The models that the choice is made from: one, or with generations one for each age of operand. They assume that
 * redirects stay until a collection, so they leave out a strategy that could not be measured so.
 */
export function chosenModelsOf(
  workloads: readonly WorkloadResult[],
  strategies: readonly string[],
  generational: boolean,
): Model[] | undefined {
  const modelled = measuredAtAge(workloads, strategies, undefined);
  const models = (generational ? AGES : [undefined]).map((age) => modelOf(workloads, modelled, 'library', age));
  return models.every((model) => model !== undefined) ? models : undefined;
}

type ByLabel = (label: string) => number;

/** One strategy's costs in one set of workers. A become cannot make a collection cheaper, so less than zero is noise. */
function costsFrom(ms: ByLabel, becomes: ByLabel, code: Code, age: Age | undefined): Costs {
  const parts = age === undefined ? PARTS : generationalParts(age);
  const eachAdds = ({ afterMany, afterOne }: typeof parts): number =>
    Math.max(0, ms(afterMany) - ms(afterOne)) / becomes(afterMany);
  const loads = (access: Access): LoadCosts => {
    const compiled = COMPILED_PARTS[access];
    const { before, idle, pending } =
      code === 'library' ? PARTS[access] : { before: compiled, idle: compiled, pending: compiled };
    return { before: ms(before), idle: ms(idle), pending: ms(pending) };
  };
  return {
    chase: loads('chase'),
    scan: loads('scan'),
    call: (ms(parts.oneWay) + ms(parts.twoWay)) / 2,
    firstAdds: Math.max(0, ms(parts.afterOne) - ms(parts.collection)),
    // What an old operand leaves behind waits for a full collection, and adds to that too.
    eachAdds: eachAdds(parts) + (age === 'old' ? eachAdds(PARTS) : 0),
    collection: ms(parts.collection),
    redirectsLinger: age === 'old',
  };
}

const OUTSIDE_THE_MODEL: readonly string[] = Object.values(SHOWN_ONLY);

/**
 * How far the control was from the first strategy, of which it is a copy. This is the root mean square over the figures
 * that the answer rests on, or over all the figures if the run had no real heap.
 */
export function noiseOf(
  workloads: readonly WorkloadResult[],
  [first]: readonly string[],
  generational = false,
): number | undefined {
  const real = workloads.filter(
    ({ group, name }) => group === 'real' && (generational || !name.includes('generations')),
  );
  const differences = (real.length > 0 ? real : workloads)
    .flatMap(({ points }) => points)
    .filter(({ label }) => !OUTSIDE_THE_MODEL.includes(label))
    .flatMap((point) => {
      const [control, original] = [point.twinSamplesMs, measuredAt(point, first)?.samplesMs];
      return control && original ? [ratioOf(control, original).median - 1] : [];
    });
  return differences.length === 0 ? undefined : rootMeanSquare(differences);
}

function breakEvensOf(code: Code, age: Age | undefined, model: Model = []): Answer['breakEvens'] {
  const rival = model.find(({ strategy }) => strategy === RIVAL.name);
  if (rival === undefined) return [];
  return model
    .filter((each) => each !== rival)
    .flatMap(({ strategy, sets }) =>
      ACCESS_KINDS.flatMap((access) => {
        const rates = sets.map((costs, set) => Math.min(HIGHEST_RATE, breakEvenOf(costs, rival.sets[set], access)));
        const { median: rate, low, high } = estimateOf(rates);
        if (rate === HIGHEST_RATE) return [];
        return {
          strategy,
          access,
          code,
          generational: age !== undefined,
          ...(age && { operands: age }),
          rate,
          low,
          high,
        };
      }),
    );
}

function checksOf(model: Model, workloads: readonly WorkloadResult[], age: Age | undefined): Answer['checks'] {
  const points = (workloadNamed(workloads, age ? 'heap-generations-rate' : 'heap-rate')?.points ?? []).filter(
    ({ label }) => label.startsWith(age ?? ''),
  );
  return model.flatMap(({ strategy, sets }) =>
    points.flatMap((point) => {
      const [measured, rate] = [measuredAt(point, strategy), point.x ?? 0];
      if (measured === undefined) return [];
      // These workers have met redirects before, so even at a rate of 0 their loads cost what they do with an idle
      // barrier. No redirect lingers, because each run starts with none pending.
      const predicted = sets.map(
        (costs) =>
          costs.collection + costAt({ ...costs, redirectsLinger: false }, 'chase', Math.max(rate, Number.MIN_VALUE)),
      );
      const measuredMs = median(measured.samplesMs);
      const predictedMs = measuredMs * ratioOf(predicted, measured.samplesMs).median;
      return { strategy, ...(age && { operands: age }), rate, predictedMs, measuredMs };
    }),
  );
}

export function answerOf(
  workloads: readonly WorkloadResult[],
  strategies: readonly string[],
  noise: number,
  rate: number | undefined,
  generational = false,
): Answer | undefined {
  const models = chosenModelsOf(workloads, strategies, generational);
  if (models === undefined) return undefined;
  const { choose } = choiceOf(models, noise, rate);
  const answer: Answer = { choose, rate, noise, breakEvens: [], checks: [] };
  for (const age of [undefined, ...AGES]) {
    const measured = measuredAtAge(workloads, strategies, age);
    for (const code of CODES)
      answer.breakEvens.push(...breakEvensOf(code, age, modelOf(workloads, measured, code, age)));
    answer.checks.push(...checksOf(modelOf(workloads, measured, 'library', age) ?? [], workloads, age));
  }
  return answer;
}

/** The strategies that have a model for operands of this age. */
export function measuredAtAge(
  workloads: readonly WorkloadResult[],
  strategies: readonly string[],
  age: Age | undefined,
): string[] {
  return strategies.filter((strategy) => modelOf(workloads, [strategy], 'library', age) !== undefined);
}
