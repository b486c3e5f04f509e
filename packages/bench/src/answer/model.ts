// From a run's figures to its cost model, and what the model predicts.
import { layout } from '@swapheap/heap';
import { median } from 'simple-statistics';
import {
  ACCESS_KINDS,
  ACCESSES,
  type Access,
  AGES,
  type Age,
  accessesPerCollectionOf,
  breakEvenOf,
  COMPILED_PARTS,
  type Code,
  type Costs,
  costAt,
  generationalParts,
  HIGHEST_RATE,
  type LoadCosts,
  type Model,
  PARTS,
} from '../results/cost-model.js';
import { measuredFiguresOf, pointsOf } from '../results/figures.js';
import { type Answer, type Measured, measuredAt, type Results, type WorkloadResult } from '../results/format.js';
import { estimateOf, ratioOf } from '../results/statistics.js';
import { RIVAL } from '../workloads/strategies.js';
import { programPointsOf } from './choice.js';

/** Stored results that have no programs were modelled with one collection for each million accesses. */
function collectionIntervalOf(workloads: readonly WorkloadResult[], generational: boolean): number {
  const [liveBytes] = measuredFiguresOf(workloads).flatMap(({ result }) => result.memory.survivors?.bytes ?? []);
  if (programPointsOf(workloads).length === 0 || !liveBytes) return ACCESSES;
  return accessesPerCollectionOf(liveBytes / layout.BYTES_PER_WORD, generational);
}

/**
 * With an `age`, this is the model for a heap with generations. It has only the strategies for which every part was
 * measured. That leaves out a strategy that removes its redirects between collections.
 */
export function modelOf(
  workloads: readonly WorkloadResult[],
  strategies: readonly string[],
  code: Code = 'library',
  age: Age | undefined = undefined,
): Model {
  const all = ['heap', 'heap-generations'].flatMap((name) => pointsOf(workloads, 'real', name));
  const points = new Map(all.map((point) => [point.label, point]));
  const samplesAt = (label: string, strategy: string): readonly number[] => {
    const point = points.get(label);
    return (point && measuredAt(point, strategy)?.samplesMs) ?? [];
  };
  const parts = [
    ...Object.values(PARTS),
    code === 'library' ? {} : COMPILED_PARTS[code],
    age ? generationalParts(age) : {},
  ];
  const labels = parts.flatMap((part): string | string[] => (typeof part === 'string' ? part : Object.values(part)));
  const sets = Math.max(0, ...strategies.map((strategy) => samplesAt(PARTS.collection, strategy).length));
  const becomes = (label: string): number => points.get(label)?.x ?? 1;
  const accessesPerCollection = collectionIntervalOf(workloads, age !== undefined);
  return strategies
    .filter((strategy) => sets > 0 && labels.every((label) => samplesAt(label, strategy).length === sets))
    .map((strategy) => ({
      strategy,
      sets: Array.from({ length: sets }, (_, set) => ({
        ...costsFrom((label) => samplesAt(label, strategy)[set], becomes, code, age),
        accessesPerCollection,
      })),
    }));
}

/** The models for the kind of heap that a run was for: one, or with generations one for each age of operand. */
export function modelsOf({ workloads, strategies, options }: Results): Model[] {
  const models = (options.generational ? AGES : [undefined]).map((age) =>
    modelOf(workloads, strategies, 'library', age),
  );
  return models.some(({ length }) => length === 0) ? [] : models;
}

type ByLabel = (label: string) => number;

/** One strategy's costs in one set of workers. A become cannot make a collection cheaper, so less than zero is noise. */
function costsFrom(
  ms: ByLabel,
  becomes: ByLabel,
  code: Code,
  age: Age | undefined,
): Omit<Costs, 'accessesPerCollection'> {
  const parts = age === undefined ? PARTS : generationalParts(age);
  const eachAdds = ({ afterMany, afterOne }: typeof parts): number =>
    Math.max(0, ms(afterMany) - ms(afterOne)) / becomes(afterMany);
  const loads = (access: Access): LoadCosts => {
    const load = (state: keyof LoadCosts): number =>
      ms(code === 'library' ? PARTS[access][state] : COMPILED_PARTS[code][access]);
    return { before: load('before'), idle: load('idle'), pending: load('pending') };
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

export function breakEvensOf(code: Code, age: Age | undefined, model: Model): Answer['breakEvens'] {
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
          code: code === 'library' ? code : 'compiled',
          ...(code === 'partial' && { barrier: code }),
          generational: age !== undefined,
          ...(age && { operands: age }),
          rate,
          low,
          high,
        };
      }),
    );
}

export function checksOf(model: Model, workloads: readonly WorkloadResult[], age: Age | undefined): Answer['checks'] {
  const points = pointsOf(workloads, 'real', age ? 'heap-generations-rate' : 'heap-rate').filter(({ label }) =>
    label.startsWith(age ?? ''),
  );
  return model.flatMap(({ strategy, sets }) =>
    points.flatMap((point) => {
      const [measured, rate] = [measuredAt(point, strategy), point.x ?? 0];
      if (measured === undefined) return [];
      // These workers have met redirects before, so even at a rate of 0 their loads cost what they do with an idle
      // barrier. No redirect lingers, because each run starts with none pending.
      const predicted = sets.map(
        (costs) =>
          costs.collection +
          costAt(
            { ...costs, redirectsLinger: false, accessesPerCollection: ACCESSES },
            'chase',
            Math.max(rate, Number.MIN_VALUE),
          ),
      );
      const measuredMs = median(measured.samplesMs);
      const predictedMs = measuredMs * ratioOf(predicted, measured.samplesMs).median;
      return { strategy, ...(age && { operands: age }), rate, predictedMs, measuredMs };
    }),
  );
}

/** The model beside a program. Each figure is a time over that of the fastest strategy that the model covers. */
export interface ProgramCheck {
  readonly program: string;
  readonly strategy: string;
  readonly predicted: number;
  readonly measured: number;
}

/** What the model says that a million of a program's accesses cost, with their becomes and collections. */
function modelledMs(costs: Costs, { work: { accesses, becomes, collections } }: Measured): number {
  const accessesPerCollection = accesses / Math.max(1, collections);
  const millions = accesses / ACCESSES;
  return (
    costAt({ ...costs, accessesPerCollection }, 'chase', becomes / millions) +
    (collections * costs.collection) / millions
  );
}

/**
 * A program does more than access the heap, and the model knows nothing of the rest. So a prediction starts from the time
 * of the first program, which has no become, and adds the difference that the model expects between the two.
 */
export function programChecksOf(model: Model, workloads: readonly WorkloadResult[]): ProgramCheck[] {
  const [first, ...others] = programPointsOf(workloads);
  return others.flatMap((point) => {
    const times = model.flatMap(({ strategy, sets }) => {
      const [plain, own] = [measuredAt(first, strategy), measuredAt(point, strategy)];
      if (plain === undefined || own === undefined) return [];
      const added = median(sets.map((costs) => modelledMs(costs, own) - modelledMs(costs, plain)));
      return {
        strategy,
        predicted: (ACCESSES * plain.timeMs.median) / plain.work.accesses + added,
        measured: own.timeMs.median,
      };
    });
    const least = (side: 'predicted' | 'measured'): number => Math.min(...times.map((each) => each[side]));
    return times.map(({ strategy, predicted, measured }) => ({
      program: point.label,
      strategy,
      predicted: predicted / least('predicted'),
      measured: measured / least('measured'),
    }));
  });
}
